import { useTitleTemplate } from 'kruin';
import { Helmet, HelmetProvider } from 'kruin/helmet';
import { createElement as h, lazy, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { readPage, toPage } from './read-page';

function startRequest(title) {
  const context = {};
  const request = { read: () => readPage(toPage(context.helmet)) };
  const loaded = new Promise((resolve) => (request.load = resolve));
  const Page = lazy(() => loaded.then(() => ({ default: () => h(Helmet, { title }) })));
  const app = h('main', null, h(Helmet, { title: 'Loading' }), h(Suspense, null, h(Page)));
  request.shell = new Promise((onShellReady) => {
    request.all = new Promise((onAllReady) => {
      renderToPipeableStream(h(HelmetProvider, { context }, app), { onShellReady, onAllReady });
    });
  });
  return request;
}

test('interleaved streams each fill their own context, as far as they have come', async () => {
  const [a, b] = ['A', 'B'].map(startRequest);
  await Promise.all([a.shell, b.shell]);
  b.load();
  await b.all;
  expect([a.read(), b.read()]).toEqual([['title Loading'], ['title B']]);
  a.load();
  await a.all;
  expect([a.read(), b.read()]).toEqual([['title A'], ['title B']]);
});

test('renderStatic has the hooks too, and nothing from below a provider', () => {
  function App() {
    useTitleTemplate('%s | Shop');
    return h(Helmet, { title: 'Boots' });
  }
  renderToString(h(App));
  renderToString(h(HelmetProvider, null, h(Helmet, { title: 'Other' })));
  expect(readPage(toPage(Helmet.renderStatic()))).toEqual(['title Boots | Shop']);
  expect(readPage(toPage(Helmet.renderStatic()))).toEqual([]);
});
