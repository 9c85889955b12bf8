// One pass over a whole template, for the places that `createTemplate` asks about.
import { defaultTreeAdapter, html as spec } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { hideByteOrderMark } from './document-reader';
import type { Range } from './document-start';
import { LimitedParser } from './limited-parser';

export interface Outline {
  /** The first of each possible outlet, by `<!--comment-->` or `#id`, or else why it is none. */
  outlets: Map<string, Range | string>;
  /** Where the app's HTML would not be read as HTML: in a tag, a comment, a script and so on. */
  closedToApp: Range[];
  /** What tools wrote and nobody reads as text: code, drawings, comments and `data:` addresses. */
  notProse: Range[];
  /** The last one written. If an element has swallowed the rest of the file, it is this one. */
  lastElement: Tree.Element | undefined;
  /** Where the `<body>` tag stands, if it is written. */
  bodyStart: number | undefined;
}

/** Elements whose content is not shown as HTML. */
const OPAQUE = /^(iframe|noscript|script|style|template|textarea|title)$/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export const commentName = (data: string): string => `<!--${data.trim()}-->`;

const toRange = ({ startOffset: start, endOffset: end }: Token.Location): Range => ({ start, end });

export function outline(html: string): Outline {
  const parser = new LimitedParser('createTemplate');
  parser.tokenizer.write(hideByteOrderMark(html), true);
  const found: Outline = {
    outlets: new Map(),
    closedToApp: [],
    notProse: [],
    lastElement: undefined,
    bodyStart: undefined,
  };
  visit(parser.document, found);
  // A parser moves what strays into a table.
  for (const ranges of [found.closedToApp, found.notProse])
    ranges.sort((a, b) => a.start - b.start);
  return found;
}

function visit(parent: Tree.ParentNode, found: Outline): void {
  for (const node of parent.childNodes) {
    if (defaultTreeAdapter.isCommentNode(node)) {
      const range = toRange(node.sourceCodeLocation!);
      addOutlet(found, commentName(node.data), range);
      found.closedToApp.push(range);
      found.notProse.push(range);
    } else if (defaultTreeAdapter.isElementNode(node)) {
      if (node.sourceCodeLocation) addElement(found, node, node.sourceCodeLocation);
      visit(node, found);
    }
  }
}

function addOutlet({ outlets }: Outline, name: string, outlet: Range | string): void {
  if (!outlets.has(name)) outlets.set(name, outlet);
}

function addElement(found: Outline, element: Tree.Element, location: Token.ElementLocation): void {
  const { tagName, attrs } = element;
  const startTag = location.startTag ?? location;
  found.lastElement = element;
  if (tagName === 'body') found.bodyStart = location.startOffset;
  found.closedToApp.push(toRange(OPAQUE.test(tagName) ? location : startTag));
  if (/^(script|style|svg)$/.test(tagName)) found.notProse.push(toRange(location));
  // Drawing tools name their layers "root", and sprites their icons "app".
  const isHtml = element.namespaceURI === spec.NS.HTML;
  for (const { name, value } of attrs) {
    if (name === 'id' && isHtml) addOutlet(found, `#${value}`, toOutlet(element, startTag));
    if (value.startsWith('data:')) found.notProse.push(toRange(location.attrs?.[name] ?? startTag));
  }
}

/** White space and comments only keep the app's place, and go, since they could disturb hydration. */
function toOutlet(element: Tree.Element, { endOffset: start }: Token.Location): Range | string {
  const { tagName, childNodes, sourceCodeLocation } = element;
  if (OPAQUE.test(tagName) || VOID.test(tagName)) {
    return `is a <${tagName}>, which cannot hold the app. Use a <div>`;
  }
  const isEmpty = childNodes.every((node) =>
    defaultTreeAdapter.isTextNode(node)
      ? !node.value.trim()
      : defaultTreeAdapter.isCommentNode(node),
  );
  if (!isEmpty) return 'is not empty. Put <!--app-html--> in it';
  return { start, end: sourceCodeLocation!.endTag?.startOffset ?? start };
}
