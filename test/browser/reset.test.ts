// React renders the document anew, and what the mounted hooks say returns.
import { until } from '../support/browsers';
import { withChromium } from '../support/chromium';
import { bundle, load, withSite } from '../support/site';

const openPage = withChromium();
const site = withSite();

async function expectWholeHead(page, title) {
  await until(page, `window.shown === '${title}'`);
  await until(page, () => getComputedStyle(document.querySelector('p')).color === 'rgb(1, 1, 1)');
  const head = await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const { documentElement: html, body } = document;
    return {
      titles: all('title').map(({ text }) => text),
      roots: [html.lang, html.dir, body.className, body.style.margin],
      metas: all('meta[name]')
        .map(({ content }) => content)
        .sort(),
      links: all('link').length,
      log,
    };
  });
  expect(head).toEqual({
    titles: [`${title} | Shop`],
    roots: ['nl', 'rtl', 'shop', '3px'],
    metas: ['Layout', 'Shop'],
    links: 1,
    log: ['inline', 'src'],
  });
  expect(page.problems.filter((problem) => problem.startsWith('kruin:'))).toEqual([]);
}

describe.each(['react-19', 'react-18'])('%s', (framework) => {
  let html, client;
  beforeAll(() => {
    html = load(framework, 'reset-server.jsx').renderDocument('Home');
    client = bundle(framework, 'reset-client.jsx', 'browser');
  });

  async function hydrateAs(title) {
    site.routes = {
      '/': html,
      '/site.css': 'p { color: rgb(1, 1, 1) }',
      '/site.js': 'log.push("src")',
    };
    const page = await openPage();
    await page.goto(site.url);
    await page.evaluate(`${client}; start('${title}')`);
    return page;
  }

  test('after a root error boundary, and after leaving it', async () => {
    const page = await hydrateAs('Home');
    await expectWholeHead(page, 'Home');
    await page.evaluate('go("Broken")');
    await expectWholeHead(page, 'Sorry');
    await page.evaluate('go("Help")');
    await expectWholeHead(page, 'Help');
  });

  test('after a failed hydration', async () => {
    const page = await hydrateAs('Other');
    await expectWholeHead(page, 'Other');
    expect(page.problems.join()).toMatch(/Hydration failed|error while hydrating/);
  });
});
