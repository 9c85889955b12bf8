import { createElement as h } from 'react';
import { levelsOf } from './page.js';

/** The page on one library. The product has a key, so a navigation remounts it as a router does. */
export function treeOf({ Level }, id, extraMetas) {
  const [layout, section, product] = levelsOf(id, extraMetas);
  return h(Level, layout, h(Level, section, h(Level, { ...product, key: id }, h('p', null, id))));
}
