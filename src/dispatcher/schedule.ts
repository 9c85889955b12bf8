// When changes are written. This state is shared by all stores, because it follows the framework's
// commits, and one commit can move a hook from one store to another. A server never gets here.
import { TITLE } from '../tags/identity';
import { attempt } from '../tags/warn';
import type { Store, StoreEntry } from './store';

const waitingStores = /* @__PURE__ */ new Set<Store>();
const unwrittenEntries = /* @__PURE__ */ new Set<StoreEntry>();

/** Stands for a change: the entry that makes it, or the signature of one that is about to mount. */
export type Change = StoreEntry | string;

/** The changes that the commit under way has announced and not yet made. */
const expected = /* @__PURE__ */ new Set<Change>();

/** Whether a hook has rendered since the last flush, so that its effect is sure to flush again. */
let hasRendered = false;

let isFlushing = false;

function flush(): void {
  // Inline code or a callback that renders leads back here. Its changes have their own microtask.
  if (isFlushing) return;
  isFlushing = true;
  const stores = [...waitingStores];
  waitingStores.clear();
  unwrittenEntries.clear();
  expected.clear();
  hasRendered = false;
  for (const store of stores) {
    const { changed } = store;
    store.changed = new Set();
    attempt('a write', () => {
      store.writer?.(changed);
      store.onFlush?.(changed);
    });
  }
  isFlushing = false;
}

/** Asks for a flush in a microtask: after the commit, before the paint, also in a background tab. */
export function schedule(store: Store, entry?: StoreEntry): void {
  if (!waitingStores.size) void Promise.resolve().then(flush);
  // Stores are written in the order of their last change: the one a hook leaves before the one it enters.
  waitingStores.delete(store);
  waitingStores.add(store);
  if (entry) unwrittenEntries.add(entry);
}

/** Flushes now, unless the microtask has already written this entry. */
export function flushFor(entry: StoreEntry): void {
  if (unwrittenEntries.has(entry)) flush();
}

/** Announces a hook's effects and its change, if any, so that the title is not written too soon. */
export function announce(store: Store, change: Change | false): void {
  if (change) expected.add(change);
  hasRendered = true;
  schedule(store);
}

export const effectsAreDue = (): boolean => hasRendered;

/**
 * Writes the title with the last change of a commit. It cannot wait for the flush: an effect that
 * reports a page view may run before any of kruin's.
 */
export function completeChange(change: Change): void {
  expected.delete(change);
  if (expected.size) return;
  for (const store of waitingStores) {
    if (store.changed.has(TITLE)) store.writer?.();
  }
}
