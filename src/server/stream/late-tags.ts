// Remembers which head a stream has sent, and works out what has changed since.
import { MARK } from '../../tags/mark';
import { isStyle } from '../../tags/tag';
import type { Attributes, RootKind } from '../../tags/tag';
import { append } from '../../tags/values';
import type { DocumentStart } from '../merge/document-start';
import { tagToHeadElement } from '../merge/identify';
import { toLateScript } from './late-script';
import type { Replacement } from './late-script';
import { markRoot, markElements } from '../html/marks';
import { omittedIn } from '../html/read-head';
import type { Head, HeadElement } from '../html/read-head';

const contentOf = (elements: HeadElement[]): string =>
  JSON.stringify(elements.map(({ fields, text }) => [fields, text]));

/** The elements of each identity. An omitted one has none. */
function listsOf(head: Head): Map<string, HeadElement[]> {
  const lists = new Map(omittedIn(head).map((identity) => [identity, [] as HeadElement[]]));
  for (const element of head.elements) append(lists, element.identity, element);
  return lists;
}

/** A late style usually goes last, but a priority can rank it before one that was already sent. */
function placeStyles(
  head: Head,
  changes: Map<string, Replacement>,
  { ownTags }: DocumentStart,
): void {
  let following: HeadElement[] = [];
  const styles = head.elements.filter(({ kind, fields }) => isStyle(kind, fields));
  for (const element of styles.reverse()) {
    const change = changes.get(element.identity);
    if (change) change[2] = following;
    // One that replaced the template's stands in that one's place, whatever its rank.
    else if (!ownTags.has(element.identity)) following = [element];
  }
}

/** Returns the function that gives the script for a newer head, or `''` if nothing is new. */
export function trackLateTags(
  document: DocumentStart,
  shell: Head,
  nonce: string | undefined,
): (head: Head) => string {
  const sent = listsOf(shell);
  let previous = shell;

  function changedAttributes(head: Head, kind: RootKind): Attributes {
    const { class: classes = '', ...others } = head[kind];
    const changed: Attributes = Object.fromEntries(
      Object.entries(others).filter(([name, value]) => value !== previous[kind][name]),
    );
    // Only new classes are sent: the browser may have withdrawn the others since.
    const sentClasses = new Set(previous[kind].class?.split(' '));
    const newClasses = classes.split(' ').filter((token) => token && !sentClasses.has(token));
    if (newClasses.length) changed.class = newClasses.join(' ');
    if (Object.keys(changed).length)
      changed[MARK] = markRoot(head, kind, document[kind].values)[MARK];
    return changed;
  }

  return (head) => {
    const changes = new Map<string, Replacement>();
    for (const [identity, elements] of listsOf(head)) {
      const before = sent.get(identity);
      if (before && contentOf(before) === contentOf(elements)) continue;
      const own = document.ownTags.get(identity)?.map((tag) => tagToHeadElement(tag));
      changes.set(identity, [before ?? own ?? [], elements, []]);
      sent.set(identity, elements);
    }
    placeStyles(head, changes, document);
    const elements = head.elements.filter(({ identity }) => changes.has(identity));
    const depths = new Map([...head.depths].filter(([identity]) => changes.has(identity)));
    markElements({ ...head, elements, depths }, document.ownTags);

    const html = changedAttributes(head, 'html');
    const body = changedAttributes(head, 'body');
    previous = head;
    const hasNews = changes.size || Object.keys({ ...html, ...body }).length;
    return hasNews ? toLateScript([...changes.values()], [html, body], nonce) : '';
  };
}
