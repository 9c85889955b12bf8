// What the users of scripts and links are told, which each browser lets kruin find out differently.
import { createHash } from 'node:crypto';
import { describeBrowsers, logOf, until } from '../support/browsers';
import { bundle, load, withSite } from '../support/site';

const site = withSite();
const NONCE = 'c2hvcA';
const TEMPLATE = `<!doctype html><script nonce="${NONCE}" src="/app.js"></script><p>Text</p><div id="root"></div>`;
const POLICY = `script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`;
const COUNTS_RUNS = 'window.runs = (window.runs ?? 0) + 1';
const STYLE = 'p { color: rgb(1, 1, 1) }';

const originOf = (origin) =>
  origin === 'its own' ? site.url : site.url.replace('127.0.0.1', 'localhost');
const hashOf = (body) => `sha256-${createHash('sha256').update(body).digest('base64')}`;
const colorOf = (page) => page.$eval('p', (p) => getComputedStyle(p).color);

const shared = (body) => (response) =>
  response.setHeader('access-control-allow-origin', '*').end(body);

/** A host's answer to any address that it does not know. */
const appPage = (response) =>
  response
    .writeHead(200, { 'content-type': 'text/html', 'x-content-type-options': 'nosniff' })
    .end('<!doctype html>');

/** By name: the event that is due, the answer to the request, and more attributes. */
const answersFor = (body) => ({
  found: ['load', body],
  missing: ['error', undefined],
  broken: ['error', (response) => response.destroy()],
  'app-page': ['error', appPage],
  'right-hash': ['load', shared(body), { crossorigin: 'anonymous', integrity: hashOf(body) }],
  'wrong-hash': ['error', shared(body), { crossorigin: 'anonymous', integrity: hashOf('') }],
});

const SCRIPTS = {
  ...answersFor(COUNTS_RUNS),
  'as-html': [
    'load',
    (response) => response.setHeader('content-type', 'text/html').end(COUNTS_RUNS),
  ],
  module: ['load', shared(COUNTS_RUNS), { type: 'module' }],
  'module-missing': ['error', undefined, { type: 'module' }],
  'import-missing': ['error', shared('import "./none.js"'), { type: 'module' }],
};

