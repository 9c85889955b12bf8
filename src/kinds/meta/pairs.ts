// Metas that are read by position: an institution belongs to the author just before it, and a
// currency to its amount. These keep the order of their hook call.
import type { Entry, Page, Slot, Tag } from '../../core/model';
import { compareElements } from '../../dom/element';
import { lastOf } from '../../input/values';
import { subjectOf } from './identity';
import { detailOf } from './media';

const PAIRED = /citation_|^(dc|music:|video:|al:)|:(amount|currency|value|units)$/;

/** Whether a list is known to come in pairs, or its hook call has put other tags between its own. */
export const isPaired = ([first, second]: Tag[]): boolean =>
  first?.name === 'meta' &&
  (PAIRED.test(subjectOf(first.attributes)) ||
    (!!second && second.placeInCall! > first.placeInCall! + 1 && detailOf(first) === undefined));

export function keepPairsInOrder(page: Page, due: Slot[]): void {
  const entries = new Set<Entry>();
  for (const { queue } of due) {
    const list = lastOf(queue);
    if (list && isPaired(list)) entries.add(list[0]!.entry!);
  }
  for (const entry of entries) {
    const elements: Element[] = [];
    for (const identity of new Set(entry.statement!.hookTags.map((tag) => tag.identity))) {
      const { queue, slotElements } = page.slots.get(identity)!;
      if (!isPaired(lastOf(queue)!)) continue;
      for (const element of slotElements) {
        const tag = page.nodes.get(element)?.shownTag;
        if (tag?.entry === entry) elements[tag.placeInCall!] = element;
      }
    }
    let previous: Element | undefined;
    elements.forEach((element) => {
      if (previous && compareElements(previous, element) > 0) previous.after(element);
      previous = element;
    });
  }
}
