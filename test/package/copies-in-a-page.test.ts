// Several copies of the built package in one document.
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { ROOT } from '../support/run';

const bundle = (contents, { mode = 'production', ...options } = {}) =>
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    jsxFactory: 'h',
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    ...options,
  }).outputFiles[0].text;

function openPage(...scripts) {
  const { window } = new JSDOM('<title>Own</title><meta name="description" content="Own">', {
    runScripts: 'outside-only',
  });
  const warnings = [];
  window.console.warn = (message) => warnings.push(message);
  for (const script of scripts) window.eval(script);
  /** Runs a step, and returns the titles and descriptions after it. */
  async function after(step) {
    window.eval(step);
    await new Promise((resolve) => setTimeout(resolve));
    return [...window.document.head.children].map((tag) => tag.content ?? tag.textContent);
  }
  return { window, warnings, after };
}

describe('two apps, each bundled with its own React and kruin', () => {
  let app;
  beforeAll(() => {
    app = bundle(`
      import { createElement as h } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { Helmet, HelmetProvider } from 'kruin/helmet';

      const root = createRoot(document.createElement('div'));
      const show = (title, props) => flushSync(() => root.render(title && (
        <HelmetProvider>
          <Helmet title={title} meta={[{ name: 'description', content: title }]} {...props} />
        </HelmetProvider>
      )));
      window[window.host ? 'guest' : 'host'] = Object.assign(show, { Helmet, HelmetProvider });`);
  });

  test("fall back on each other, and at last on the page's own tags", async () => {
    const { after } = openPage(app, app);
    await after('host("Host", { titleTemplate: "%s!" })');
    expect(await after('guest("Guest")')).toEqual(['Guest!', 'Guest']);
    expect(await after('host("Host 2")')).toEqual(['Guest', 'Guest']);
    expect(await after('guest(null)')).toEqual(['Host 2', 'Host 2']);
    await after('guest("Guest")');
    expect(await after('host(null)')).toEqual(['Guest', 'Guest']);
    expect(await after('guest(null)')).toEqual(['Own', 'Own']);
  });

  test('have one innermost onChangeClientState, and one innermost class', async () => {
    const { window, after } = openPage(app, app);
    const heard = [];
    window.propsOf = (who) => ({
      bodyAttributes: { class: who },
      onChangeClientState: ({ title }) =>
        heard.push(`${who} ${title} ${window.document.body.className}`),
    });
    await after('host("A", propsOf("host"))');
    await after('guest("B", propsOf("guest"))');
    await after('guest(null)');
    expect(heard).toEqual(['host A host', 'guest B guest', 'host A host']);
  });

  test('collect into one store once either is told that it cannot use the DOM', async () => {
    const { window, after } = openPage(app, app);
    window.host.Helmet.canUseDOM = false;
    expect(window.guest.HelmetProvider.canUseDOM).toBe(true);
    expect(await after('guest("Guest")')).toEqual(['Own', 'Own']);
    expect(`${window.host.Helmet.renderStatic().title}`).toContain('>Guest<');
  });
});

test('kruin/preact and kruin/helmet under preact/compat share a head and a provider', async () => {
  const contents = `
    import { h, render } from 'preact';
    import { Helmet } from 'kruin/helmet';
    import { createDispatcher, HoofdProvider, useHead } from 'kruin/preact';

    window.frame = document.implementation.createHTMLDocument();
    const dispatcher = createDispatcher({ document: frame });
    function Layout({ title }) {
      useHead({ title: 'Layout', titleTemplate: '%s | Shop' });
      return title && <Helmet title={title} />;
    }
    const root = document.createElement('div');
    window.show = (title) => render(
      [<Layout title={title} />, <HoofdProvider value={dispatcher}><Helmet title="Frame" /></HoofdProvider>],
      root,
    );`;
  const { window, after } = openPage(bundle(contents, { alias: { react: 'preact/compat' } }));
  expect(await after('show("Boots")')).toEqual(['Boots | Shop', 'Own']);
  expect(await after('show(null)')).toEqual(['Layout | Shop', 'Own']);
  expect(window.frame.title).toBe('Frame');
});

test('a copy with another protocol stays apart, and says so once in development', () => {
  const contents = `
    import { createDispatcher } from 'kruin/preact';
    createDispatcher().add({ title: 'A' });`;
  const [development, production] = ['development', 'production'].map((mode) =>
    bundle(contents, { mode }),
  );
  const later = (code) => code.replace(/kruin\.protocol\.\d+/, 'kruin.protocol.9999');
  expect(openPage(development, development).warnings).toEqual([]);
  expect(openPage(production, later(production)).warnings).toEqual([]);
  expect(openPage(development, later(development)).warnings).toEqual([
    expect.stringMatching(/^kruin: two versions: another copy of kruin .* Install one version/),
  ]);
});
