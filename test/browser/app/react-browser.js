import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

export { createElement as h, Fragment, Suspense, useEffect, useState } from 'react';

const strict = (tree) => createElement(StrictMode, null, tree);
let root;

export function render(tree, container) {
  root ??= createRoot(container);
  flushSync(() => root.render(strict(tree)));
}

export const hydrate = (tree, container) => (root = hydrateRoot(container, strict(tree)));
