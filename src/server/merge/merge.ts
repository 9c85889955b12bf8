// Merges a head into HTML by cutting and pasting, so that all else stays byte for byte.
import type { RootKind } from '../../tags/tag';
import type { DocumentStart, Range } from './document-start';
import { attributesToHtml, elementToHtml } from '../html/html';
import { markRoot, markElements } from '../html/marks';
import { Section, sectionOf } from '../html/order';
import { omittedIn } from '../html/read-head';
import type { Head, HeadElement } from '../html/read-head';

export interface Edit extends Range {
  html: string;
}

/** Who else reads the head: nobody, or a framework that will hydrate it as its own. */
export type HeadOwner = 'template' | 'framework';

/** `head` must have been through `identify`. */
export function mergeHead(
  html: string,
  document: DocumentStart,
  head: Head,
  owner: HeadOwner,
): string {
  return applyEdits(html, [
    ...editRoot(document, head, 'html'),
    ...editTags(document, head, owner),
    ...editRoot(document, head, 'body'),
  ]);
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(html: string, edits: Edit[]): string {
  edits.sort((a, b) => a.start - b.start || a.end - b.end);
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
  const { ownTags, ownRanges, anchors } = document;
  const edits: Edit[] = [];
  // A tag takes the place of the one it replaces, as it does in the browser.
  const replacements = new Map(omittedIn(head).map((identity) => [identity, '']));
  for (const element of markElements(head, ownTags)) {
    const { identity } = element;
    const html = elementToHtml(element);
    const place = ownRanges.get(identity)?.[0];
    const isInHead = place && place.end <= anchors.end;
    // An own tag that has strayed into the body only goes; its replacement belongs in the head.
    if (place)
      replacements.set(identity, (replacements.get(identity) ?? '') + (isInHead ? html : ''));
    if (!isInHead) edits.push(insertion(anchorFor(element, document, owner), html));
  }
  for (const [identity, html] of replacements) {
    ownRanges.get(identity)?.forEach((range, at) => edits.push({ ...range, html: at ? '' : html }));
  }
  return edits;
}

function anchorFor(
  { kind, fields }: HeadElement,
  { anchors }: DocumentStart,
  owner: HeadOwner,
): number {
  const section = sectionOf(kind, fields);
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
