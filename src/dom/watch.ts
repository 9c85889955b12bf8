// Keeps a page's catalog and holds up to date with what other code does to the document.
import { MARK } from '../tags/mark';
import { file, filedAs } from './catalog';
import { lastWritten, readTag } from './element';
import { readMark } from './holds';
import { belongsToReact } from './loans';
import type { Page } from './page';

/**
 * React 19 streams the tags that come too late for the head into the body. A script deeper in the
 * body may come from `innerHTML`, and then never ran.
 */
const TAGS = 'head>*,body>title,body>meta,body>link,body>script[src]';

/** Each page's `<html>`, `<head>` and `<body>`. */
const observed = /* @__PURE__ */ new WeakSet<Node>();

/** Catches up with what other code has done. Costs nothing if it has done nothing. */
export function refresh(page: Page): void {
  const { documentElement, head, body } = page.document;
  takeNote(page, page.observer.takeRecords());
  observe(page, documentElement, { attributeFilter: [MARK] });
  observe(page, head, { attributes: true, characterData: true, childList: true, subtree: true });
  observe(page, body, { attributeFilter: [MARK], childList: true });
  page.servedAt = undefined;
}

function observe(page: Page, parent: Element | null, options: MutationObserverInit): void {
  if (!parent || observed.has(parent)) return;
  observed.add(parent);
  page.observer.observe(parent, options);
  for (const element of [parent, ...parent.children]) read(page, element);
}

export function takeNote(page: Page, records: MutationRecord[]): void {
  for (const record of records) {
    const { target } = record;
    // Most records are of kruin's own writes, and hold no news.
    const isOwnEdit = record.attributeName && lastWritten.has(target as Element);
    if (isOwnEdit && !belongsToReact(target)) continue;
    // A change of text is no reason to read again: CSS-in-JS makes one for each rule.
    for (const node of record.attributeName ? [target] : record.addedNodes)
      read(page, node as Element);
    // A target that is not filed is a root, or an element's text.
    const changed = filedAs.get(target)
      ? [target]
      : [target.parentNode!, ...record.addedNodes, ...record.removedNodes];
    for (const node of changed) {
      const identity = filedAs.get(node);
      if (!identity) continue;
      if (target === page.document.body || isFrameworkAtWork(node)) page.notify(identity);
      if (!node.isConnected) file(page.catalog, node as Element);
    }
  }
}

/** Reads a node that is new or has new attributes, unless kruin has it in hand. */
function read(page: Page, element: Element): void {
  if (filedAs.get(element) && lastWritten.has(element)) return;
  if (observed.has(element)) readMark(page, element);
  else if (element.matches?.(TAGS)) {
    file(page.catalog, element, readMark(page, element, readTag(element).identity));
  }
}

/** Only a framework's change is answered at once. Other code might answer back, and so on for ever. */
const isFrameworkAtWork = (node: Node): boolean =>
  belongsToReact(node) || (node.nodeName === 'TITLE' && !node.textContent);
