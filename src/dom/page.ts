// What kruin knows of a document. All dispatchers that write to it share this, so a dispatcher
// that is dropped leaves no observer behind, and a server's note is used only once.
import type { Catalog } from './catalog';
import type { Hold } from './holds';
import type { Run } from './script-run';
import { takeNote } from './watch';

export interface Page {
  readonly document: Document;
  readonly catalog: Catalog;
  /** By identity. */
  readonly holds: Map<string, Hold>;
  /** Every script that has started, by identity and source. */
  readonly runs: Map<string, Run>;
  /** For each dispatcher that has tags here or awaits some, its `requestWrite`. */
  readonly watchers: Set<(identity?: string) => void>;
  /** Asks all watchers for a write. */
  notify(identity?: string): void;
  readonly observer: MutationObserver;
  /** Until the first refresh, the address that the document came from: a visitor may have moved on. */
  servedAt: string | undefined;
  /** A tag without a mark that turned out to be the server's: the sign of a hand-written template. */
  handWritten?: Element;
}

const pages = /* @__PURE__ */ new WeakMap<Document, Page>();

export const pageOf = (document: Document): Page => pages.get(document) ?? createPage(document);

function createPage(document: Document): Page {
  const view = document.defaultView as (typeof window & { navigation?: EventTarget }) | null;
  const page: Page = {
    document,
    catalog: new Map(),
    holds: new Map(),
    runs: new Map(),
    watchers: new Set(),
    notify(identity) {
      for (const requestWrite of page.watchers) requestWrite(identity);
    },
    observer: new (view ?? globalThis).MutationObserver((records) => takeNote(page, records)),
    servedAt: view?.performance.getEntriesByType?.('navigation')[0]?.name,
  };
  // A page whose hooks never arrive can be left without any hook noticing.
  view?.navigation?.addEventListener('currententrychange', () => page.notify());
  view?.addEventListener('popstate', () => page.notify());
  pages.set(document, page);
  return page;
}