describeBrowsers((openPage, [framework], browser) => {
  let playground, renderInputs;
  beforeAll(() => {
    playground = bundle(framework, 'playground.jsx', 'browser');
    ({ renderInputs } = load(framework, 'server.jsx'));
  });

  async function visit(inputs, policy = POLICY) {
    const html = renderInputs(inputs, TEMPLATE, { nonce: NONCE });
    site.routes['/'] = (response) =>
      response.setHeader('content-security-policy', policy).end(html);
    site.routes['/app.js'] = playground;
    const page = await openPage();
    await page.goto(site.url);
    return page;
  }

  /** Mounts inputs of one tag each, which log what they are told under their keys. */
  const mount = (page, how, inputs) =>
    page.evaluate(
      ([method, given, nonce]) => {
        for (const [name, { scripts, links }] of Object.entries(given)) {
          Object.assign(scripts ?? links, told(name));
        }
        return window[method](given, { nonce });
      },
      [how, inputs, NONCE],
    );

  /** Serves each answer, and expects its event both where kruin can listen and where it comes too late. */
  async function expectEvents(answers, extension, toInput) {
    const inputs = {};
    const expected = [];
    for (const [name, [event, route, attributes]] of Object.entries(answers)) {
      site.routes[`/${name}.${extension}`] = route;
      inputs[name] = toInput(`/${name}.${extension}`, attributes);
      expected.push(`${name} ${event}`);
    }
    const pages = [];
    for (const how of ['show', 'hydrate']) {
      const page = await visit(how === 'hydrate' ? inputs : {});
      await mount(page, how, inputs);
      expect([how, (await logOf(page, expected.length)).sort()]).toEqual([how, expected.sort()]);
      expect(await page.$$eval('html > *', (all) => all.length)).toBe(2);
      pages.push(page);
    }
    return pages;
  }

  describe.each(['its own', 'another'])('from %s origin', (origin) => {
    test('a script is reported as it fared, and runs once', async () => {
      const pages = await expectEvents(SCRIPTS, 'js', (path, attributes) => ({
        scripts: { src: originOf(origin) + path, async: true, ...attributes },
      }));
      for (const page of pages) expect(await page.evaluate('runs')).toBe(4);
    });

    test('a stylesheet is reported as it fared, and asking does not apply it', async () => {
      const pages = await expectEvents(answersFor(STYLE), 'css', (path, attributes) => ({
        links: { rel: 'stylesheet', media: 'print', href: originOf(origin) + path, ...attributes },
      }));
      for (const page of pages) expect(await colorOf(page)).toBe('rgb(0, 0, 0)');
    });

    test('a preload is reported as it fared', async () => {
      const { found, missing, broken } = answersFor(STYLE);
      // Firefox tells no page that a preload from another origin has failed.
      const isHidden = origin === 'another' && browser === 'Firefox';
      await expectEvents(isHidden ? { found } : { found, missing, broken }, 'css', (path) => ({
        links: { rel: 'preload', as: 'style', href: originOf(origin) + path },
      }));
    });

    test.each([
      ['script', 'show'],
      ['script', 'hydrate'],
      ['stylesheet', 'show'],
      ['stylesheet', 'hydrate'],
    ])('a failed %s is tried again for a new user (%s)', async (kind, how) => {
      const path = kind === 'script' ? '/flaky.js' : '/flaky.css';
      const address = originOf(origin) + path;
      const input = () =>
        kind === 'script'
          ? { scripts: { src: address } }
          : { links: { rel: 'stylesheet', href: address } };
      const page = await visit(how === 'hydrate' ? { first: input() } : {});
      await mount(page, how, { first: input() });
      await logOf(page, 1);
      site.routes[path] = kind === 'script' ? COUNTS_RUNS : STYLE;
      await mount(page, 'show', { first: input(), second: input() });
      expect(await logOf(page, 2)).toEqual(['first error', 'second load']);
      if (kind === 'script') expect(await page.evaluate('runs')).toBe(1);
      else expect(await colorOf(page)).toBe('rgb(1, 1, 1)');
    });
  });

  test('what loaded on an earlier visit, and failed on this one, is reported as failed', async () => {
    const inputs = {
      script: { scripts: { src: `${originOf('another')}/gone.js` } },
      sheet: { links: { rel: 'stylesheet', href: `${originOf('another')}/gone.css` } },
    };
    site.routes = { '/gone.js': COUNTS_RUNS, '/gone.css': STYLE };
    const page = await visit(inputs);
    await mount(page, 'hydrate', inputs);
    expect((await logOf(page, 2)).sort()).toEqual(['script load', 'sheet load']);
    site.routes['/gone.js'] = site.routes['/gone.css'] = undefined;
    await page.goto(`${site.url}/?later`);
    await mount(page, 'hydrate', inputs);
    expect((await logOf(page, 2)).sort()).toEqual(['script error', 'sheet error']);
  });

  // A browser keeps the answer to a preload until something uses it, so a retry may fail as well.
  test('a new user of a preload that failed hears of it too', async () => {
    const input = () => ({ links: { rel: 'preload', as: 'style', href: '/missing.css' } });
    const page = await visit({});
    await mount(page, 'show', { first: input() });
    await logOf(page, 1);
    await mount(page, 'show', { first: input(), second: input() });
    expect(await logOf(page, 2)).toEqual(['first error', 'second error']);
  });

  test('a link with a key reports each of its addresses', async () => {
    Object.assign(site.routes, { '/light.css': STYLE, '/dark.css': STYLE });
    const page = await visit({});
    for (const [at, href] of ['/light.css', '/missing.css', '/dark.css'].entries()) {
      await mount(page, 'show', { theme: { links: { key: 'theme', rel: 'stylesheet', href } } });
      await logOf(page, at + 1);
    }
    expect(await page.evaluate('log')).toEqual(['theme load', 'theme error', 'theme load']);
  });

  test('`onLoad` switches on a stylesheet that had loaded before hydration', async () => {
    site.routes['/late.css'] = STYLE;
    const link = { rel: 'stylesheet', media: 'print', href: `${originOf('another')}/late.css` };
    const page = await visit({ page: { links: { ...link, onLoad() {} } } });
    await page.evaluate(async (given) => {
      const links = { ...given, onLoad: ({ target }) => (target.media = 'all') };
      await hydrate({ page: { links } });
      window.rerender = () => show({ page: { links, title: 'Changed' } });
    }, link);
    await until(page, () => document.querySelector('head link').media === 'all');
    await page.evaluate('rerender()');
    await until(page, () => getComputedStyle(document.querySelector('p')).color === 'rgb(1, 1, 1)');
    expect(await page.$$eval('link', (all) => all.map(({ media }) => media))).toEqual(['all']);
  });

  test('a script of another origin that had loaded is reported under Trusted Types', async () => {
    site.routes['/a.js'] = COUNTS_RUNS;
    const src = `${originOf('another')}/a.js`;
    const page = await visit({ a: { scripts: { src } } }, "require-trusted-types-for 'script'");
    await page.evaluate((address) => {
      const policy = trustedTypes.createPolicy('test', { createScriptURL: String });
      return hydrate({ a: { scripts: { src: policy.createScriptURL(address), ...told('a') } } });
    }, src);
    expect([await logOf(page, 1), await page.evaluate('runs')]).toEqual([['a load'], 1]);
  });
});
