// What the page holds that no hook has claimed yet: its own tags, and the server's.
import { createTag } from '../tags/identity';
import { MARK, parseMark } from '../tags/mark';
import type { Note } from '../tags/mark';
import type { ElementKind, Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import { lastWritten, readTag, says } from './element';

/** A server's note, kept until the hook that it stands for arrives. */
export interface Hold extends Note {
  carrier: Element;
  /** The path that the server rendered it for. */
  path: string | undefined;
}

export interface Page {
  /** Unclaimed elements by identity. */
  unclaimed: Map<string, Element[]>;
  holds: Map<string, Hold>;
  /** The elements that the writer looks after, and which are therefore no news. */
  managed: WeakSet<Node>;
  /** A tag without a mark that turned out to be the server's: the sign of a hand-written template. */
  handWritten?: Element;
  /** Catches up with what other code has added to the head. Costs nothing if there is none. */
  refresh(): void;
}

export function watchPage(document: Document, onStreamedTags: () => void): Page {
  const view = document.defaultView ?? globalThis;
  const lastRead = new WeakMap<Attr, string>();
  const page: Page = { unclaimed: new Map(), holds: new Map(), managed: new WeakSet(), refresh };
  let scannedHead: Element | undefined;
  // A visitor may have navigated before the first hook mounts, so ask where the document came from.
  let servedAt = view.performance.getEntriesByType?.('navigation')[0]?.name;

  const hasNews = (records: MutationRecord[]): boolean =>
    records.some(({ addedNodes }) => [...addedNodes].some((node) => !page.managed.has(node)));

  const observer = new view.MutationObserver((records) => {
    if (!hasNews(records)) return;
    scannedHead = undefined;
    observer.disconnect();
    if (document.readyState === 'loading') onStreamedTags();
  });

  function refresh(): void {
    const { head } = document;
    if (head === scannedHead && !hasNews(observer.takeRecords())) return;
    scannedHead = head;
    observer.observe(head, { childList: true });
    page.unclaimed.clear();
    for (const element of head.querySelectorAll('title,base,meta,link,script,style,noscript')) {
      if (page.managed.has(element) || element.parentNode !== head) continue;
      const natural = readTag(element).identity;
      addUnclaimed(page, readNotes(element, natural) || natural, element);
    }
    readNotes(document.documentElement);
    if (document.body) readNotes(document.body);
    servedAt = undefined;
  }

  /** Turns an element's new notes into holds. Returns the identity that they give the element. */
  function readNotes(carrier: Element, natural = ''): string | undefined {
    const mark = carrier.getAttributeNode(MARK);
    if (!mark) return;
    const notes = attempt(MARK, () => parseMark(mark.value)) ?? [];
    if (mark.value !== lastRead.get(mark) && !lastWritten.has(carrier)) {
      lastRead.set(mark, mark.value);
      const path = servedAt ? new URL(servedAt).pathname : document.location?.pathname;
      for (const note of notes) {
        const identity = note.identity || natural;
        // Of a list, only the first tag carries the template's own.
        const own = note.own ?? page.holds.get(identity)?.own;
        if (identity) page.holds.set(identity, { ...note, own, carrier, path });
      }
    }
    return notes[0]?.identity;
  }

  return page;
}

export function addUnclaimed({ unclaimed }: Page, identity: string, element: Element): void {
  const elements = unclaimed.get(identity);
  if (elements) elements.push(element);
  else unclaimed.set(identity, [element]);
}

/** A hand-written template says nothing of keys, so a keyed tag finds its element by what it says. */
export function findByContent(page: Page, tag: Tag): void {
  const elements =
    page.unclaimed.get(createTag(tag.kind as ElementKind, tag.attributes, tag.text).identity) ?? [];
  const at = elements.findIndex((element) => says(element, tag));
  if (at >= 0) addUnclaimed(page, tag.identity, elements.splice(at, 1)[0]!);
}
