// How many hook calls have a say in an identity. By this count the browser knows that a lazy page
// has yet to hydrate.
import { TITLE } from '../tags/identity';
import type { Tag } from '../tags/tag';
import type { Entry, Queues } from './queues';
import { TITLE_PARTS } from './title';

export const depthOf = (queues: Queues, identity: string): number =>
  (identity === TITLE ? TITLE_PARTS : [identity]).reduce(
    (depth, part) => depth + (queues.get(part)?.length ?? 0),
    0,
  );

/**
 * The depth that the browser can be expected to reach. A server renders a component that suspends
 * more than once and cannot tell, so repeats of the winner are not counted.
 */
export function committedDepth(queues: Queues, identity: string): number {
  if (identity !== TITLE) return withoutRepeats(queues, identity);
  return TITLE_PARTS.reduce((depth, part) => depth + withoutRepeats(queues, part), 0);
}

function withoutRepeats(queues: Queues, identity: string): number {
  const queue = queues.get(identity) ?? [];
  let depth = queue.length;
  while (depth > 1 && sayTheSame(queue[depth - 1]!, queue[depth - 2]!, identity)) depth--;
  return depth;
}

function sayTheSame(a: Entry, b: Entry, identity: string): boolean {
  const these = a.tags.get(identity)!;
  const those = b.tags.get(identity)!;
  return these.length === those.length && these.every((tag, at) => isSameTag(tag, those[at]!));
}

const isSameTag = (a: Tag, b: Tag): boolean =>
  a.text === b.text &&
  a.omit === b.omit &&
  String(a.template) === String(b.template) &&
  Object.keys(a.attributes).every((name) => a.attributes[name] === b.attributes[name]);
