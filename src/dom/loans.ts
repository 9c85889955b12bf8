// Elements that React renders into the head itself. kruin only borrows these: React may rewrite or
// unmount one at any time, and it crashes on one that has no parent.
import type { Tag } from '../tags/tag';
import type { Slot } from './context';
import { lastWritten, patch, readTag, says } from './element';

/** What React last made an element say, and the props that it did so with. */
export interface Loan {
  element: Element;
  tag: Tag;
  props: unknown;
}

/** React hangs its fields on each element that it renders, under names with a random ending. */
const reactField = (node: Node, name: string): unknown =>
  Object.entries(node).find(([key]) => key.startsWith(`__react${name}`))?.[1];

export const belongsToReact = (node: Node): boolean => !!reactField(node, '');

/** Catches up with React. Without new props, a change came from other code and is left alone. */
function renew(element: Element, loans: Loan[]): Loan {
  const loan = loans.find((earlier) => earlier.element === element);
  const props = reactField(element, 'Props');
  const isUntouched = (loan && loan.props === props) || says(element, lastWritten.get(element)!);
  if (!isUntouched) lastWritten.set(element, readTag(element));
  return { element, props, tag: loan && isUntouched ? loan.tag : readTag(element) };
}

/** Brings a slot's loans up to date, given all the elements that may be React's. */
export function borrow(slot: Slot, candidates: Element[]): void {
  const before = slot.loans.splice(0);
  for (const element of new Set(candidates.filter(belongsToReact))) {
    const loan = renew(element, before);
    if (element.parentNode) {
      slot.loans.push(loan);
      // What looked like the page's own may be React's, from before it hydrated.
      slot.own = slot.own.filter((tag) => !says(element, tag));
    } else {
      // React may only have hidden it, and would then bring it back as it is.
      patch(element, loan.tag);
    }
  }
}

export const lentElements = (slot: Slot): Element[] => slot.loans.map((loan) => loan.element);

/** Takes an element out of the page, unless React would look for it there. */
export function remove(element: Element): void {
  if (!element.isConnected) return;
  // React 19 unmounts a tag that it hoisted from whichever parent that has.
  if (reactField(element, 'Marker')) element.ownerDocument.createDocumentFragment().append(element);
  else if (!belongsToReact(element)) element.remove();
}
