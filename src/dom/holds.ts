// The server's tags stay until the hooks that they stand for have hydrated.
import { depthOf } from '../resolver/depth';
import { MARK, parseMark } from '../tags/mark';
import type { Note } from '../tags/mark';
import { attempt } from '../tags/warn';
import type { Context } from './context';
import { lastWritten } from './element';
import type { Page } from './page';

/** A server's note, kept until its hooks arrive. */
export interface Hold extends Note {
  /** The element whose mark carried the note. */
  element: Element;
  /** The path that the server rendered it for. */
  path: string | undefined;
}

/** Turns an element's mark into holds. Returns its identity, which only a keyed tag's mark changes. */
export function readMark(page: Page, element: Element, natural = ''): string {
  const { document, holds, servedAt } = page;
  const mark = element.getAttribute(MARK);
  if (!mark) return natural;
  const notes = attempt(MARK, () => parseMark(mark)) ?? [];
  const path = (servedAt ? new URL(servedAt) : document.location)?.pathname;
  for (const note of notes) {
    const identity = note.identity || natural;
    // Of a list, only the first tag carries the template's own.
    const own = note.own ?? holds.get(identity)?.own;
    if (identity && !lastWritten.has(element)) holds.set(identity, { ...note, own, element, path });
  }
  // The tags that a stream brings late may have hooks that are already there.
  page.notify();
  return notes[0]?.identity || natural;
}

/** Ends an identity's hold, unless a hook may yet hydrate. Returns whether it can be written. */
export function release({ page, queues }: Context, identity: string, agrees: boolean): boolean {
  const hold = page.holds.get(identity);
  const isAwaited =
    !agrees &&
    hold?.element.isConnected &&
    hold.element.hasAttribute(MARK) &&
    hold.path === page.document.location?.pathname &&
    depthOf(queues, identity) < hold.depth;
  if (!isAwaited) page.holds.delete(identity);
  return !isAwaited;
}
