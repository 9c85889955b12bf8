import { isKeyed, isRootAttribute, TITLE } from '../tags/identity';
import { attempt } from '../tags/warn';
import { createElementWriter } from './elements';
import { findByContent, watchPage } from './page';
import { createRootWriter } from './roots';
import type { Source } from './source';

/** Keeps a document in step with a dispatcher. */
export interface Writer {
  write(changed: Set<string>): void;
  writeTitle(): void;
}

export function createWriter(document: Document, source: Source): Writer {
  const page = watchPage(document, source.requestWrite);
  const elements = createElementWriter(document, source, page, isHeld);
  const writeRoot = createRootWriter(document, source, page, isHeld);

  /** Whether the server's tags stay, since their hook may yet hydrate. If not, the hold ends. */
  function isHeld(identity: string, agrees: boolean): boolean {
    const hold = page.holds.get(identity);
    const isAwaited =
      !agrees &&
      hold?.carrier.isConnected &&
      hold.path === document.location?.pathname &&
      source.depthOf(identity) < hold.depth;
    if (!isAwaited) page.holds.delete(identity);
    return !!isAwaited;
  }

  /** A page whose hooks never arrive can be left without any hook noticing. */
  function watchPath(): void {
    const view = document.defaultView as (Window & { navigation?: EventTarget }) | null;
    view?.navigation?.addEventListener('currententrychange', source.requestWrite, { once: true });
    view?.addEventListener('popstate', source.requestWrite, { once: true });
  }

  return {
    write(changed) {
      if (!document.head) return;
      page.refresh();
      const due = new Set([...changed, ...page.holds.keys()]);
      for (const identity of page.disturbed) if (elements.isShowing(identity)) due.add(identity);
      page.disturbed.clear();
      const identities = source.inSourceOrder(due);
      for (const identity of identities) {
        if (!isKeyed(identity) || elements.isShowing(identity) || page.holds.has(identity))
          continue;
        for (const tag of source.resolve(identity)) findByContent(page, tag);
      }
      for (const identity of identities) {
        if (!isRootAttribute(identity)) elements.write(identity);
      }
      elements.finish();
      for (const identity of identities.filter(isRootAttribute)) {
        attempt(identity, () => writeRoot(identity));
      }
      if (page.holds.size) watchPath();
    },

    writeTitle() {
      if (!document.head) return;
      page.refresh();
      elements.write(TITLE);
    },
  };
}
