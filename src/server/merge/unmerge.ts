// Takes an earlier merge out of a document, by its marks. Otherwise a prerendered page would pass
// its canonical or its noindex on to every page that is made from it.
import { rootAttributeName } from '../../tags/identity';
import { MARK, parseMark } from '../../tags/mark';
import type { Note } from '../../tags/mark';
import { createDocumentReader } from './document-reader';
import type { DocumentStart, RootTag } from './document-start';
import { attributesToHtml, elementToHtml } from '../html/html';
import { tagToHeadElement } from './identify';
import { applyEdits } from './merge';
import type { Edit } from './merge';

/** Reads HTML as it was before any hook had a say in it. */
export function readUnmerged(
  caller: string,
  given: string,
): { html: string; document: DocumentStart } {
  const read = (html: string) => ({
    html,
    document: createDocumentReader(caller).read(html, true)!,
  });
  const { document } = read(given);
  const edits = [
    ...restoreRoot(given, document.html),
    ...document.marked.map(({ mark, ...range }) => ({ ...range, html: ownHtmlIn(mark) })),
    ...restoreRoot(given, document.body),
  ];
  return edits.length ? read(applyEdits(given, edits)) : { html: given, document };
}

function notesIn(mark: string): Note[] {
  try {
    return parseMark(mark);
  } catch {
    // The tag is a hook's all the same; only what it replaced is unknown.
    return [];
  }
}

const ownHtmlIn = (mark: string): string =>
  notesIn(mark)
    .flatMap(({ own = [] }) => own.map((tag) => elementToHtml(tagToHeadElement(tag))))
    .join('');

function restoreRoot(html: string, { values, ranges }: RootTag): Edit[] {
  if (!values[MARK]) return [];
  const restored: Record<string, string | undefined> = { [MARK]: undefined };
  const classes = new Set(values.class?.match(/\S+/g));
  for (const { identity, own } of notesIn(values[MARK])) {
    const name = rootAttributeName(identity);
    if (name[0] !== '.') restored[name] = own?.[0] && `${own[0].text}`;
    else if (classes.delete(name.slice(1))) restored.class = [...classes].join(' ') || undefined;
  }
  return Object.entries(restored).flatMap(([name, value]) => {
    const range = ranges.get(name);
    if (!range) return [];
    const attribute = attributesToHtml({ [name]: value }).slice(1);
    // An attribute that goes takes its space along, unless the next one needs it.
    const takesSpace =
      !attribute && html[range.start - 1] === ' ' && /[\s>]/.test(html[range.end]!);
    return { start: takesSpace ? range.start - 1 : range.start, end: range.end, html: attribute };
  });
}
