// Adds the marks by which the browser knows the server's tags. tags/mark.ts has the format.
import { blankTag, isKeyed, rootIdentity } from '../../tags/identity';
import { formatNote, MARK } from '../../tags/mark';
import type { Attributes, RootKind } from '../../tags/tag';
import type { OwnTags } from '../merge/identify';
import { inHeadOrder } from './order';
import { omittedIn } from './read-head';
import type { Head, HeadElement } from './read-head';

/** Gives each of a head's elements its mark, and returns them in the order to render. */
export function markElements(head: Head, ownTags?: OwnTags): HeadElement[] {
  const elements = inHeadOrder(head.elements);
  let previous: HeadElement | undefined;
  for (const element of elements) {
    const { depth, identity } = element;
    // Of a list, the first element carries the template's own tags.
    const own = identity === previous?.identity ? undefined : ownTags?.get(identity);
    element.mark = formatNote(depth, identity && isKeyed(identity) ? identity : '', own);
    previous = element;
  }
  // An omitted tag has no element, so the last one carries its note; the first must stay short
  // for the charset's sake.
  if (previous && head.depths.size) {
    for (const identity of omittedIn(head)) {
      previous.mark += ` ${formatNote(head.depths.get(identity)!, identity, ownTags?.get(identity))}`;
    }
  }
  return elements;
}

/** The attributes of `<html>` or `<body>` with their mark, merged into the template's `own`. */
export function markRoot(head: Head, kind: RootKind, own: Record<string, string> = {}): Attributes {
  const attributes: Attributes = { ...head[kind] };
  const notes: string[] = [];
  const addNote = (name: string, ownValue?: unknown): void => {
    const identity = rootIdentity(kind, name);
    const ownTags = typeof ownValue === 'string' ? [blankTag(kind, identity, {}, ownValue)] : [];
    notes.push(formatNote(head.depths.get(identity) ?? 1, identity, ownTags));
  };

  for (const name in attributes) {
    if (name === 'class') {
      const ownClasses = new Set(own.class?.match(/\S+/g));
      const added =
        head[kind].class!.match(/\S+/g)?.filter((token) => !ownClasses.has(token)) ?? [];
      for (const token of added) addNote(`.${token}`);
      attributes.class = [...ownClasses, ...added].join(' ');
    } else {
      addNote(name, own[name]);
    }
  }
  if (notes.length) attributes[MARK] = notes.join(' ');
  return attributes;
}
