import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createElement as h, Suspense, use } from 'react';
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server';
import { createDispatcher, HoofdProvider, useHead } from 'kruin';
import { createHeadStream as createNodeStream } from 'kruin/node';
import { createHeadStream as createWebStream, createTemplate } from 'kruin/server';
import { parsePage } from '../support/parse';

const template = createTemplate('<!doctype html><div id=root></div>');

function Product({ name }) {
  useHead({ title: `product-${use(name)}` });
  return h('p', null, 'Product');
}

function App({ id, name }) {
  useHead({ title: `shell-${id}`, metas: { name: `request-${id}`, content: 'yes' } });
  return h('main', null, h(Suspense, { fallback: 'Loading' }, h(Product, { name })));
}

function request(id, name, isDocument) {
  const dispatcher = createDispatcher({ nonce: `nonce-${id}` });
  const app = h(HoofdProvider, { value: dispatcher }, h(App, { id, name }));
  const tree = isDocument ? h('html', null, h('head'), h('body', null, app)) : app;
  return { dispatcher, tree, options: isDocument ? {} : { template } };
}

const renderers = {
  renderToPipeableStream({ dispatcher, tree, options }, isCrawler) {
    const stream = createNodeStream(dispatcher, options);
    const { pipe } = renderToPipeableStream(tree, {
      [isCrawler ? 'onAllReady' : 'onShellReady']: () => pipe(stream),
    });
    return text(stream);
  },
  async renderToReadableStream({ dispatcher, tree, options }, isCrawler) {
    const app = await renderToReadableStream(tree);
    if (isCrawler) await app.allReady;
    return new Response(app.pipeThrough(createWebStream(dispatcher, options))).text();
  },
};

const later = (value, delay) => new Promise((resolve) => setTimeout(resolve, delay, value));

describe.each(Object.entries(renderers))('%s', (_name, render) => {
  test.each([false, true])('a crawler gets the final head and no script (%s)', async (whole) => {
    const page = await render(request(1, later(1, 10), whole), true);
    expect(parsePage(page).head).toEqual([
      { tag: 'title', text: 'product-1' },
      { tag: 'meta', name: 'request-1', content: 'yes' },
    ]);
    expect(page).not.toContain('<script');
  });

  test('of 1,000 interleaved requests each response has only its own tags', async () => {
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    const pages = await Promise.all(
      ids.map((id) => render(request(id, later(id, (id * 37) % 200), id % 2), id % 5 === 0)),
    );
    pages.forEach((page, id) => {
      expect(page).toContain(`product-${id}`);
      expect(page).toContain(`request-${id}`);
      expect(new Set(page.match(/(?<=(shell|product|request|nonce)-)\d+/g))).toEqual(
        new Set([`${id}`]),
      );
    });
    expect(pages.some((page) => page.includes('>shell-'))).toBe(true);
  });
});

test.each([
  ['pipe', (stream, response) => stream.pipe(response)],
  ['pipeline', (stream, response) => pipeline(stream, response, () => {})],
])('through %s, a client that disconnects stops the render', async (_name, connect) => {
  const { dispatcher, tree, options } = request(1, new Promise(() => {}));
  let onError;
  const aborted = new Promise((resolve) => (onError = resolve));
  const server = createServer((_request, response) => {
    const { pipe } = renderToPipeableStream(tree, {
      onShellReady: () => connect(pipe(createNodeStream(dispatcher, options)), response),
      onError: (error) => void onError(error),
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response');
  expect(String((await once(response, 'data'))[0])).toContain('shell-1');
  response.destroy();
  expect((await aborted).message).toMatch(/destination stream/i);
  expect(dispatcher.peek().metas).toEqual([]);
  server.close();
});
