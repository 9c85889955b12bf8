// The one resolver: what a queue shows. The browser and the server both ask here.
import { TITLE } from '../tags/identity';
import { sourceOf } from '../tags/tag';
import type { Tag } from '../tags/tag';
import type { Entry, Queues } from './queues';
import { resolveTitle } from './title';

/** The tags to show for an identity. The page's `own` tags are the bottom of every queue. */
export function resolve(queues: Queues, identity: string, own: Tag[] = []): Tag[] {
  if (identity === TITLE) return resolveTitle(queues) ?? own;
  const queue = queues.get(identity) ?? [];
  return resolveBelow(queue, queue.length, identity, own);
}

function resolveBelow(queue: Entry[], top: number, identity: string, own: Tag[]): Tag[] {
  // Hook calls that give only details, such as og:image:width, add to the first image below them.
  let details: Tag[] = [];
  for (let at = top; at--;) {
    const tags = queue[at]!.tags.get(identity)!;
    const [first] = tags;
    if (first?.refine) {
      // The page's own tag is left out, because a server's resolver does not know it.
      const [below] = resolveBelow(queue, at, identity, []);
      const content = first.refine(`${below?.attributes.content ?? ''}`);
      return content ? [{ ...first, attributes: { ...first.attributes, content } }] : [];
    }
    if (first && !first.detail && !tags[1] && (first.omit || !details.length))
      return first.omit ? [] : tags;
    if (tags.some((tag) => !tag.detail)) return combine(tags, details);
    details = first ? [...tags, ...details] : [];
  }
  return combine(own, details);
}

/** Adds details to the last image of a list, and drops what is not to show. */
export function combine(tags: Tag[], details: Tag[]): Tag[] {
  const combined = [...tags];
  for (const tag of details) {
    const names = combined.map(({ detail }) => detail);
    const at = names.lastIndexOf(tag.detail);
    combined[at > names.lastIndexOf('') ? at : combined.length] = tag;
  }
  // One element serves all users of a script, also two in one list.
  return combined.filter(
    (tag, at) =>
      !tag.omit && !(at && tag.kind === 'script' && sourceOf(tag) === sourceOf(combined[0]!)),
  );
}
