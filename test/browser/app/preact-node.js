import { renderToPipeableStream } from 'preact-render-to-string/stream-node';

export { Fragment, h } from 'preact';
export { Suspense } from 'preact/compat';
export { useEffect, useState } from 'preact/hooks';
export { renderToString } from 'preact-render-to-string';

export function stream(tree, destination, nonce) {
  renderToPipeableStream(tree, { nonce }).pipe(destination);
}
