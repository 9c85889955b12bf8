/* eslint-disable react-hooks/rules-of-hooks -- A level says the same kinds of tag on every render. */
import {
  createDispatcher,
  HoofdProvider,
  useHead,
  useLink,
  useScript,
  useTitleTemplate,
} from 'hoofd';
import { createElement as h } from 'react';

export function Level({ title, titleTemplate, lang, metas, links = [], jsonLd, children = null }) {
  if (titleTemplate) useTitleTemplate(titleTemplate);
  useHead({ title, language: lang, metas });
  for (const link of links) useLink(link);
  if (jsonLd) useScript({ id: 'product', type: 'application/ld+json', text: jsonLd });
  return children;
}

export const inBrowser = (tree) => tree;

// hoofd leaves serialising to its users. This does the least that gives the right head here.
function toHtml(tagName, tags) {
  let html = '';
  for (const tag of tags) {
    html += `<${tagName}`;
    for (const name in tag) if (name !== 'text' && tag[name]) html += ` ${name}="${tag[name]}"`;
    html += tagName === 'script' ? `>${tag.text}</script>` : '>';
  }
  return html;
}

export function onServer(tree, render) {
  const dispatcher = createDispatcher();
  render(h(HoofdProvider, { value: dispatcher }, tree));
  const { title, metas, links, scripts } = dispatcher.toStatic();
  return `<title>${title}</title>${toHtml('meta', metas)}${toHtml('link', links)}${toHtml('script', scripts)}`;
}
