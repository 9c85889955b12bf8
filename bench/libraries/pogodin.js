import { Helmet, HelmetProvider } from '@dr.pogodin/react-helmet';
import { createElement as h } from 'react';
import { levelOn, toHtml } from './helmet-level.js';

export const Level = levelOn(Helmet);

export const inBrowser = (tree) => h(HelmetProvider, null, tree);

export function onServer(tree, render) {
  let state;
  render(h(HelmetProvider, { onServerState: (latest) => (state = latest) }, tree));
  return toHtml(state);
}
