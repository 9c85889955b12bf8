// How a page's head gets from the app's `prerender` function to the plugin. The function runs from
// the app's bundle, with a copy of kruin of its own, and vite-prerender-plugin passes on nothing but
// HTML. So the data travels in the page, in an element that the plugin takes out again.
import type { StaticHead } from '../../dispatcher/static-head';

const ELEMENT = /<template data-kruin-head="([^"]*)"><\/template>/;

/** Percent-encoded, so that the HTML parser on the way finds nothing to rewrite. */
export const attachHead = (appHtml: string, head: Partial<StaticHead>): string =>
  `<template data-kruin-head="${encodeURIComponent(JSON.stringify(head))}"></template>${appHtml}`;

/** A page without its attached head, and that head. Nothing for a page that has none. */
export function detachHead(page: string): { html: string; head: StaticHead } | undefined {
  const found = ELEMENT.exec(page);
  if (!found) return undefined;
  return {
    html: page.slice(0, found.index) + page.slice(found.index + found[0].length),
    head: JSON.parse(decodeURIComponent(found[1]!)) as StaticHead,
  };
}

/** Registered, since the plugin and the app's copy of kruin share only the process. */
const PLUGIN = /* @__PURE__ */ Symbol.for('kruin.vite');

export const announcePlugin = (): void => void Reflect.set(globalThis, PLUGIN, true);

export const isPluginAnnounced = (): boolean => PLUGIN in globalThis;
