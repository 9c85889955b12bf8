// One pass over a whole template, for the places that `createTemplate` asks about.
import { defaultTreeAdapter, parse } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { hideByteOrderMark } from './document-reader';
import type { Range } from './document-start';

/** Browsers stop nesting here, and parsing deeper takes quadratic time. */
const DEEPEST_NESTING = 512;

export interface Outline {
  /** The first of each possible outlet, by `<!--comment-->` or `#id`. `undefined` if it is not empty. */
  outlets: Map<string, Range | undefined>;
  scripts: Range[];
  /** The last one written. If an element has swallowed the rest of the file, it is this one. */
  lastElement: Tree.Element | undefined;
  /** Where the `<body>` tag stands, if it is written. */
  bodyStart: number | undefined;
}

export const commentName = (data: string): string => `<!--${data.trim()}-->`;

export function outline(html: string): Outline {
  let depth = 0;
  const document = parse(hideByteOrderMark(html), {
    sourceCodeLocationInfo: true,
    treeAdapter: {
      ...defaultTreeAdapter,
      onItemPop: () => void depth--,
      onItemPush() {
        if (++depth <= DEEPEST_NESTING) return;
        throw new RangeError(
          `kruin: createTemplate: elements nest deeper than the limit of ${DEEPEST_NESTING}.`,
        );
      },
    },
  });
  const found: Outline = {
    outlets: new Map(),
    scripts: [],
    lastElement: undefined,
    bodyStart: undefined,
  };
  visit(document, found);
  return found;
}

function visit(parent: Tree.ParentNode, found: Outline): void {
  const addOutlet = (name: string, range: Range | undefined): void => {
    if (!found.outlets.has(name)) found.outlets.set(name, range);
  };
  for (const node of parent.childNodes) {
    const location = node.sourceCodeLocation;
    const range = location ? { start: location.startOffset, end: location.endOffset } : undefined;
    if (defaultTreeAdapter.isCommentNode(node)) addOutlet(commentName(node.data), range);
    if (!defaultTreeAdapter.isElementNode(node)) continue;
    if (location) found.lastElement = node;
    const id = node.attrs.find(({ name }) => name === 'id');
    if (id) addOutlet(`#${id.value}`, emptyContentOf(node));
    if (node.tagName === 'script' && range) found.scripts.push(range);
    if (node.tagName === 'body') found.bodyStart = location?.startOffset;
    visit(node, found);
  }
}

/** White space counts as empty and is replaced, since it would disturb hydration. */
function emptyContentOf({ childNodes, sourceCodeLocation }: Tree.Element): Range | undefined {
  const { startTag, endTag } = sourceCodeLocation ?? {};
  const isEmpty = childNodes.every(
    (node) => defaultTreeAdapter.isTextNode(node) && !node.value.trim(),
  );
  if (!startTag || !isEmpty) return undefined;
  return { start: startTag.endOffset, end: endTag?.startOffset ?? startTag.endOffset };
}
