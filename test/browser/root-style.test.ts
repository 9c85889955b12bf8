// jsdom does not know which declarations a shorthand covers.
import { withChromium } from '../support/chromium';
import { bundle, withSite } from '../support/site';

const openPage = withChromium();
const site = withSite();

async function visit(style) {
  site.routes = {
    '/': `<!doctype html><body style="${style}"><div id="root"></div><script src="/app.js"></script>`,
    '/app.js': bundle('react-19', 'playground.jsx', 'browser'),
  };
  const page = await openPage();
  await page.goto(site.url);
  return page;
}

test('a template’s longhand returns when a hook’s shorthand leaves', async () => {
  const page = await visit('background-color: red');
  const styles = await page.evaluate(async () => {
    await show({ a: { bodyAttributes: { style: 'background: blue' } } });
    const shown = document.body.style.backgroundColor;
    await show({});
    return [shown, document.body.getAttribute('style')];
  });
  expect(styles).toEqual(['blue', 'background-color: red;']);
});

test('a scroll lock that ended under a hook’s shorthand does not return', async () => {
  const page = await visit('overflow-y: hidden');
  const overflow = await page.evaluate(async () => {
    await show({ a: { bodyAttributes: { style: 'overflow: auto' } } });
    document.body.style.overflowY = '';
    await show({});
    return document.body.style.overflowY;
  });
  expect(overflow).toBe('');
});
