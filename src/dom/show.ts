// Makes a slot's elements show a list of tags, with as few mutations as can be.
import { inSourceOrder } from '../resolver/queues';
import { isCode, isStyle } from '../tags/tag';
import type { Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import { file, lookUp } from './catalog';
import type { Context, Slot } from './context';
import { patch, says } from './element';
import { lentElements, remove } from './loans';
import { showScript } from './scripts';

export function show(context: Context, slot: Slot, tags: Tag[]): void {
  const { document, catalog } = context.page;
  const unused = [...new Set([...slot.elements, ...lentElements(slot)])].filter(
    (element) => element.isConnected,
  );
  const shown: Element[] = (slot.elements = []);

  /** An element that says this already, else one that no other tag needs, else a new one. */
  const choose = (tag: Tag): Element =>
    slot.loans.find((loan) => loan.tag === tag)?.element ??
    // Reading elements is slow, and with one tag and one element there is nothing to choose.
    (unused[1] || tags[1] ? unused.find((element) => says(element, tag)) : unused[0]) ??
    (unused[0] && !tags.some((other) => says(unused[0]!, other))
      ? unused[0]
      : document.createElement(tag.kind));

  const firstInHead = (elements: Element[]): Element | null =>
    elements.find((element) => element.parentNode === document.head) ?? null;

  function place(element: Element, tag: Tag): void {
    // No element is moved, so those before this one have missed their turn.
    for (const passed of unused.splice(0, unused.indexOf(element) + 1)) {
      if (passed !== element) remove(passed);
    }
    patch(element, tag);
    file(catalog, element, tag.identity);
    if (!element.isConnected) {
      if (shown.length) shown[shown.length - 1]!.after(element);
      else
        document.head.insertBefore(element, firstInHead([...unused, ...laterStyles(context, tag)]));
    }
    shown.push(element);
  }

  for (const tag of tags) {
    attempt(tag.identity, () =>
      isCode(tag) ? showScript(context, tag, place) : place(choose(tag), tag),
    );
  }
  unused.forEach(remove);
}

/** For a style, those that it must come before. */
function laterStyles({ page, queues, styles }: Context, tag: Tag): Element[] {
  if (!isStyle(tag.kind, tag.attributes)) return [];
  const order = inSourceOrder(queues, styles);
  return order
    .slice(order.indexOf(tag.identity) + 1)
    .flatMap((later) => lookUp(page.catalog, later));
}
