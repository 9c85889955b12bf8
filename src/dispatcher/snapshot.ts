import { committedDepth } from '../resolver/depth';
import { inSourceOrder } from '../resolver/queues';
import type { Queues } from '../resolver/queues';
import { resolve } from '../resolver/resolve';
import { resolveTitleAttributes } from '../resolver/title';
import { isKeyed, rootAttributeName, shownAs, TITLE } from '../tags/identity';
import { MARK } from '../tags/mark';
import type { Attributes, Tag } from '../tags/tag';
import type { Hydration, StaticAttributes, StaticHead } from './static-head';

type Snapshot = StaticHead & { hydration: Hydration };

/** The winners of all queues as plain data, in source order. */
export function snapshot(queues: Queues): StaticHead {
  const head: Snapshot = {
    metas: [],
    links: [],
    scripts: [],
    styles: [],
    noscripts: [],
    htmlAttributes: {},
    bodyAttributes: {},
    titleAttributes: toStaticAttributes(resolveTitleAttributes(queues)),
    hydration: { version: 1, elements: [], others: [] },
  };
  addWinners(head, queues, TITLE);
  for (const identity of inSourceOrder(queues, queues.keys())) {
    if (shownAs(identity) !== TITLE) addWinners(head, queues, identity);
  }
  return head;
}

function addWinners(head: Snapshot, queues: Queues, identity: string): void {
  const tags = resolve(queues, identity);
  const depth = committedDepth(queues, identity);
  for (const tag of tags) addTag(head, tag, depth);
  const isOmitted =
    !tags.length &&
    queues
      .get(identity)
      ?.some((entry) => entry.tags.get(identity)!.some(({ omit, detail }) => omit && !detail));
  if (isOmitted) head.hydration.others.push([identity, depth]);
}

function addTag(head: Snapshot, { kind, identity, attributes, text }: Tag, depth: number): void {
  const { elements, others } = head.hydration;
  if (kind === 'html' || kind === 'body') {
    const name = rootAttributeName(identity);
    addRootAttribute(kind === 'html' ? head.htmlAttributes : head.bodyAttributes, name, `${text}`);
    if (kind === 'html' && name === 'lang') head.lang = `${text}`;
    if (depth > 1) others.push([identity, depth]);
    return;
  }
  elements.push(isKeyed(identity) ? [kind, depth, identity] : [kind, depth]);
  // Only a script's values can be other than text.
  const tag =
    kind === 'script' ? toStaticAttributes(attributes) : ({ ...attributes } as StaticAttributes);
  if (text !== undefined) tag.text = `${text}`;
  if (kind === 'link') tag[MARK] = '1';

  if (kind === 'meta') head.metas.push(tag);
  else if (kind === 'link') head.links.push(tag);
  else if (kind === 'title') head.title = `${text}`;
  else if (kind === 'base') head.base = tag;
  else head[`${kind}s`].push(tag);
}

function addRootAttribute(attributes: Record<string, string>, name: string, value: string): void {
  if (name[0] !== '.') attributes[name] = value;
  else attributes.class = (attributes.class ? `${attributes.class} ` : '') + name.slice(1);
}

function toStaticAttributes(attributes: Attributes): StaticAttributes {
  const copy: StaticAttributes = {};
  for (const name in attributes) {
    const value = attributes[name];
    copy[name] = value === true || `${value}`;
  }
  return copy;
}
