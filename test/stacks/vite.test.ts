// Bad input and mistakes in the set-up. test/frameworks builds real apps.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useTitle } from 'kruin';
import { prerenderHead, withHead } from '../../src/stacks/vite';
import { dataOf, parsePage } from '../support/parse';

const pageAround = (app) =>
  `<!doctype html><html lang="en"><head><title>Site</title></head><body>${app}</body></html>`;

/** Runs the plugins around a prerender step, as Vite does. Returns the files. */
async function build(prerender, options = undefined, base = '/') {
  const bundle = {};
  const context = {
    environment: { config: { base } },
    emitFile: ({ fileName, source }) => (bundle[fileName] = { source }),
  };
  const run = (order) =>
    Promise.all(
      prerenderHead(options)
        .map((plugin) => plugin.generateBundle)
        .filter((hook) => hook.order === order)
        .map((hook) => hook.handler.call(context, {}, bundle)),
    );
  await run('pre');
  for (const [file, app] of Object.entries(prerender())) bundle[file] = { source: pageAround(app) };
  await run('post');
  return Object.fromEntries(Object.entries(bundle).map(([file, { source }]) => [file, source]));
}

afterEach(() => delete globalThis[Symbol.for('kruin.vite')]);

test('any text reaches the file as it was given', async () => {
  const title = '"></template><!-- $& 100% \u{1f462} é';
  const files = await build(() => ({ 'index.html': withHead('<p>App</p>', dataOf({ title })) }));
  const { head, content } = parsePage(files['index.html']);
  expect(head).toEqual([{ tag: 'title', text: title }]);
  expect(content).toEqual([{ tag: 'p', text: 'App' }]);
});

test("without data a page gets the default dispatcher's head, and the next page none of it", async () => {
  const Page = () => (useTitle('Page'), null);
  const files = await build(() => ({
    'before.html': withHead(''),
    'page.html': withHead(renderToString(createElement(Page))),
    'after.html': withHead(''),
  }));
  const titleOf = (html) => parsePage(html).head[0].text;
  expect(Object.values(files).map(titleOf)).toEqual(['Site', 'Page', 'Site']);
});

test.each([
  ['/', '/caf%C3%A9'],
  ['/shop/', '/shop/caf%C3%A9'],
  ['./', undefined],
  ['https://cdn.example/', undefined],
])('under the base %s a file states the path %s', async (base, path) => {
  const prerender = () => ({ 'café/index.html': withHead('', dataOf({ title: 'Café' })) });
  const [html] = Object.values(await build(prerender, undefined, base));
  const stated = /PATH\|([^" ]*)/.exec(html)?.[1];
  expect(stated && decodeURIComponent(stated)).toBe(path);
});

test('a page without a head is left alone, and `files` hears of the others in order', async () => {
  const files = await build(
    () => ({
      'b.html': withHead({ html: '' }, { title: 'B' }).html,
      'plain.html': 'Plain',
      'a.html': withHead('', { title: 'A' }),
    }),
    { files: (pages) => ({ list: pages.map(({ file, head }) => file + head.title).join() }) },
  );
  expect(files['plain.html']).toBe(pageAround('Plain'));
  expect(files.list).toBe('a.htmlA,b.htmlB');
});

test('each half says when the other is missing', async () => {
  expect(() => withHead('<p>App</p>')).toThrow(/needs prerenderHead\(\) among the plugins/);
  await expect(build(() => ({ 'index.html': 'App' }))).rejects.toThrow(/return withHead/);
});

test.each([
  ['a promise', () => withHead(Promise.resolve('')), /a promise\. Await it/],
  ['a stream', () => withHead({ prelude: {} }), /rendered HTML or \{ html \}, but got an object/],
  ['a dispatcher', () => withHead('', { toStatic() {} }), /toStatic\(\), but got the dispatcher/],
  ['no data', () => withHead('', null), /toStatic\(\), but got null/],
])('%s fails the build, by name', (_, prerender, message) =>
  expect(build(prerender)).rejects.toThrow(message),
);
