// The limit for a navigation: no rules, and a write only of what differs from the last page.
import { useLayoutEffect } from 'react';

const written = new Map();

function write(key, name, attributes, field, value) {
  let known = written.get(key);
  if (!known) {
    const element = document.head.appendChild(document.createElement(name));
    for (const attribute in attributes) element.setAttribute(attribute, attributes[attribute]);
    written.set(key, (known = { element }));
  }
  if (known.value === value) return;
  known.value = value;
  if (field === 'text') known.element.text = value;
  else known.element.setAttribute(field, value);
}

/** It is right only because each level mounts after the one around it, and those never change. */
export function Level({ title, metas, links = [], jsonLd, children = null }) {
  useLayoutEffect(() => {
    write('title', 'title', {}, 'text', `${title} | Shop`);
    for (const meta of metas)
      write(meta.name ?? meta.property, 'meta', meta, 'content', meta.content);
    for (const link of links) write(link.rel + link.hreflang, 'link', link, 'href', link.href);
    if (jsonLd) write('json-ld', 'script', { type: 'application/ld+json' }, 'text', jsonLd);
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, []);
  return children;
}

export const inBrowser = (tree) => tree;
