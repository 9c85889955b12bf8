// Elements that React renders into the head itself. kruin only borrows these: React may rewrite or
// unmount one at any time, and it crashes on one that has no parent.
import type { Tag } from '../tags/tag';
import { lastWritten, readTag, says } from './element';

/** What React last made an element say, and the props that it did so with. */
export interface Loan {
  tag: Tag;
  props: unknown;
}

/** React hangs its fields on each element that it renders, under names with a random ending. */
const reactField = (node: Node, name: string): unknown =>
  Object.entries(node).find(([key]) => key.startsWith(`__react${name}`))?.[1];

export const belongsToReact = (node: Node): boolean => !!reactField(node, '');

/** Catches up with React. Without new props, a change came from other code and is left alone. */
export function renew(element: Element, loan: Loan | undefined): Loan {
  const props = reactField(element, 'Props');
  const isUntouched = (loan && loan.props === props) || says(element, lastWritten.get(element)!);
  if (!isUntouched) lastWritten.set(element, readTag(element));
  return { props, tag: loan && isUntouched ? loan.tag : readTag(element) };
}

/** Takes an element out of the page, unless React would look for it there. */
export function remove(element: Element): void {
  if (!element.isConnected) return;
  // React 19 unmounts a tag that it hoisted from whichever parent that has.
  if (reactField(element, 'Marker')) element.ownerDocument.createDocumentFragment().append(element);
  else if (!belongsToReact(element)) element.remove();
}
