import { createElement as h } from 'react';
import { Helmet, HelmetProvider } from 'react-helmet-async';
import { levelOn, toHtml } from './helmet-level.js';

export const Level = levelOn(Helmet);

export const inBrowser = (tree) => h(HelmetProvider, null, tree);

export function onServer(tree, render) {
  const context = {};
  render(h(HelmetProvider, { context }, tree));
  return toHtml(context.helmet);
}
