// The elements of one identity: taking over the page's, and making them show the winners.
import { CHARSET, NAMELESS_DATA } from '../tags/identity';
import { MARK } from '../tags/mark';
import { isCode, isStyle } from '../tags/tag';
import type { Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import { lastWritten, patch, readTag, says } from './element';
import type { Page } from './page';
import { belongsToReact, remove, renew } from './react-elements';
import type { Loan } from './react-elements';
import { createScripts } from './scripts';
import type { Source } from './source';

interface Slot {
  elements: Element[];
  /** The page's own tags, which return when the last hook leaves. */
  own: Tag[];
  /** React's elements, newest first. They return too, for as long as React keeps them. */
  loans: Map<Element, Loan>;
}

export interface ElementWriter {
  write(identity: string): void;
  isShowing(identity: string): boolean;
  /** Ends a batch of writes. */
  finish(): void;
}

export function createElementWriter(
  document: Document,
  source: Source,
  page: Page,
  isHeld: (identity: string, agrees: boolean) => boolean,
): ElementWriter {
  const slots = new Map<string, Slot>();
  const styles = new Set<string>();
  const scripts = createScripts(document, source);
  /** Data scripts whose text is gone. A new text takes one over, which is an update in place. */
  const spares: Element[] = [];

  function write(identity: string): void {
    const slot: Slot = slots.get(identity) ?? { elements: [], own: [], loans: new Map() };
    const found = (page.unclaimed.get(identity) ?? []).filter((element) => element.isConnected);
    const hold = page.holds.get(identity);
    // Hydration claims elements that are already there, also those in this slot.
    const earlier = [...slot.loans.keys(), ...slot.elements];
    // What a stream or other code has added since takes over, so that nothing is doubled.
    if (found.length) slot.elements.splice(0).forEach(remove);
    if (hold || found.length) {
      const wanted = source.resolve(identity);
      const agrees =
        wanted.length === found.length && wanted.every((tag, at) => says(found[at]!, tag));
      if (isHeld(identity, agrees)) return;
      page.unclaimed.delete(identity);
      const own = found.flatMap((element) => adopt(identity, element, wanted));
      slot.own = own.length ? own : (hold?.own ?? slot.own);
      slot.elements.push(...found);
    }

    const lenders = borrow(slot, [...found, ...earlier]);
    const tags = source.resolve(identity, [...lenders.keys(), ...slot.own]);
    slots.set(identity, slot);
    show(identity, slot, tags, lenders);
    if (tags.some(isStyle)) styles.add(identity);
    if (!source.depthOf(identity)) close(identity, slot);
  }

  /** Brings a slot's loans up to date. Returns React's elements by the tag that React gave them. */
  function borrow(slot: Slot, candidates: Element[]): Map<Tag, Element> {
    const { loans } = slot;
    const lenders = new Map<Tag, Element>();
    slot.loans = new Map();
    for (const element of new Set(candidates.filter(belongsToReact))) {
      const loan = renew(element, loans.get(element));
      if (element.parentNode) {
        slot.loans.set(element, loan);
        lenders.set(loan.tag, element);
        // What looked like the page's own may be React's, from before it hydrated.
        slot.own = slot.own.filter((tag) => !says(element, tag));
      } else {
        // React may only have hidden it, and would then bring it back as it is.
        patch(element, loan.tag);
        page.managed.delete(element);
      }
    }
    return lenders;
  }

  /** Takes an element over. Returns its tag if that is the page's own, and not the server's for a hook. */
  function adopt(identity: string, element: Element, wanted: Tag[]): Tag[] {
    const tag = readTag(element);
    const isNew = !lastWritten.has(element);
    const isMarked = element.hasAttribute(MARK);
    const agreeing = isMarked ? undefined : wanted.find((candidate) => says(element, candidate));
    page.managed.add(element);
    lastWritten.set(element, agreeing ?? tag);
    if (isCode(tag)) scripts.adopt(identity, tag, element);
    // A tag counts only in the head, so one from the body is shown anew.
    if (element.parentNode !== document.head) remove(element);
    if (belongsToReact(element)) return [];

    // Templates often repeat these, and a page is worse off without them than with a stale one.
    const isLasting = tag.kind === 'link' || identity === CHARSET || identity === 'viewport';
    const isHandWritten = isNew && agreeing && !isLasting;
    if (isHandWritten) page.handWritten = element;
    return (isNew && isMarked) || isHandWritten ? [] : [tag];
  }

  function show(identity: string, slot: Slot, tags: Tag[], lenders: Map<Tag, Element>): void {
    const rest = [...new Set([...slot.elements, ...lenders.values()])].filter(
      (element) => element.isConnected,
    );
    const shown: Element[] = (slot.elements = []);

    for (const tag of tags) {
      const place = (element: Element): void => {
        const at = rest.indexOf(element);
        rest
          .splice(0, at + 1)
          .slice(0, -1)
          .forEach(remove);
        page.managed.add(element);
        patch(element, tag);
        if (!element.isConnected) {
          const next = rest[0] ?? (isStyle(tag) ? nextStyle(identity) : undefined);
          if (shown.length) shown[shown.length - 1]!.after(element);
          else document.head.insertBefore(element, next ?? null);
        }
        shown.push(element);
      };
      attempt(identity, () => {
        if (isCode(tag)) return scripts.show(identity, tag, place);
        const isFree = rest[0] && !tags.some((other) => says(rest[0]!, other));
        place(
          lenders.get(tag) ??
            rest.find((element) => says(element, tag)) ??
            (isFree ? rest[0] : takeSpare(identity)) ??
            document.createElement(tag.kind),
        );
      });
    }

    for (const element of rest) {
      if (identity.startsWith(NAMELESS_DATA) && !belongsToReact(element)) spares.push(element);
      else remove(element);
    }
  }

  /** The first style that this identity's must come before. */
  function nextStyle(identity: string): Element | undefined {
    const order = source.inSourceOrder(styles.add(identity));
    return order
      .slice(order.indexOf(identity) + 1)
      .map((later) => slots.get(later)?.elements[0])
      .find((element) => element?.isConnected);
  }

  function takeSpare(identity: string): Element | undefined {
    if (!identity.startsWith(NAMELESS_DATA)) return;
    // Nothing but its text ties the server's JSON-LD to its hook, so a text that differs in the
    // browser replaces one that is waiting for an owner.
    for (const [other, hold] of page.holds) {
      if (spares.length || !other.startsWith(NAMELESS_DATA) || source.depthOf(other)) continue;
      hold.depth = 0;
      write(other);
    }
    return spares.pop();
  }

  /** Gives what is left, the page's own, back to the page. */
  function close(identity: string, { elements }: Slot): void {
    slots.delete(identity);
    styles.delete(identity);
    for (const element of elements) page.managed.delete(element);
    if (elements.length) page.unclaimed.set(identity, elements);
  }

  return {
    write,
    isShowing: (identity) => slots.has(identity),
    finish: () => spares.splice(0).forEach(remove),
  };
}
