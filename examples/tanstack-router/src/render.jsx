import {
  createRequestHandler,
  renderRouterToStream,
  RouterServer,
} from '@tanstack/react-router/ssr/server';
import { createDispatcher, HoofdProvider } from 'kruin';
import { createHeadStream } from 'kruin/server';
import { createRouter } from './router';

export async function render(request) {
  const dispatcher = createDispatcher();
  const handle = createRequestHandler({ request, createRouter });
  const response = await handle(({ router, responseHeaders }) =>
    renderRouterToStream({
      request,
      router,
      responseHeaders,
      children: (
        <HoofdProvider value={dispatcher}>
          <RouterServer router={router} />
        </HoofdProvider>
      ),
    }),
  );
  // A redirect has no body.
  return new Response(response.body?.pipeThrough(createHeadStream(dispatcher)), response);
}
