import { isKeyed, shownAs, TITLE } from '../tags/identity';
import { MARK } from '../tags/mark';
import type { Attributes, Tag } from '../tags/tag';
import { compareIdentities } from './queues';
import type { Entry, Queues } from './queues';
import { partsOf, resolve } from './resolve';
import type { Hydration, StaticAttributes, StaticHead, TagList } from './static-head';
import { resolveTitleAttributes } from './title';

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
    hydration: { version: 1, depths: [], omitted: [], keys: [], order: [] },
  };
  const identities = [...queues.keys()]
    .filter((identity) => shownAs(identity) !== TITLE)
    .sort((a, b) => compareIdentities(queues, a, b));

  for (const identity of [TITLE, ...identities]) {
    const tags = resolve(queues, identity);
    for (const tag of tags) addTag(head, tag);
    if (!tags.length && queues.get(identity)?.some((entry) => omits(entry, identity))) {
      head.hydration.omitted.push(identity);
    }
    const depth = committedDepth(queues, identity);
    if (depth > 1) head.hydration.depths.push([identity, depth]);
  }
  return head;
}

const omits = (entry: Entry, identity: string): boolean =>
  entry.tags.get(identity)!.some((tag) => tag.omit && !tag.detail);

function addTag(head: Snapshot, { kind, identity, attributes, text }: Tag): void {
  if (kind === 'title') {
    head.title = `${text}`;
  } else if (kind === 'base') {
    head.base = toStaticAttributes(attributes);
  } else if (kind === 'html' || kind === 'body') {
    addRootAttribute(head[`${kind}Attributes`], identity.slice(kind.length + 1), `${text}`);
    if (identity === 'html|lang') head.lang = `${text}`;
  } else {
    const list = LIST_OF[kind];
    const tag = toStaticAttributes(attributes);
    if (text !== undefined) tag.text = `${text}`;
    if (kind === 'link') tag[MARK] = '1';
    if (isKeyed(identity)) head.hydration.keys.push([list, head[list].length, identity]);
    if (kind !== 'meta' && kind !== 'noscript') head.hydration.order.push(list);
    head[list].push(tag);
  }
}

const LIST_OF: Record<'meta' | 'link' | 'script' | 'style' | 'noscript', TagList> = {
  meta: 'metas',
  link: 'links',
  script: 'scripts',
  style: 'styles',
  noscript: 'noscripts',
};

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

/**
 * The depth that the browser can be expected to reach. A server renders a component that suspends
 * more than once and cannot tell, so repeats of the winner are not counted.
 */
function committedDepth(queues: Queues, identity: string): number {
  let depth = 0;
  for (const part of partsOf(identity)) {
    const queue = queues.get(part) ?? [];
    let length = queue.length;
    while (length > 1 && sayTheSame(queue[length - 1]!, queue[length - 2]!, part)) length--;
    depth += length;
  }
  return depth;
}

function sayTheSame(a: Entry, b: Entry, identity: string): boolean {
  const these = a.tags.get(identity)!;
  const those = b.tags.get(identity)!;
  return these.length === those.length && these.every((tag, at) => isSameTag(tag, those[at]!));
}

const isSameTag = (a: Tag, b: Tag): boolean =>
  a.text === b.text &&
  a.omit === b.omit &&
  String(a.template) === String(b.template) &&
  Object.keys(a.attributes).every((name) => a.attributes[name] === b.attributes[name]);
