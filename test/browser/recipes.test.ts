// The recipes of docs/recipes.md that need loading, paint, the cascade or a real address.
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { samplesOf } from '../recipes/manual';
import { withChromium } from '../support/chromium';
import { ROOT } from '../support/run';
import { heldBack, withSite } from '../support/site';

const openPage = withChromium();
const site = withSite();

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];
const colorOf = (page) => page.$eval('p', (text) => getComputedStyle(text).color);

const sample = (heading, at = 0) => samplesOf('recipes.md', heading)[at];

describe.each(['react', 'preact'])('%s', (framework) => {
  async function bundle(contents, platform) {
    const forPreact = {
      kruin: './dist/preact/index.mjs',
      'kruin/server': './dist/esm/server/index.mjs',
      react: 'preact/hooks',
      'react-dom/server': 'preact-render-to-string',
    };
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      stdin: { contents, loader: 'tsx', resolveDir: ROOT },
      bundle: true,
      write: false,
      platform,
      jsx: 'automatic',
      jsxImportSource: framework,
      define: { 'process.env.NODE_ENV': '"development"' },
      alias: {
        ui: `./test/browser/app/${framework}-${platform}.js`,
        ...(framework === 'preact' && forPreact),
      },
    });
    return outputFiles[0].text;
  }

  /** Opens a page on which `use(value)` renders a component that gives the value to the hook. */
  async function visit(code, hook, routes, head = '') {
    const app = `${code}
      import { render } from 'ui';
      const App = ({ value }) => (${hook}(value), null);
      window.use = async (value) => render(<App value={value} />, document.querySelector('#root'));`;
    site.routes = {
      '/': `<!doctype html>${head}<p>Text</p><div id="root"></div><script src="/app.js"></script>`,
      '/app.js': await bundle(app, 'browser'),
      ...routes,
    };
    const page = await openPage();
    await page.goto(site.url);
    return page;
  }

  test('no frame is without a theme, however late the next one comes or if it fails', async () => {
    const dark = heldBack(`p { color: ${BLUE} }`);
    const page = await visit(sample('Switch a theme without a flash'), 'useTheme', {
      '/themes/light.css': `p { color: ${RED} }`,
      '/themes/dark.css': dark,
    });
    const hasOnly = (theme) =>
      page.waitForFunction(
        `document.styleSheets.length === 1 && document.styleSheets[0].href.includes('${theme}')`,
      );
    const someFrames = async () => page.waitForFunction(`colors.length > ${await frames()} + 2`);
    const frames = () => page.evaluate('colors.length');
    const changes = () => page.evaluate('colors.filter((color, at) => color !== colors[at - 1])');

    await page.evaluate('use("light")');
    await hasOnly('light');
    await page.evaluate(() => {
      window.colors = [];
      (function record() {
        colors.push(getComputedStyle(document.querySelector('p')).color);
        requestAnimationFrame(record);
      })();
    });
    await page.evaluate('use("dark")');
    await someFrames();
    dark.release();
    await hasOnly('dark');
    await someFrames();
    await page.evaluate('use("light")');
    await hasOnly('light');
    await Promise.all([page.waitForResponse(/missing/), page.evaluate('use("missing")')]);
    await someFrames();
    expect(await changes()).toEqual([RED, BLUE, RED]);
  });

  test('scripts wait for consent, and run once and in order', async () => {
    const page = await visit(sample('Load scripts after consent'), 'useAnalytics', {
      '/analytics.js': 'log.push("loaded"); var analytics = { start: () => log.push("started") }',
    });
    await page.evaluate('window.log = []; use(false)');
    expect(await page.locator('head script').count()).toBe(0);
    await page.evaluate('use(true)');
    await page.waitForFunction('log.length === 2');
    await page.evaluate('use(false)');
    expect(await page.locator('head script').count()).toBe(0);
    await page.evaluate('use(true)');
    await page.waitForLoadState('networkidle');
    expect([await page.evaluate('log'), page.problems]).toEqual([['loaded', 'started'], []]);
    expect(site.requests.filter((path) => path === '/analytics.js')).toHaveLength(1);
  });

  const beside = 'Place a stylesheet beside CSS-in-JS';

  test.each([
    ['a layer', 0, '', 'html p'],
    ['a reserved place', 1, samplesOf('recipes.md', beside, 'html')[0], 'p'],
  ])('with %s, earlier CSS-in-JS beats a stylesheet', async (_, at, head, selector) => {
    const routes = { '/calendar.css': `${selector} { color: ${RED}; width: 7px }` };
    const page = await visit(sample(beside, at), 'useCalendarStyles', routes, head);
    await page.evaluate((color) => {
      const { sheet } = document.head.appendChild(document.createElement('style'));
      sheet.insertRule(`p { color: ${color} }`);
      return use();
    }, GREEN);
    await page.waitForFunction('document.querySelector("p").offsetWidth === 7');
    expect(await colorOf(page)).toBe(GREEN);
  });

  test.each(['render', 'hydrate'])("a fallback page's tags go at once (%s)", async (start) => {
    const app = `
      import { useHead } from 'kruin';
      function Home() {
        const links = [{ rel: 'canonical', href: '/' }, { rel: 'stylesheet', href: '/home.css' }];
        useHead({ title: 'Welcome', links });
        return null;
      }
      function App({ path }) {
        useHead({ defaultTitle: 'Site' });
        return <p>Text{path === '/' && <Home />}</p>;
      }`;
    const server = `${sample('Serve a fallback page from a static host')} ${app}
      import { createTemplate } from 'kruin/server';
      const template = createTemplate('<!doctype html><div id="root"></div><script src="/app.js"></script>');
      export const home = prerender('/', <App path="/" />, template);`;
    const client = `${app}
      import { ${start} } from 'ui';
      ${start}(<App path={location.pathname} />, document.querySelector('#root'));`;
    const module = { exports: {} };
    compileFunction(await bundle(server, 'node'), ['module', 'require'])(module, require);
    const { home } = module.exports;
    expect(home).toMatch(/Welcome.*canonical.*home\.css/);
    site.routes = { '/account': home, '/app.js': await bundle(client, 'browser'), '/home.css': '' };

    const page = await openPage();
    await page.goto(`${site.url}/account`);
    await page.waitForFunction('document.title === "Site" && !document.querySelector("link")');
    expect(page.problems).toEqual([]);
  });
});
