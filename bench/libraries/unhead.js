import { useHead } from '@unhead/react';
import * as client from '@unhead/react/client';
import * as server from '@unhead/react/server';
import { createElement as h } from 'react';

export function Level({ title, titleTemplate, lang, metas, links, jsonLd, children = null }) {
  useHead({
    title,
    meta: metas,
    link: links,
    ...(titleTemplate && { titleTemplate }),
    ...(lang && { htmlAttrs: { lang } }),
    ...(jsonLd && { script: [{ id: 'product', type: 'application/ld+json', innerHTML: jsonLd }] }),
  });
  return children;
}

let head;

export const inBrowser = (tree) =>
  h(client.UnheadProvider, { value: (head ??= client.createHead()) }, tree);

export function onServer(tree, render) {
  const head = server.createHead({ disableDefaults: true });
  render(h(server.UnheadProvider, { value: head }, tree));
  return server.renderSSRHead(head).headTags;
}
