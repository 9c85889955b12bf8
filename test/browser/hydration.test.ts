import { describeFrameworks, until, untilLoaded } from '../support/browsers';
import { bundle, heldBack, load, withSite } from '../support/site';

const NONCE = 'c2hvcA';
const POLICY = `script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`;

const PRODUCT = {
  title: ['Boots | Shop'],
  lang: 'nl',
  classes: 'shop product',
  metas: ['description=Boots', 'robots=noindex'],
  styles: 2,
  scripts: 4,
};
const HOME = {
  title: ['Home | Shop'],
  lang: 'en',
  classes: 'shop',
  metas: ['author=Shop', 'description=Shop'],
  styles: 0,
  scripts: 0,
};

const readHead = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.head.querySelectorAll(selector)];
    return {
      title: all('title').map(({ text }) => text),
      lang: document.documentElement.lang,
      classes: document.body.className,
      metas: all('meta[name]')
        .map(({ name, content }) => `${name}=${content}`)
        .sort(),
      styles: all('style, link[rel=stylesheet]').length,
      scripts: all('script:not([src="/log.js"])').length,
    };
  });

const watchHead = (page) =>
  page.evaluate(() => {
    window.mutations = [];
    const observer = new MutationObserver((records) =>
      mutations.push(
        ...records.map(
          ({ type, target, addedNodes, removedNodes }) =>
            `${type} of ${(addedNodes[0] ?? removedNodes[0] ?? target).outerHTML}`,
        ),
      ),
    );
    observer.observe(document.head, {
      attributes: true,
      characterData: true,
      childList: true,
      subtree: true,
    });
    observer.observe(document.documentElement, { attributes: true });
    observer.observe(document.body, { attributes: true });
  });

const EACH_ONCE = ['async', 'async load', 'blocking', 'blocking load', 'inline </script>'];

async function expectScriptsRanOnce(page) {
  await until(page, () => log.includes('async load') && log.includes('blocking load'));
  const logged = await page.evaluate('log');
  expect([...logged].sort()).toEqual(EACH_ONCE);
  expect(logged.indexOf('blocking')).toBeLessThan(logged.indexOf('inline </script>'));
}

