import type { TagMap } from '../tags/tag';

/** One hook call, or one `dispatcher.add`. */
export interface Entry {
  /** Fixed at the first render. Later beats earlier. */
  readonly rank: number;
  priority: number;
  tags: TagMap;
}

/** For each identity, the entries that have a tag of it. The last one wins. */
export type Queues = Map<string, Entry[]>;

let lastRank = 0;

export const nextRank = (): number => ++lastRank;

const compareEntries = (a: Entry, b: Entry): number => a.priority - b.priority || a.rank - b.rank;

/** The index in a queue at which an entry stands, or would stand. */
function placeOf(queue: Entry[], entry: Entry): number {
  let low = 0;
  let high = queue.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareEntries(queue[middle]!, entry) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives an entry new tags, and touches only the queues that it enters or leaves. */
export function requeue(queues: Queues, entry: Entry, tags: TagMap, priority: number): void {
  const before = entry.tags;
  const moves = priority !== entry.priority;
  for (const identity of before.keys()) {
    if (!moves && tags.has(identity)) continue;
    const queue = queues.get(identity)!;
    queue.splice(placeOf(queue, entry), 1);
    if (!queue.length) queues.delete(identity);
  }
  entry.tags = tags;
  entry.priority = priority;
  for (const identity of tags.keys()) {
    if (!moves && before.has(identity)) continue;
    const queue = queues.get(identity);
    if (queue) queue.splice(placeOf(queue, entry), 0, entry);
    else queues.set(identity, [entry]);
  }
}

/**
 * Sorts identities. Each stands where it was first asked for, so a library that a page asks for
 * again still loads before the layout's plug-in. Those that nobody asks for come first.
 */
export function inSourceOrder(queues: Queues, identities: Iterable<string>): string[] {
  const unasked: string[] = [];
  const places: { identity: string; entry: Entry; index: number }[] = [];
  for (const identity of identities) {
    const entry = queues.get(identity)?.[0];
    if (entry) places.push({ identity, entry, index: entry.tags.get(identity)![0]?.index ?? 0 });
    else unasked.push(identity);
  }
  places.sort((a, b) => compareEntries(a.entry, b.entry) || a.index - b.index);
  return unasked.concat(places.map(({ identity }) => identity));
}
