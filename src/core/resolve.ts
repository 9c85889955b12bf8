// The one resolver: what a queue shows. The browser and the server both ask here.
import type { Slot, Slots, Tag } from './model';

/** The winner's list, built on those below it as far as it asks for that. `own` is the bottom. */
export function resolveQueue(queue: Tag[][], own: Tag[]): Tag[] {
  let at = queue.length - 1;
  while (at >= 0 && queue[at]![0]!.combine) at--;
  let tags = at < 0 ? own : queue[at]!;
  while (++at < queue.length) tags = queue[at]![0]!.combine!(queue[at]!, tags);
  return tags;
}

export const isShown = (tag: Tag): boolean => !tag.omit && !tag.isHidden;

/** The tags to show in a slot. If no hook has a say, that is the list `own` itself. */
export const resolve = (slots: Slots, { tagKind, queue }: Slot, own: Tag[]): Tag[] =>
  tagKind.resolveParts?.(slots, own) ?? (queue[0] ? resolveQueue(queue, own).filter(isShown) : own);
