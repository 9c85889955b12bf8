// In Node, `import` and `require` load two copies of the built package.
import { ROOT, run } from '../support/run';

const PROGRAM = `
  import { createRequire } from 'node:module';
  import { createElement as h } from 'react';
  import { renderToString } from 'react-dom/server';

  const require = createRequire(process.cwd() + '/');
  const imported = { ...(await import('kruin')), ...(await import('kruin/helmet')) };
  const required = { ...require('kruin'), ...require('kruin/helmet') };
  const Run = ({ hooks }) => (hooks(), null);
  const hook = (hooks) => h(Run, { hooks });
  const text = (part) => String(part).replace(/ data-hoofd="[^"]*"/g, '');

  function play(a, b) {
    const seen = { areTwoCopies: a.useTitle !== b.useTitle };
    const page = (title) => [hook(() => a.useTitleTemplate('%s | Shop')), hook(() => b.useTitle(title))];

    renderToString(h('div', null, ...page('Default')));
    seen.fallback = [a.toStatic().title, b.toStatic().title ?? null];

    const requests = ['One', 'Two'].map((title) => {
      const dispatcher = a.createDispatcher();
      renderToString(h(b.HoofdProvider, { value: dispatcher }, ...page(title)));
      return dispatcher;
    });
    seen.requests = [...requests, a].map((source) => source.toStatic().title ?? null);

    const site = { siteUrl: 'https://shop.example' };
    renderToString(h(a.SeoProvider, { value: site }, hook(() => b.useSeo({ canonical: '/boots' }))));
    seen.canonical = a.toStatic().links[0].href;

    const helmets = (props) => [
      h(a.Helmet, { ...props, titleTemplate: '%s | Shop', bodyAttributes: { class: 'light' } }),
      h(b.Helmet, { ...props, title: 'A & B', bodyAttributes: { class: 'dark' }, encodeSpecialCharacters: false }),
    ];
    const read = ({ title, bodyAttributes }) => text(title) + text(bodyAttributes);
    const contexts = [{}, {}];
    renderToString(h(a.HelmetProvider, { context: contexts[0] }, ...helmets()));
    renderToString(h(b.HelmetProvider, { context: contexts[1] }));
    const helmetData = new b.HelmetData({});
    renderToString(h('div', null, ...helmets({ helmetData })));
    seen.untouched = [contexts[1].helmet, a.Helmet.renderStatic()].map(read);
    renderToString(h('div', null, ...helmets()));
    seen.helmets = [contexts[0].helmet, helmetData.context.helmet, a.Helmet.renderStatic()].map(read);
    return seen;
  }
  console.log(JSON.stringify({ import: play(imported, required), require: play(required, imported) }));`;

let results;
beforeAll(() => {
  results = JSON.parse(run(ROOT, process.execPath, '--input-type=module', '--eval', PROGRAM));
});

describe.each(['import', 'require'])('an app by %s, with a library by the other', (app) => {
  test('has hooks that fall back on each other in one default dispatcher', () => {
    expect(results[app].areTwoCopies).toBe(true);
    expect(results[app].fallback).toEqual(['Default | Shop', null]);
  });

  test('has providers that reach both, and requests that share nothing', () => {
    expect(results[app].requests).toEqual(['One | Shop', 'Two | Shop', null]);
    expect(results[app].canonical).toBe('https://shop.example/boots');
    expect(results[app].untouched).toEqual(['', '']);
  });

  test('has one head of Helmets, by a provider, by helmetData and by renderStatic', () => {
    expect(results[app].helmets).toEqual(Array(3).fill('<title>A & B | Shop</title>class="dark"'));
  });
});
