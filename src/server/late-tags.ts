// Remembers which head a stream has sent, and works out what has changed since.
import { MARK } from '../tags/mark';
import type { Attributes, RootKind, Tag } from '../tags/tag';
import type { DocumentStart } from './document-start';
import { toLateScript } from './late-script';
import type { Replacement } from './late-script';
import { markRoot, markTags } from './marks';
import { groupByIdentity } from './merge';
import type { Head } from './read-head';

const contentOf = (tags: Tag[]): string =>
  JSON.stringify(tags.map(({ attributes, text }) => [{ ...attributes, [MARK]: undefined }, text]));

/** An omitted identity is an empty list. */
const listsOf = (head: Head): Map<string, Tag[]> =>
  new Map([
    ...head.omitted.map((identity): [string, Tag[]] => [identity, []]),
    ...groupByIdentity(head.tags),
  ]);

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
    const lists = listsOf(head);
    const changes = new Map<string, Replacement>();
    for (const [identity, tags] of lists) {
      const before = sent.get(identity);
      if (before && contentOf(before) === contentOf(tags)) continue;
      changes.set(identity, [before ?? document.ownTags.get(identity) ?? [], tags]);
      sent.set(identity, tags);
    }
    markTags(
      {
        ...head,
        tags: head.tags.filter(({ identity }) => changes.has(identity)),
        omitted: head.omitted.filter((identity) => changes.has(identity)),
      },
      document.ownTags,
    );

    const html = changedAttributes(head, 'html');
    const body = changedAttributes(head, 'body');
    previous = head;
    const hasNews = changes.size || Object.keys({ ...html, ...body }).length;
    return hasNews ? toLateScript([...changes.values()], [html, body], nonce) : '';
  };
}
