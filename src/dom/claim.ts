// Taking over the elements that are already in the page: its own, and the server's.
import { resolve } from '../resolver/resolve';
import { CHARSET, createTag } from '../tags/identity';
import { MARK } from '../tags/mark';
import { isCode } from '../tags/tag';
import type { ElementKind, Tag } from '../tags/tag';
import { file, lookUp } from './catalog';
import type { Context, Slot } from './context';
import { lastWritten, readTag, says } from './element';
import { release } from './holds';
import { belongsToReact, remove } from './loans';
import type { Page } from './page';
import { adoptScript } from './scripts';

/** Moves the elements found in the page into their slot. Returns false while they are held. */
export function claim(context: Context, identity: string, slot: Slot, found: Element[]): boolean {
  const { page, queues } = context;
  const hold = page.holds.get(identity);
  if (!hold && !found.length) return true;
  // What a stream or other code has added since takes over, so that nothing is doubled.
  if (found.length) slot.elements.splice(0).forEach(remove);

  const wanted = resolve(queues, identity);
  const agrees = wanted.length === found.length && wanted.every((tag, at) => says(found[at]!, tag));
  if (!release(context, identity, agrees)) return false;

  const own = found.flatMap((element) => adopt(page, identity, element, wanted));
  slot.own = own.length ? own : (hold?.own ?? slot.own);
  slot.elements.push(...found);
  return true;
}

/** Takes an element over. Returns its tag if that is the page's own, and not the server's for a hook. */
function adopt(page: Page, identity: string, element: Element, wanted: Tag[]): Tag[] {
  const tag = readTag(element);
  const isNew = !lastWritten.has(element);
  const isMarked = element.hasAttribute(MARK);
  const agreeing = isMarked ? undefined : wanted.find((candidate) => says(element, candidate));
  lastWritten.set(element, agreeing ?? tag);
  if (isCode(tag)) {
    // An element does not tell its key, and the script must be known again under it.
    tag.identity = identity;
    adoptScript(page, tag, element);
  } else if (element.parentNode !== page.document.head) {
    // Any other tag counts only in the head, so one from the body is shown anew.
    remove(element);
  }
  if (belongsToReact(element)) return [];

  // Templates often repeat these, and a page is worse off without them than with a stale one.
  const isLasting = tag.kind === 'link' || identity === CHARSET || identity === 'viewport';
  const isHandWritten = isNew && agreeing && !isLasting;
  if (isHandWritten) page.handWritten = element;
  return (isNew && isMarked) || isHandWritten ? [] : [tag];
}

/** A hand-written template says nothing of keys, so a keyed tag finds its element by what it says. */
export function findByContent({ page, queues, slots }: Context, keyed: string): void {
  for (const tag of resolve(queues, keyed)) {
    const { identity } = createTag(tag.kind as ElementKind, tag.attributes, tag.text);
    const match = lookUp(page.catalog, identity).find((element) => says(element, tag));
    if (match && !slots.has(identity)) file(page.catalog, match, keyed);
  }
}
