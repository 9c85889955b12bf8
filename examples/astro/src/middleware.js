import { AsyncLocalStorage } from 'node:async_hooks';
import { createDispatcher } from 'kruin';
import { injectHead } from 'kruin/server';

// A global, because islands read it, and they must not import Node's modules.
const pageDispatcher = (globalThis.pageDispatcher ??= new AsyncLocalStorage());

export function onRequest(_context, next) {
  const dispatcher = createDispatcher();
  return pageDispatcher.run(dispatcher, async () => {
    const response = await next();
    if (!response.body || !response.headers.get('Content-Type')?.includes('text/html')) {
      return response;
    }
    // Islands render while the body is read.
    const html = await response.text();
    response.headers.delete('Content-Length');
    return new Response(injectHead(html, dispatcher.toStatic()), response);
  });
}
