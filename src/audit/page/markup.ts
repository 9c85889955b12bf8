// The head tags of a page, wherever the HTML parser puts them.
import { defaultTreeAdapter, html as spec } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { parseLeniently } from '../../server/merge/limited-parser';

export interface PageTag {
  name: string;
  attributes: Record<string, string>;
  text: string;
  isInHead: boolean;
}

export interface Markup {
  tags: PageTag[];
  lang: string | undefined;
  /** Without a doctype, an `<html>`, a `<head>`, a `<body>` or a title. */
  isFragment: boolean;
  /** Whether unclosed elements piled up, so that the end of the page was not read. */
  isTooDeep: boolean;
  /** What began the body and on which line, if that was not a `<body>` tag. */
  intruder: string | undefined;
}

const TAG_NAMES = ['title', 'meta', 'link', 'script'];

/** Each tag that the audit reads has one of these in its start tag. */
const SIGNS = /<(?:title|meta|link|body)|ld\+json/gi;

/** parse5 searches the open elements for most tags, so its time grows with the square of the depth. */
const DEEPEST = 512;

/** parse5 can be stopped only by throwing. */
const STOP = Symbol();

/** Parses up to the first element after the last sign of a head tag, which spares most bodies. */
function parseStart(html: string): { document: Tree.Document; isTooDeep: boolean } {
  let lastSign = 0;
  for (const { index } of html.matchAll(SIGNS)) lastSign = index;
  const document = defaultTreeAdapter.createDocument();
  let depth = 0;
  let elements = 0;
  let isTooDeep = false;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => document,
    // A repeated <html> or <body> adds its attributes, and each would copy all before it.
    adoptAttributes: (root, attributes) =>
      defaultTreeAdapter.adoptAttributes(
        root,
        attributes.filter(({ name }) => name === 'lang'),
      ),
    onItemPop: () => void depth--,
    onItemPush({ sourceCodeLocation }) {
      if (sourceCodeLocation && sourceCodeLocation.startOffset > lastSign) throw STOP;
      // Each paragraph opens every unclosed <b> anew, so elements can also outnumber characters.
      isTooDeep = ++depth > DEEPEST || ++elements > html.length + DEEPEST;
      if (isTooDeep) throw STOP;
    },
  };
  try {
    // Crawlers of link previews run no scripts, so what a <noscript> holds is markup to them.
    parseLeniently(html, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
  } catch (thrown) {
    if (thrown !== STOP) throw thrown;
  }
  return { document, isTooDeep };
}

const childrenOf = (parent: Tree.ParentNode | undefined): Tree.Element[] =>
  parent?.childNodes.filter(defaultTreeAdapter.isElementNode) ?? [];

const attributesOf = (element: Tree.Element | undefined): Record<string, string> =>
  Object.fromEntries(element?.attrs.map(({ name, value }) => [name, value]) ?? []);

function* tagsIn(parent: Tree.Element | undefined, isInHead: boolean): Iterable<PageTag> {
  const stack = childrenOf(parent).reverse();
  for (let element = stack.pop(); element; element = stack.pop()) {
    // An SVG's <title> is a tooltip.
    if (element.namespaceURI !== spec.NS.HTML) continue;
    const name = element.tagName;
    if (TAG_NAMES.includes(name)) {
      const attributes = attributesOf(element);
      // A refresh for visitors without scripts does not make the page a redirect.
      if (element.parentNode?.nodeName === 'noscript' && attributes['http-equiv']) continue;
      const text = element.childNodes.filter(defaultTreeAdapter.isTextNode)[0]?.value ?? '';
      yield { name, attributes, text, isInHead };
    }
    for (const child of childrenOf(element).reverse()) stack.push(child);
  }
}

function describe(node: Tree.ChildNode): string {
  const line = node.sourceCodeLocation ? ` on line ${node.sourceCodeLocation.startLine}` : '';
  if (!defaultTreeAdapter.isTextNode(node)) return `<${node.nodeName}>${line}`;
  // Most often the byte-order mark of an included file.
  return `${/^[\s\p{Cf}]/u.test(node.value) ? 'an invisible character' : 'text'}${line}`;
}

export function readMarkup(html: string): Markup {
  const { document, isTooDeep } = parseStart(html);
  const [root] = childrenOf(document);
  const [head, body] = childrenOf(root);
  const tags = [...tagsIn(head, true), ...tagsIn(body, false)];
  const first = body?.sourceCodeLocation ? undefined : body?.childNodes[0];
  return {
    tags,
    lang: attributesOf(root).lang,
    isFragment:
      !document.childNodes.some(defaultTreeAdapter.isDocumentTypeNode) &&
      ![root, head, body].some((element) => element?.sourceCodeLocation) &&
      !tags.some(({ name, isInHead }) => name === 'title' || (name === 'meta' && isInHead)),
    isTooDeep,
    intruder: first && describe(first),
  };
}
