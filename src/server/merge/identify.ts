// Identities for a head that is to meet a document's own tags. `renderHead` needs none.
import { combine } from '../../resolver/resolve';
import { toAttributes } from '../../tags/attributes';
import { createTag } from '../../tags/identity';
import type { ElementKind, Tag } from '../../tags/tag';
import { append } from '../../tags/values';
import { toHeadElement } from '../html/read-head';
import type { Head, HeadElement } from '../html/read-head';

/** A document's own tags by identity. */
export type OwnTags = ReadonlyMap<string, Tag[]>;

export const tagToHeadElement = (
  { kind, attributes, text, identity }: Tag,
  depth?: number,
): HeadElement => toHeadElement(kind as ElementKind, attributes, `${text ?? ''}`, depth, identity);

export function identify(head: Head, ownTags: OwnTags): Head {
  const lists = new Map<string, Tag[]>();
  const depths = new Map<string, number>();
  for (const { kind, fields, text, depth, identity } of head.elements) {
    const tag = createTag(kind, toAttributes(fields), text);
    tag.identity = identity || tag.identity;
    append(lists, tag.identity, tag);
    depths.set(tag.identity, depth);
  }
  const elements = [...lists].flatMap(([identity, tags]) => {
    // Hooks that give only details, such as og:image:width, add them to the document's own image.
    const own = tags.every((tag) => tag.detail) && ownTags.get(identity);
    return (own ? combine(own, tags) : tags).map((tag) =>
      tagToHeadElement(tag, depths.get(identity)),
    );
  });
  return { ...head, elements };
}
