// jsdom does not know which declarations a shorthand covers.
import fc from 'fast-check';
import { withChromium } from '../support/chromium';
import { bundle, load, withSite } from '../support/site';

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

const styled = (...styles) => ({ ...styles.map((style) => ({ bodyAttributes: { style } })) });

/** Shows each list of styles in turn, with a hook for each, and reads a property of the body. */
async function valueAfter(page, property, ...steps) {
  for (const styles of steps) await page.evaluate((inputs) => show(inputs), styled(...styles));
  return page.evaluate((name) => document.body.style.getPropertyValue(name), property);
}

describe('a shorthand and its longhand', () => {
  test.each([
    ['one hook', ['overflow: hidden; overflow-y: auto']],
    ['two hooks', ['overflow: hidden', 'overflow-y: auto']],
  ])('both leave with %s', async (_, styles) => {
    expect(await valueAfter(await visit(''), 'overflow', styles, [])).toBe('');
  });

  test('keep their order when the shorthand changes', async () => {
    const steps = ['red', 'blue'].map((color) => [`background: ${color}; background-size: cover`]);
    expect(await valueAfter(await visit(''), 'background-size', ...steps)).toBe('cover');
  });

  test('fall back from a dialog’s shorthand on a layout’s longhand', async () => {
    const layout = 'overflow-x: hidden';
    const steps = [[layout], [layout, 'overflow: hidden'], [layout]];
    expect(await valueAfter(await visit(''), 'overflow-x', ...steps)).toBe('hidden');
  });

  test.each([
    ['top: 1px', 'inset: 0', 'top', '1px'],
    ['background: var(--page)', 'background-color: red', 'background', 'var(--page)'],
  ])('give the template’s %j back after %j', async (own, style, property, value) => {
    expect(await valueAfter(await visit(own), property, [style], [])).toBe(value);
  });

  test('give the template’s shorthand back after hydration', async () => {
    const page = await visit('');
    const inputs = styled('margin-top: 40px');
    const template =
      '<!doctype html><body style="margin: 0"><div id="root"></div><script src="/app.js"></script>';
    site.routes['/'] = load('react-19', 'server.jsx').renderInputs(inputs, template);
    await page.reload();
    await page.evaluate((given) => hydrate(given), inputs);
    expect(await valueAfter(page, 'margin-top', [])).toBe('0px');
  });
});

test('a hook’s fallback declaration applies where the browser refuses the later one', async () => {
  const style = 'min-height: 100vh; min-height: -moz-available';
  expect(await valueAfter(await visit(''), 'min-height', [style])).toBe('100vh');
});

test.each([
  ['a server’s HTML', false],
  ['a saved DOM', true],
])('longhands that make up a shorthand leave %s with their hooks', async (_, isSaved) => {
  const inputs = styled('overflow-x: hidden', 'overflow-y: hidden');
  const page = await visit('');
  await page.evaluate((given) => show(given), inputs);
  const template = '<!doctype html><div id="root"></div><script src="/app.js"></script>';
  site.routes['/'] = isSaved
    ? await page.content()
    : load('react-19', 'server.jsx').renderInputs(inputs, template);
  await page.reload();
  await page.evaluate((given) => hydrate(given), inputs);
  expect(await valueAfter(page, 'overflow', [])).toBe('');
  expect(await page.evaluate('document.body.getAttributeNames()')).toEqual([]);
});

test('a server and a browser agree on a shorthand between two of its longhands', async () => {
  const styles = ['margin-top: 1px', 'margin: 2px', 'margin-top: 3px', 'padding: 4px'];
  const own = 'padding: 0; padding-top: 9px';
  const read = '[document.body.style.margin, document.body.style.padding]';
  const page = await visit(own);
  await page.evaluate((given) => show(given), styled(...styles));
  expect(await page.evaluate(read)).toEqual(['3px 2px 2px', '4px']);

  const template = `<!doctype html><body style="${own}"><div id="root"></div><script src="/app.js"></script>`;
  site.routes['/'] = load('react-19', 'server.jsx').renderInputs(styled(...styles), template);
  await page.reload();
  expect(await page.evaluate(read)).toEqual(['3px 2px 2px', '4px']);
  await page.evaluate((given) => hydrate(given), styled(...styles));
  expect(await valueAfter(page, 'padding', [])).toBe('9px 0px 0px');
});

test('what other code sets with a var() outlasts the hooks’ changes', async () => {
  const page = await visit('background: red');
  await valueAfter(page, 'color', ['color: red']);
  await page.evaluate("document.body.style.background = 'var(--page)'");
  expect(await valueAfter(page, 'background', ['color: blue'], [])).toBe('var(--page)');
});

test('from any start, the body has its own declarations and then the hooks’ in order', async () => {
  const names = ['margin', 'margin-top', 'margin-left', 'inset', 'top', '--gap'];
  const declaration = fc
    .tuple(fc.constantFrom(...names), fc.integer({ min: 1, max: 9 }))
    .map(([name, size]) => `${name}: ${size}px`);
  const style = fc.array(declaration, { maxLength: 3 }).map((list) => list.join('; '));
  const hooks = fc.tuple(style, style, style);
  // A template has no use for a longhand that its own shorthand then overrides.
  const ownStyle = fc
    .subarray(names)
    .map((list) => list.map((name, at) => `${name}: 1${at}px`).join('; '));
  const starts = fc.constantFrom('empty', 'served', 'saved');
  const runs = fc.sample(fc.tuple(starts, ownStyle, hooks, fc.array(hooks, { maxLength: 3 })), {
    seed: 1,
    numRuns: 25,
  });

  const page = await visit('');
  const compare = (own, styles) =>
    page.evaluate(
      (text) => {
        const expected = document.createElement('p').style;
        expected.cssText = text;
        const read = (given) =>
          [...given].sort().map((name) => name + given.getPropertyValue(name));
        return [read(document.body.style), read(expected)];
      },
      [own, ...styles].join(';'),
    );

  for (const run of runs) {
    const [start, whole, first, later] = run;
    // A saved DOM does not note a longhand of the template's that lay under a hook's shorthand.
    const own = start === 'saved' ? whole.replace(/(margin-\w+|top): \w+;?/g, '') : whole;
    const template = `<!doctype html><body style="${own}"><div id="root"></div><script src="/app.js"></script>`;
    const inputs = styled(...first);
    site.routes['/'] =
      start === 'served' ? load('react-19', 'server.jsx').renderInputs(inputs, template) : template;
    await page.reload();
    if (start === 'saved') {
      await page.evaluate((given) => show(given), inputs);
      site.routes['/'] = await page.content();
      await page.reload();
    }
    if (start !== 'empty') await page.evaluate((given) => hydrate(given), inputs);
    for (const styles of [first, ...later, []]) {
      await page.evaluate((given) => show(given), styled(...styles));
      const [shown, expected] = await compare(own, styles);
      expect({ run, styles, values: shown }).toEqual({ run, styles, values: expected });
    }
  }
});
