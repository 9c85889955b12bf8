// From `toStatic()` data to what is rendered. The data may have been stored, edited or written by hand.
import type { StaticHead } from '../../dispatcher/static-head';
import { toAttributes, toAttributeText, toValue } from '../../tags/attributes';
import { isRootAttribute } from '../../tags/identity';
import { MARK } from '../../tags/mark';
import { hasBody } from '../../tags/tag';
import type { ElementKind, RootKind } from '../../tags/tag';
import { describe, isObject, isRecord } from '../../tags/values';
import { makeBodySafe } from './safe-body';

/** An element to render. */
export interface HeadElement {
  kind: ElementKind;
  /** As they stand in the data. Whatever writes them out leaves out what is no attribute. */
  fields: Record<string, unknown>;
  /** Already unable to end its element. A title's text is still to be escaped. */
  text: string | undefined;
  depth: number;
  /** Known from the start only for a keyed tag; `identify` fills in the rest. */
  identity: string;
  /** The value of its `data-hoofd`, once marks.ts has been at it. */
  mark: string;
}

/** What the hooks of one page came to. */
export interface Head extends Record<RootKind, Record<string, string>> {
  /** In source order. */
  elements: HeadElement[];
  /** The depths of omitted tags, and of the attributes that several hook calls spoke of. */
  depths: Map<string, number>;
}

export const toHeadElement = (
  kind: ElementKind,
  fields: Record<string, unknown>,
  text: string | undefined,
  depth = 1,
  identity = '',
): HeadElement => ({ kind, fields, text, depth, identity, mark: '' });

export const omittedIn = (head: Head): string[] =>
  [...head.depths.keys()].filter((identity) => !isRootAttribute(identity));

export function readHead(caller: string, data: Partial<StaticHead>): Head {
  const isDispatcher = isObject(data) && 'toStatic' in data;
  if (isDispatcher || !isRecord(data)) {
    const given = isDispatcher ? 'the dispatcher itself' : describe(data);
    throw new TypeError(`kruin: ${caller} needs the result of toStatic(), but got ${given}.`);
  }
  return {
    elements: readElements(data),
    html: readRoot(data.htmlAttributes, data.lang),
    body: readRoot(data.bodyAttributes),
    depths: new Map((data as Partial<StaticHead>).hydration?.others),
  };
}

/** One of the data's lists, and how far it has been read. */
interface Cursor {
  kind: ElementKind;
  items: readonly unknown[];
  at: number;
}

const cursorOn = (kind: ElementKind, items: unknown): Cursor => ({
  kind,
  items: Array.isArray(items) ? items : [items],
  at: 0,
});

function readElements(data: Partial<StaticHead>): HeadElement[] {
  const title = toValue(data.title);
  const cursors = {
    title: cursorOn('title', title !== undefined && { ...data.titleAttributes }),
    base: cursorOn('base', data.base),
    meta: cursorOn('meta', data.metas),
    link: cursorOn('link', data.links),
    style: cursorOn('style', data.styles),
    script: cursorOn('script', data.scripts),
    noscript: cursorOn('noscript', data.noscripts),
  };
  const elements: HeadElement[] = [];

  function readNext(cursor: Cursor, depth?: number, identity?: string): void {
    const { kind } = cursor;
    const fields = cursor.items[cursor.at++];
    if (!isObject(fields)) return;
    const body = hasBody(kind) && toValue(fields.text);
    const text = kind === 'title' ? `${title}` : body ? makeBodySafe(kind, `${body}`) : undefined;
    elements.push(toHeadElement(kind, fields, text, depth, identity));
  }

  for (const element of data.hydration?.elements ?? []) {
    readNext(cursors[element[0]], element[1], element[2]);
  }
  for (const cursor of Object.values(cursors)) {
    while (cursor.at < cursor.items.length) readNext(cursor);
  }
  return elements;
}

function readRoot(given: unknown, lang?: unknown): Record<string, string> {
  const root: Record<string, string> = {};
  const attributes = isObject(given) ? toAttributes(given) : {};
  for (const name in attributes) {
    if (name !== MARK) root[name] = toAttributeText(attributes[name]!);
  }
  if (typeof lang === 'string') root.lang = lang;
  return root;
}
