// What the page holds that no hook has claimed yet: its own tags, and the server's.
import { createTag } from '../tags/identity';
import { MARK, parseMark } from '../tags/mark';
import type { Note } from '../tags/mark';
import type { ElementKind, Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import { lastWritten, readTag, says } from './element';
import { belongsToReact } from './react-elements';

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
  /** The identities whose elements a framework has added, changed or removed. */
  disturbed: Set<string>;
  /** A tag without a mark that turned out to be the server's: the sign of a hand-written template. */
  handWritten?: Element;
  /** Catches up with what other code has added to the head. Costs nothing if there is none. */
  refresh(): void;
}

const HEAD_TAGS = 'title,base,meta,link,script,style,noscript';

/** React 19 streams the tags that come too late for the head into the body. */
const isStreamed = (node: Node): boolean => /^(TITLE|META|LINK)$/.test(node.nodeName);

/** Only a framework's change is answered at once. Other code might answer back, and so on for ever. */
const isFrameworkAtWork = (node: Node): boolean =>
  node.nodeType === 1 && (belongsToReact(node) || (node.nodeName === 'TITLE' && !node.textContent));

export function watchPage(document: Document, requestWrite: () => void): Page {
  const view = document.defaultView ?? globalThis;
  const lastRead = new WeakMap<Attr, string>();
  const page: Page = {
    unclaimed: new Map(),
    holds: new Map(),
    managed: new WeakSet(),
    disturbed: new Set(),
    refresh,
  };
  let scannedHead: Element | undefined;
  // A visitor may have navigated before the first hook mounts, so ask where the document came from.
  let servedAt = view.performance.getEntriesByType?.('navigation')[0]?.name;

  const observer = new view.MutationObserver(takeNote);

  function takeNote(records: MutationRecord[]): void {
    for (const { type, target, addedNodes, removedNodes } of records) {
      const { head, body } = document;
      for (const node of addedNodes) {
        if (page.managed.has(node) || !(target === head || isStreamed(node))) continue;
        scannedHead = undefined;
        if (target === body) disturb(node as Element);
        else if (document.readyState === 'loading') requestWrite();
      }
      if (target === body) continue;
      const edited = type === 'characterData' ? target.parentNode : target;
      const changed = target === head ? [...addedNodes, ...removedNodes] : [edited];
      for (const node of changed) if (node && isFrameworkAtWork(node)) disturb(node as Element);
    }
  }

  function disturb(element: Element): void {
    page.disturbed.add((lastWritten.get(element) ?? readTag(element)).identity);
    requestWrite();
  }

  function refresh(): void {
    const { head, body } = document;
    takeNote(observer.takeRecords());
    if (head === scannedHead) return;
    scannedHead = head;
    observer.observe(head, {
      attributes: true,
      characterData: true,
      childList: true,
      subtree: true,
    });
    if (body) observer.observe(body, { childList: true });
    page.unclaimed.clear();
    const streamed = [...(body?.children ?? [])].filter(isStreamed);
    for (const element of [...head.children, ...streamed]) {
      if (page.managed.has(element) || !element.matches(HEAD_TAGS)) continue;
      const natural = readTag(element).identity;
      addUnclaimed(page, readNotes(element, natural) || natural, element);
    }
    readNotes(document.documentElement);
    if (body) readNotes(body);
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