// All of it under a nonce policy.
describeFrameworks((framework, openPage) => {
  const site = withSite();
  let server, client;
  beforeAll(() => {
    server = load(framework, 'server.jsx');
    client = bundle(framework, 'client.jsx', 'browser');
  });

  async function visit(respond, routes = {}, waitUntil = 'load') {
    site.routes = {
      '/': (response) => respond(response.setHeader('content-security-policy', POLICY)),
      '/log.js': `window.log = []; ${client}`,
      '/blocking.js': 'log.push("blocking")',
      '/async.js': 'log.push("async")',
      '/page.css': 'p { color: rgb(1, 2, 3) }',
      ...routes,
    };
    const page = await openPage();
    await page.goto(site.url, { waitUntil });
    return page;
  }

  async function hydrate(page, isLazy) {
    await page.evaluate((options) => start(options), { isLazy, nonce: NONCE });
    await until(page, () => !!window.leave);
  }

  async function leave(page) {
    await page.evaluate('leave()');
    await until(page, () => !!document.querySelector('h1'));
  }

  describe('a rendered page', () => {
    const rendered = (response) => response.end(server.renderPage(NONCE));

    test.each([false, true])('hydrates with no mutation (lazy: %s)', async (isLazy) => {
      const page = await visit(rendered);
      await watchHead(page);
      await hydrate(page, isLazy);
      expect(await readHead(page)).toEqual(PRODUCT);
      await page.evaluate('gate.open()');
      await expectScriptsRanOnce(page);
      expect(await page.evaluate('mutations')).toEqual([]);
      expect(site.requests.filter((path) => path === '/async.js')).toHaveLength(1);
      await leave(page);
      expect(await readHead(page)).toEqual(HOME);
      expect(page.problems).toEqual([]);
    });

    test('loses the tags of a page that never hydrated when the path changes', async () => {
      const page = await visit(rendered);
      await hydrate(page, true);
      await page.evaluate(() => history.pushState(null, '', '/elsewhere'));
      expect(await readHead(page)).toEqual(HOME);
    });

    test('reports a script that is still loading only once it has run', async () => {
      const slow = heldBack('log.push("async")');
      const page = await visit(rendered, { '/async.js': slow }, 'domcontentloaded');
      await hydrate(page, false);
      await until(page, () => window.isPageReady);
      expect(await page.evaluate('log')).not.toContain('async load');
      slow.release();
      await expectScriptsRanOnce(page);
    });

    test.each([
      ['a 404', undefined],
      ['a broken connection', (response) => response.destroy()],
    ])('reports a script that had failed with %s', async (_name, route) => {
      const page = await visit(rendered, { '/async.js': route });
      await hydrate(page, false);
      await until(page, () => log.some((message) => message.startsWith('async')));
      expect((await page.evaluate('log')).filter((message) => message.startsWith('async'))).toEqual(
        ['async error'],
      );
    });
  });

  describe('late pieces', () => {
    async function visitPieces(routes) {
      let pieces;
      const respond = (response) => (pieces = server.streamPieces(response, NONCE));
      return { page: await visit(respond, routes, 'commit'), ...pieces };
    }

    test('an inline script waits for one that an earlier piece brought', async () => {
      const slow = heldBack('log.push("blocking")');
      const { page, send, end } = await visitPieces({ '/blocking.js': slow });
      const widget = (name) => [{ src: '/blocking.js' }, { text: `log.push("${name}")` }];
      send({ scripts: widget('first') });
      send({ scripts: widget('second'), title: 'Second' });
      await until(page, () => document.title === 'Second');
      slow.release();
      await until(page, () => log.length === 3);
      send({ scripts: widget('third'), title: 'Third' });
      end();
      await until(page, () => document.title === 'Third');
      expect(await page.evaluate('log')).toEqual(['blocking', 'first', 'second', 'third']);
    });

    test('styles keep rank order', async () => {
      const { page, send, end } = await visitPieces();
      send({ styles: { text: '.high{}' }, priority: 1 });
      send({ styles: [{ text: '.first{}' }, { text: '.second{}' }] });
      send({ styles: { text: '.low{}' }, priority: -1 });
      end();
      await untilLoaded(page);
      const styles = await page.$$eval('style', (all) => all.map((style) => style.textContent));
      expect(styles).toEqual(['.low{}', '.first{}', '.second{}', '.high{}']);
    });

    test.each([{ nomodule: true }, { type: 'text/plain' }])(
      'an inline script does not wait for one that never loads: %j',
      async (attributes) => {
        const { page, send, end } = await visitPieces();
        send({ scripts: [{ src: '/blocking.js', ...attributes }, { text: 'log.push("inline")' }] });
        end();
        await untilLoaded(page);
        expect(await page.evaluate('log')).toEqual(['inline']);
      },
    );
  });

  test('a streamed document gets its late tags without any app in the browser', async () => {
    const gate = server.createGate(false);
    const respond = (response) =>
      server.streamPage(response, { gate, nonce: NONCE, isDocument: true });
    const page = await visit(respond, {}, 'commit');
    await until(page, () => !!document.querySelector('i'));
    gate.open();
    await until(page, () => log.length === 3 && !!document.querySelector('main p'));
    expect(await readHead(page)).toEqual(PRODUCT);
  });

  // Preact hydrates into an element, so only React takes over a whole document.
  describe.each(framework.startsWith('react') ? [false, true] : [false])(
    'a stream (whole document: %s)',
    (isDocument) => {
      const withOwn = (head) =>
        isDocument ? head : { ...head, metas: [...head.metas, 'robots=all'] };

      async function visitShell() {
        const gate = server.createGate(false);
        const respond = (response) =>
          server.streamPage(response, { gate, nonce: NONCE, isDocument });
        const page = await visit(respond, {}, 'commit');
        await until(page, () => !!document.querySelector('i'));
        expect(await readHead(page)).toEqual(withOwn(HOME));
        return { page, finish: () => (gate.open(), untilLoaded(page)) };
      }

      test('brings late tags with no app running, and then hydrates with no mutation', async () => {
        const { page, finish } = await visitShell();
        await finish();
        await until(page, () => log.length === 3 && !!document.querySelector('main p'));
        expect(await readHead(page)).toEqual(PRODUCT);
        expect(await page.$eval('p', (p) => getComputedStyle(p).fontWeight)).toBe('700');
        await watchHead(page);
        await hydrate(page, false);
        await expectScriptsRanOnce(page);
        expect(await page.evaluate('mutations')).toEqual([]);
        await leave(page);
        expect(await readHead(page)).toEqual(withOwn(HOME));
        expect(page.problems).toEqual([]);
      });

      test('hands late tags to a shell that has already hydrated', async () => {
        const { page, finish } = await visitShell();
        await hydrate(page, true);
        await finish();
        await until(page, () => log.length === 3);
        expect(await readHead(page)).toEqual(PRODUCT);
        await watchHead(page);
        await page.evaluate('gate.open()');
        await expectScriptsRanOnce(page);
        expect(await page.evaluate('mutations')).toEqual([]);
        await leave(page);
        expect(await readHead(page)).toEqual(withOwn(HOME));
        expect(page.problems).toEqual([]);
      });

      test('never undoes a navigation', async () => {
        const { page, finish } = await visitShell();
        await hydrate(page, true);
        await leave(page);
        await watchHead(page);
        await finish();
        expect(await page.evaluate('[mutations, log]')).toEqual([[], []]);
        expect(await readHead(page)).toEqual(withOwn(HOME));
      });
    },
  );
});
