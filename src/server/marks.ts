// Adds the marks by which the browser knows the server's tags. tags/mark.ts has the format.
import { isKeyed } from '../tags/identity';
import { formatNote, MARK } from '../tags/mark';
import type { Note } from '../tags/mark';
import type { Attributes, RootKind, Tag } from '../tags/tag';
import { inHeadOrder } from './order';
import type { Head } from './read-head';

/** A template's own tags by identity. */
export type OwnTags = ReadonlyMap<string, Tag[]>;

/** Puts the mark on each of a head's tags, and returns them in the order to render. */
export function markTags(head: Head, ownTags?: OwnTags): Tag[] {
  const tags = inHeadOrder(head.tags);
  const carried = ownTags && new Set<string>();
  const noteOf = (identity: string, isNamed: boolean): string => {
    const own = carried?.has(identity) ? undefined : ownTags?.get(identity);
    carried?.add(identity);
    const depth = head.depths.get(identity) ?? 1;
    return formatNote({ depth, identity: isNamed ? identity : '', own });
  };

  for (const tag of tags) tag.attributes[MARK] = noteOf(tag.identity, isKeyed(tag.identity));
  // An omitted tag has no element, so the last tag carries its note; the first must stay short
  // for the charset's sake.
  const last = tags[tags.length - 1];
  if (last) {
    for (const identity of head.omitted) last.attributes[MARK] += ` ${noteOf(identity, true)}`;
  }
  return tags;
}

/** The attributes of `<html>` or `<body>` with their mark, merged into the template's `own`. */
export function markRoot(head: Head, kind: RootKind, own: Record<string, string> = {}): Attributes {
  const attributes: Attributes = {};
  const notes: Note[] = [];
  const addNote = (name: string, ownValue?: string): void => {
    const identity = `${kind}|${name}`;
    const ownTags =
      ownValue === undefined ? [] : [{ kind, identity, attributes: {}, text: ownValue }];
    notes.push({ depth: head.depths.get(identity) ?? 1, identity, own: ownTags });
  };

  for (const [name, value] of Object.entries(head[kind])) {
    if (name === 'class') {
      const ownClasses = new Set(own.class?.match(/\S+/g));
      const added = value.match(/\S+/g)?.filter((token) => !ownClasses.has(token)) ?? [];
      for (const token of added) addNote(`.${token}`);
      attributes.class = [...ownClasses, ...added].join(' ');
    } else {
      addNote(name, Object.hasOwn(own, name) ? own[name] : undefined);
      attributes[name] = value;
    }
  }
  if (notes.length) attributes[MARK] = notes.map(formatNote).join(' ');
  return attributes;
}
