// The state behind a dispatcher. Hooks work on this alone, so that `toStatic` and the rest of the
// public dispatcher stay out of a bundle that does not import them.
import { createWriter } from '../dom/writer';
import type { Writer } from '../dom/writer';
import { depthOf } from '../resolver/depth';
import type { Entry, Queues } from '../resolver/queues';
import type { TagMap } from '../tags/tag';
import { schedule } from './schedule';

export interface Store {
  readonly queues: Queues;
  readonly nonce: string | undefined;
  /** Absent where the store only collects, as on a server. */
  writer?: Writer;
  /** The identities that changed since the last flush. */
  changed: Set<string>;
  /** Hears of each flush. */
  onFlush?: ((changed: Set<string>) => void) | undefined;
  /** The sum of the queues' lengths. */
  size: number;
  /** Whether it has said that nobody empties it. */
  hasWarned?: true;
}

/** An entry, and the store that it belongs to. */
export interface StoreEntry extends Entry {
  readonly store: Store;
  /** What it says, in a form to compare by value. Empty while it is in no queue. */
  signature: string;
}

export const NO_TAGS: TagMap = /* @__PURE__ */ new Map();

export function createStore(
  document: Document | null | undefined = globalThis.document,
  nonce?: string,
): Store {
  const queues: Queues = new Map();
  const store: Store = { queues, nonce, changed: new Set(), size: 0 };
  if (document) {
    store.writer = createWriter(document, queues, (identity) => {
      if (identity && depthOf(queues, identity)) store.changed.add(identity);
      schedule(store);
    });
  }
  return store;
}

let defaultStore: Store | undefined;

export const getDefaultStore = (): Store => (defaultStore ??= createStore());

export const createEntry = (store: Store, rank: number): StoreEntry => ({
  store,
  rank,
  priority: 0,
  tags: NO_TAGS,
  signature: '',
});
