import { renderToPipeableStream } from 'react-dom/server';

export { createElement as h, Fragment, Suspense, useEffect, useState } from 'react';
export { renderToString } from 'react-dom/server';

export function stream(tree, destination, nonce) {
  const { pipe } = renderToPipeableStream(tree, { nonce, onShellReady: () => pipe(destination) });
}
