// How an entry enters, changes and leaves its store.
import { requeue } from '../resolver/queues';
import { toAttributeText } from '../tags/attributes';
import { shownAs, TITLE, TITLE_TEMPLATE } from '../tags/identity';
import type { HeadInput } from '../tags/input';
import type { TagMap } from '../tags/tag';
import { toTags } from '../tags/to-tags';
import { toList } from '../tags/values';
import { schedule } from './schedule';
import { NO_TAGS } from './store';
import type { Store, StoreEntry } from './store';

/** What an entry is about to say. */
export interface Statement {
  tags: TagMap;
  priority: number;
  signature: string;
}

/** Far above any page. Only a server that never empties its dispatcher gets here. */
const MOST_COLLECTED_TAGS = 50_000;

/** Whether anything follows a store's changes. A server skips all the work of comparing. */
const isFollowed = (store: Store): unknown => store.writer ?? store.onFlush;

/** Joined by hand, since every hook needs one on every render and JSON is slower. */
function toSignature(tags: TagMap, priority: number): string {
  let signature = `${priority}`;
  tags.forEach((list, identity) => {
    signature += `\0\0${identity}`;
    for (const { attributes, text, omit } of list) {
      signature += `\0${omit}\0${text}`;
      for (const name in attributes) signature += `\0${name}=${toAttributeText(attributes[name]!)}`;
    }
  });
  return signature;
}

export function toStatement(store: Store, inputs: unknown): Statement {
  const tags = toTags(inputs, store.nonce);
  const given = (toList(inputs)[0] as HeadInput | undefined)?.priority;
  const priority = Number.isFinite(given) ? (given as number) : 0;
  return {
    tags,
    priority,
    signature: isFollowed(store) ? toSignature(tags, priority) : '',
  };
}

/** Whether a statement may change the head. No signature covers a template, which may be a function. */
export const isChange = (entry: StoreEntry, { signature, tags }: Statement): boolean =>
  signature !== entry.signature || tags.has(TITLE_TEMPLATE);

export function update(entry: StoreEntry, statement: Statement): void {
  const { store } = entry;
  if (isFollowed(store)) {
    if (statement.signature !== entry.signature || !store.writer) {
      for (const identity of [...entry.tags.keys(), ...statement.tags.keys()]) {
        store.changed.add(shownAs(identity));
      }
    } else if (isChange(entry, statement)) {
      store.changed.add(TITLE);
    }
    schedule(store, entry);
  }
  store.size += statement.tags.size - entry.tags.size;
  entry.signature = statement.signature;
  // Also when nothing changed: the new tags hold the latest callbacks.
  requeue(store.queues, entry, statement.tags, statement.priority);
  if (!store.writer && store.size > MOST_COLLECTED_TAGS) overflow(store);
}

export const withdraw = (entry: StoreEntry): void =>
  update(entry, { tags: NO_TAGS, priority: 0, signature: '' });

export function empty(store: Store): void {
  for (const queue of store.queues.values()) {
    for (const entry of queue) entry.tags = NO_TAGS;
  }
  store.queues.clear();
  store.size = 0;
}

function overflow(store: Store): void {
  empty(store);
  if (store.hasWarned) return;
  store.hasWarned = true;
  console.warn(`kruin: dropped ${MOST_COLLECTED_TAGS} tags. Call toStatic() after each render.`);
}
