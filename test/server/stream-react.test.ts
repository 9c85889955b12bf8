import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { PassThrough, pipeline } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { createGunzip, createGzip, constants } from 'node:zlib';
import { createElement as h, Suspense, use } from 'react';
import {
  renderToPipeableStream,
  renderToReadableStream,
  resumeToPipeableStream,
} from 'react-dom/server';
import { prerenderToNodeStream } from 'react-dom/static';
import { createDispatcher, HoofdProvider, useHead } from 'kruin';
import { createHeadStream as createNodeStream } from 'kruin/node';
import { createHeadStream as createWebStream, createTemplate } from 'kruin/server';
import { parsePage } from '../support/parse';
import { openLatePage } from './late-page';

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

describe('behind compression', () => {
  const cards = Array.from({ length: 1000 }, (_, id) =>
    h(
      'li',
      { key: id, className: 'flex flex-col gap-2 rounded-lg' },
      h('a', { href: `/p/${(id * 7919) % 10007}` }, `Boots ${id}`),
    ),
  );

  function compress(name, hasHeadStream) {
    const { dispatcher, tree } = request(1, name);
    const page = h('html', null, h('head'), h('body', null, cards, tree, 'End of shell'));
    const gzip = createGzip();
    // The compression middleware's flush keeps the dictionary, unlike zlib's default.
    gzip.flush = gzip.flush.bind(gzip, constants.Z_SYNC_FLUSH);
    const { pipe } = renderToPipeableStream(page, {
      onShellReady: () =>
        hasHeadStream ? pipe(createNodeStream(dispatcher)).pipe(gzip) : pipe(gzip),
    });
    return gzip;
  }

  test('a page is within a tenth of the size that React alone sends', async () => {
    const name = { status: 'fulfilled', value: 1, then() {} };
    const [alone, merged] = await Promise.all(
      [false, true].map((has) => buffer(compress(name, has))),
    );
    expect(merged.length / alone.length).toBeLessThan(1.1);
  });

  test('a shell that is larger than the buffers arrives whole while the rest is pending', async () => {
    let finish;
    const client = compress(new Promise((resolve) => (finish = resolve)), true).pipe(
      createGunzip(),
    );
    let page = '';
    for await (const chunk of client) {
      page += chunk;
      if (page.includes('End of shell')) finish(1);
    }
    expect(page).toContain('product-1');
  });
});

describe.each([false, true])('a prerendered page that resumes (whole document: %s)', (whole) => {
  async function prerenderAndResume() {
    const built = request(1, new Promise(() => {}), whole);
    const { prelude, postponed } = await prerenderToNodeStream(built.tree, {
      signal: AbortSignal.timeout(100),
      onError() {},
    });
    const start = await text(prelude.pipe(createNodeStream(built.dispatcher, built.options)));
    const resumed = request(1, Promise.resolve(1), whole);
    return { ...resumed, start, rest: resumeToPipeableStream(resumed.tree, postponed) };
  }

  test('is refused with advice when the rest goes through a head stream', async () => {
    const { rest, dispatcher, options } = await prerenderAndResume();
    await expect(text(rest.pipe(createNodeStream(dispatcher, options)))).rejects.toThrow(
      /this is the output of React's resume\(\).*send the resumed HTML as it is/,
    );
  });

  test('has the prelude’s head and all its content when that advice is followed', async () => {
    const { start, rest } = await prerenderAndResume();
    const window = openLatePage(start + (await text(rest.pipe(new PassThrough()))));
    const main = window.document.querySelector('main');
    await new Promise((resolve) =>
      new window.MutationObserver(resolve).observe(main, { childList: true }),
    );
    expect([window.document.title, main.textContent]).toEqual(['shell-1', 'Product']);
    window.close();
  });
});
