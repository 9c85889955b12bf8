import { createDispatcher, HoofdProvider, useHead } from 'kruin';
import { renderHead } from 'kruin/server';
import { createElement as h } from 'react';

export function Level({ title, titleTemplate, lang, metas, links, jsonLd, children = null }) {
  const scripts = jsonLd && { id: 'product', type: 'application/ld+json', text: jsonLd };
  useHead({ title, titleTemplate, lang, metas, links, scripts });
  return children;
}

export const inBrowser = (tree) => tree;

export function onServer(tree, render) {
  const dispatcher = createDispatcher();
  render(h(HoofdProvider, { value: dispatcher }, tree));
  return renderHead(dispatcher.toStatic()).head;
}
