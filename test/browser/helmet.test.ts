// A Helmet app behind a bundler alias: served, hydrated and navigated in Chromium.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { withChromium } from '../support/chromium';

const APP = `
  import { StrictMode, useEffect, useState } from 'react';
  import { Helmet, HelmetProvider } from 'react-helmet-async';

  function listen(state, added) {
    for (const script of added.scriptTags ?? []) script.onload = () => log.push('loaded');
  }

  function Shop() {
    const [page, setPage] = useState('boots');
    useEffect(() => void (window.go = setPage), []);
    return (
      <main>
        <Helmet titleTemplate="%s | Shop" defaultTitle="Shop" onChangeClientState={listen}>
          <html lang="nl" />
          <meta charSet="utf-8" />
          <meta name="description" content="Shop" />
        </Helmet>
        {page === 'boots' && (
          <Helmet>
            <title>Boots</title>
            <body className="product" />
            <meta name="description" content="Warm & dry" />
            <style>{'main { color: red }'}</style>
            <script>{'log.push("inline </script>")'}</script>
            <script async src="/served.js" />
            <noscript>{'<link rel="stylesheet" href="/plain.css">'}</noscript>
          </Helmet>
        )}
        {page === 'map' && <Helmet script={[{ src: '/map.js' }]} />}
      </main>
    );
  }

  const App = ({ context }) => <StrictMode><HelmetProvider context={context}><Shop /></HelmetProvider></StrictMode>;`;

const CLIENT = `${APP}
  import { hydrateRoot } from 'react-dom/client';
  window.mutations = [];
  const observer = new MutationObserver((records) => mutations.push(...records.map(({ type }) => type)));
  observer.observe(document.documentElement, { attributes: true, childList: true, characterData: true, subtree: true });
  hydrateRoot(document.getElementById('root'), <App />);`;

const SERVER = `${APP}
  import { renderToStaticMarkup, renderToString } from 'react-dom/server';
  const context = {};
  const body = '<div id="root">' + renderToString(<App context={context} />) + '</div><script defer src="/client.js"></script>';
  const { helmet } = context;
  const parts = [helmet.meta, helmet.title, helmet.link, helmet.style, helmet.script, helmet.noscript];
  export const template = \`<html \${helmet.htmlAttributes}><head>\${parts.join('')}</head><body \${helmet.bodyAttributes}>\${body}</body></html>\`;
  export const jsx = renderToStaticMarkup(
    <html {...helmet.htmlAttributes.toComponent()}>
      <head>{parts.map((part) => part.toComponent())}</head>
      <body {...helmet.bodyAttributes.toComponent()} dangerouslySetInnerHTML={{ __html: body }} />
    </html>,
  );`;

const root = join(__dirname, '../..');

const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: root },
    absWorkingDir: root,
    alias: { 'react-helmet-async': 'kruin/helmet' },
    bundle: true,
    jsx: 'automatic',
    write: false,
    ...options,
  }).outputFiles[0].text;

const openPage = withChromium();
let server;

beforeAll(async () => {
  const rendered = { exports: {} };
  new Function('module', 'require', bundle(SERVER, { platform: 'node' }))(rendered, require);
  const client = bundle(CLIENT);
  server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    if (isScript) response.end(url === '/client.js' ? client : `log.push("${url}")`);
    else response.end(`<!doctype html>${rendered.exports[url.slice(1)]}`);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});

afterAll(() => {
  server?.closeAllConnections();
  server?.close();
});

test.each(['template', 'jsx'])(
  'a %s document hydrates untouched, and each script runs once',
  async (path) => {
    const page = await openPage();
    await page.addInitScript('window.log = []');
    await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
    await page.waitForFunction('window.go');
    const read = () =>
      page.evaluate(`[
      document.title,
      document.body.className,
      getComputedStyle(document.querySelector('main')).color,
      ...[...document.querySelectorAll('meta[name]')].map((meta) => meta.content),
    ]`);
    const boots = ['Boots | Shop', 'product', 'rgb(255, 0, 0)', 'Warm & dry'];
    expect(await read()).toEqual(boots);
    expect(await page.evaluate('mutations')).toEqual([]);

    await page.evaluate('go("map")');
    await page.waitForFunction('log.includes("loaded")');
    expect(await read()).toEqual(['Shop', '', 'rgb(0, 0, 0)', 'Shop']);

    await page.evaluate('go("boots")');
    // The served script does not run again, but tells its new listener that it has loaded.
    await page.waitForFunction('log.length === 5');
    expect(await read()).toEqual(boots);
    expect(await page.evaluate('log')).toEqual([
      'inline </script>',
      '/served.js',
      '/map.js',
      'loaded',
      'loaded',
    ]);
    expect(page.problems).toEqual([]);
  },
);
