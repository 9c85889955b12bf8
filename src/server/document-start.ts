// Reads a document up to where its body begins: all that merging a head needs to know.
import { defaultTreeAdapter, Parser } from 'parse5';
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes as Tree } from 'parse5';
import { createTag } from '../tags/identity';
import { MARK } from '../tags/mark';
import type { ElementKind, RootKind, Tag } from '../tags/tag';
import { append } from '../tags/values';
import { Section, sectionOf } from './order';

/** In characters. Real templates and heads, inlined CSS included, are a small fraction of this. */
export const LONGEST_HTML = 5_000_000;

export interface Range {
  start: number;
  end: number;
}

/** The start tag of `<html>` or `<body>`. */
export interface RootTag {
  /** HTML lets a document leave these tags out. */
  isWritten: boolean;
  /** Where further attributes go, or the whole tag if it is not written. */
  insertAt: number;
  values: Record<string, string>;
  ranges: Map<string, Range>;
}

export interface DocumentStart extends Record<RootKind, RootTag> {
  /** The head's own tags by identity, and where each stands. */
  ownTags: Map<string, Tag[]>;
  ownRanges: Map<string, Range[]>;
  /** Where new tags go: first in the head, behind the charset, before anything loads, and last. */
  anchors: Record<'top' | 'afterCharset' | 'beforeLoading' | 'end', number>;
  /** Whether it has a doctype, an `<html>` or a `<head>`, as opposed to being a piece of a body. */
  isDocument: boolean;
}

export interface DocumentReader {
  /** Takes the next piece of HTML. Returns the result once the body has begun, or the HTML ended. */
  read(html: string, isLast?: boolean): DocumentStart | undefined;
}

/** A browser's decoder drops a byte-order mark; a parser would take it for the body's first text. */
export const hideByteOrderMark = (html: string): string =>
  html[0] === '\uFEFF' ? ` ${html.slice(1)}` : html;

export function createDocumentReader(caller: string): DocumentReader {
  let hasBody = false;
  let length = 0;
  let origin = 0;
  const parser: Parser<DefaultTreeAdapterMap> = new Parser({
    sourceCodeLocationInfo: true,
    treeAdapter: {
      ...defaultTreeAdapter,
      onItemPush({ tagName }) {
        if (tagName !== 'body' && tagName !== 'frameset') return;
        hasBody = true;
        parser.tokenizer.pause();
      },
    },
  });

  return {
    read(html, isLast = false) {
      const piece = html.slice(0, LONGEST_HTML - length);
      if (!length && piece[0] === '\uFEFF') origin = 1;
      const isCut = piece.length < html.length;
      parser.tokenizer.write(length ? piece : hideByteOrderMark(piece), isLast && !isCut);
      length += piece.length;
      if (isCut && !hasBody) {
        throw new RangeError(
          `kruin: ${caller}: the head does not end within the limit of ${LONGEST_HTML} characters.`,
        );
      }
      return hasBody || isLast ? summarize(parser.document, origin) : undefined;
    },
  };
}

export const childElements = (parent: Tree.ParentNode): Tree.Element[] =>
  parent.childNodes.filter(defaultTreeAdapter.isElementNode);

function summarize(document: Tree.Document, origin: number): DocumentStart {
  const doctype = document.childNodes.find(defaultTreeAdapter.isDocumentTypeNode);
  const html = childElements(document)[0]!;
  const [head, body] = childElements(html) as [Tree.Element, Tree.Element?];
  const htmlTag = html.sourceCodeLocation?.startTag;
  const { startTag: headTag, endTag: headEndTag } = head.sourceCodeLocation ?? {};
  const afterDoctype = doctype?.sourceCodeLocation?.endOffset ?? origin;
  const top = (headTag ?? htmlTag)?.endOffset ?? afterDoctype;

  const ownTags = new Map<string, Tag[]>();
  const ownRanges = new Map<string, Range[]>();
  let afterCharset = top;
  let beforeLoading: number | undefined;
  let afterChildren = top;
  for (const element of childElements(head)) {
    const { startOffset: start, endOffset: end } = element.sourceCodeLocation!;
    afterChildren = end;
    if (!/^(title|base|meta|link|script|style|noscript)$/.test(element.tagName)) continue;
    const tag = toTag(element);
    append(ownTags, tag.identity, tag);
    append(ownRanges, tag.identity, { start, end });
    const section = sectionOf(tag.kind, tag.attributes);
    if (section === Section.charset) afterCharset = end;
    if (section >= Section.importMap) beforeLoading ??= start;
  }

  // A parser also puts in the head what stands between </head> and <body>.
  const end = Math.max(afterChildren, headEndTag?.startOffset ?? 0);
  return {
    html: toRootTag(html, afterDoctype),
    body: toRootTag(body, Math.max(end, headEndTag?.endOffset ?? 0)),
    ownTags,
    ownRanges,
    // Nothing may push the charset out of the first 1,024 bytes.
    anchors: {
      top,
      afterCharset,
      beforeLoading: Math.max(beforeLoading ?? end, afterCharset),
      end,
    },
    isDocument: !!(doctype ?? htmlTag ?? headTag),
  };
}

const attributesOf = (element: Tree.Element | undefined): Record<string, string> =>
  Object.fromEntries(element?.attrs.map(({ name, value }) => [name, value]) ?? []);

function toTag(element: Tree.Element): Tag {
  const { [MARK]: _mark, ...attributes } = attributesOf(element);
  const text = element.childNodes.find(defaultTreeAdapter.isTextNode)?.value;
  return createTag(element.tagName as ElementKind, attributes, text ?? '');
}

function toRootTag(element: Tree.Element | undefined, impliedAt: number): RootTag {
  const { startTag, attrs = {} } = element?.sourceCodeLocation ?? {};
  const ranges = new Map<string, Range>();
  const locations = Object.entries(attrs);
  locations.forEach(([name, { startOffset: start, endOffset }], at) => {
    // In `a="1"b="2"`, parse5 ends the first attribute at its name. One character can only be a space.
    const next = locations[at + 1]?.[1].startOffset ?? 0;
    const isCutShort = endOffset === start + name.length && next > endOffset + 1;
    ranges.set(name, { start, end: isCutShort ? next : endOffset });
  });
  const afterName = startTag && startTag.startOffset + '<html'.length;
  const afterAttributes = Math.max(afterName ?? 0, ...[...ranges.values()].map(({ end }) => end));
  return {
    isWritten: !!startTag,
    insertAt: startTag ? afterAttributes : impliedAt,
    values: attributesOf(element),
    ranges,
  };
}
