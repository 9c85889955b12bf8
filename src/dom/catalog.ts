// A page's elements by identity, whoever put them there, so that no write has to search the head.

export type Catalog = Map<string, Set<Element>>;

/** The identity under which an element is filed. */
export const filedAs = /* @__PURE__ */ new WeakMap<Node, string | undefined>();

/** Files an element under an identity, or under none. */
export function file(catalog: Catalog, element: Element, identity?: string): void {
  const before = filedAs.get(element);
  if (identity === before) return;
  filedAs.set(element, identity);
  if (before) {
    const others = catalog.get(before);
    others?.delete(element);
    if (!others?.size) catalog.delete(before);
  }
  if (identity) catalog.set(identity, (catalog.get(identity) ?? new Set<Element>()).add(element));
}

/** `Node.DOCUMENT_POSITION_PRECEDING`, without needing a global `Node`. */
const PRECEDING = 2;

/** The elements of an identity that are in the page, in the page's order. */
export const lookUp = (catalog: Catalog, identity: string): Element[] =>
  [...(catalog.get(identity) ?? [])]
    .filter((element) => element.isConnected)
    .sort((a, b) => (a.compareDocumentPosition(b) & PRECEDING ? 1 : -1));
