// Merges a head into HTML by cutting and pasting, so that all else stays byte for byte.
import { combine } from '../dispatcher/resolve';
import type { RootKind, Tag } from '../tags/tag';
import type { DocumentStart, Range } from './document-start';
import { attributesToHtml, tagToHtml } from './html';
import { markRoot, markTags } from './marks';
import { Section, sectionOf } from './order';
import type { Head } from './read-head';

interface Edit extends Range {
  html: string;
}

/** Who else reads the head: nobody, or a framework that will hydrate it as its own. */
export type HeadOwner = 'template' | 'framework';

export function groupByIdentity(tags: readonly Tag[]): Map<string, Tag[]> {
  const groups = new Map<string, Tag[]>();
  for (const tag of tags) {
    if (!groups.get(tag.identity)?.push(tag)) groups.set(tag.identity, [tag]);
  }
  return groups;
}

/** Hooks that give only details, such as og:image:width, add them to the document's own image. */
export function withOwnImages(head: Head, { ownTags }: DocumentStart): Head {
  if (!head.tags.some((tag) => tag.detail && ownTags.has(tag.identity))) return head;
  const tags = [...groupByIdentity(head.tags)].flatMap(([identity, group]) => {
    if (group.some((tag) => !tag.detail)) return group;
    // The template outlives this request, and its tags are about to be marked.
    const own = ownTags
      .get(identity)
      ?.map((tag) => ({ ...tag, attributes: { ...tag.attributes } }));
    return combine(own ?? [], group);
  });
  return { ...head, tags };
}

export function mergeHead(
  html: string,
  document: DocumentStart,
  head: Head,
  owner: HeadOwner,
): string {
  const edits = [
    ...editRoot(document, head, 'html'),
    ...editTags(document, head, owner),
    ...editRoot(document, head, 'body'),
  ].sort((a, b) => a.start - b.start || a.end - b.end);

  let merged = '';
  let copied = 0;
  for (const edit of edits) {
    merged += html.slice(copied, edit.start) + edit.html;
    copied = edit.end;
  }
  return merged + html.slice(copied);
}

const insertion = (at: number, html: string): Edit => ({ start: at, end: at, html });

function editTags(document: DocumentStart, head: Head, owner: HeadOwner): Edit[] {
  const { ownTags, ownRanges } = document;
  const edits: Edit[] = [];
  // A tag takes the place of the one it replaces, as it does in the browser.
  const replacements = new Map(head.omitted.map((identity) => [identity, '']));
  for (const tag of markTags(head, ownTags)) {
    if (ownRanges.has(tag.identity)) {
      replacements.set(tag.identity, (replacements.get(tag.identity) ?? '') + tagToHtml(tag));
    } else {
      edits.push(insertion(anchorFor(tag, document, owner), tagToHtml(tag)));
    }
  }
  for (const [identity, html] of replacements) {
    ownRanges.get(identity)?.forEach((range, at) => edits.push({ ...range, html: at ? '' : html }));
  }
  return edits;
}

function anchorFor(tag: Tag, { anchors }: DocumentStart, owner: HeadOwner): number {
  const section = sectionOf(tag);
  if (section === Section.charset) return anchors.top;
  // React 18 hydrates a head only if what it does not know comes last.
  if (owner === 'framework' || section >= Section.loading) return anchors.end;
  return section === Section.policy ? anchors.afterCharset : anchors.beforeLoading;
}

function editRoot(document: DocumentStart, head: Head, kind: RootKind): Edit[] {
  const { isWritten, insertAt, values, ranges } = document[kind];
  const attributes = markRoot(head, kind, values);
  if (!isWritten) {
    const html = attributesToHtml(attributes);
    return html ? [insertion(insertAt, `<${kind}${html}>`)] : [];
  }
  return Object.entries(attributes).map(([name, value]) => {
    const html = attributesToHtml({ [name]: value });
    const range = ranges.get(name);
    return range ? { ...range, html: html.slice(1) } : insertion(insertAt, html);
  });
}
