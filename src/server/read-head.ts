// From `toStatic()` data back to tags. The data may have been stored, edited or written by hand.
import type { StaticHead, TagList } from '../dispatcher/static-head';
import { toAttributes, toAttributeText, toValue } from '../tags/attributes';
import { describe } from '../tags/check';
import { createTag } from '../tags/identity';
import { MARK } from '../tags/mark';
import type { Attributes, ElementKind, RootKind, Tag } from '../tags/tag';
import { isObject } from '../tags/to-tags';
import { makeBodySafe } from './safe-body';

/** What the hooks of one page came to. */
export interface Head {
  /** In source order. */
  tags: Tag[];
  html: Record<string, string>;
  body: Record<string, string>;
  depths: Map<string, number>;
  omitted: readonly string[];
}

const KIND_OF: Record<TagList, ElementKind> = {
  metas: 'meta',
  links: 'link',
  styles: 'style',
  scripts: 'script',
  noscripts: 'noscript',
};

export function readHead(caller: string, data: Partial<StaticHead>): Head {
  if (!isObject(data) || Array.isArray(data) || 'toStatic' in data) {
    const given = isObject(data) && 'toStatic' in data ? 'the dispatcher itself' : describe(data);
    throw new TypeError(`kruin: ${caller} needs the result of toStatic(), but got ${given}.`);
  }
  const { hydration, base } = data as Partial<StaticHead>;
  const tags: Tag[] = [];
  const title = toValue(data.title);
  if (title !== undefined)
    tags.push(createTag('title', readAttributes(data.titleAttributes), title));
  if (isObject(base)) tags.push(createTag('base', readAttributes(base)));

  const lists = {
    metas: readList(data, 'metas'),
    links: readList(data, 'links'),
    styles: readList(data, 'styles'),
    scripts: readList(data, 'scripts'),
    noscripts: readList(data, 'noscripts'),
  };
  for (const [list, index, identity] of hydration?.keys ?? []) {
    const tag = lists[list][index];
    if (tag) tag.identity = identity;
  }

  const taken = { metas: 0, links: 0, styles: 0, scripts: 0, noscripts: 0 };
  const take = (list: TagList): void => {
    const tag = lists[list][taken[list]++];
    if (tag) tags.push(tag);
  };
  const takeRest = (list: TagList): void => {
    while (taken[list] < lists[list].length) take(list);
  };
  takeRest('metas');
  hydration?.order.forEach(take);
  (['links', 'styles', 'scripts', 'noscripts'] as const).forEach(takeRest);

  return {
    tags,
    html: readRoot(data, 'html'),
    body: readRoot(data, 'body'),
    depths: new Map(hydration?.depths),
    omitted: hydration?.omitted ?? [],
  };
}

function readAttributes(input: unknown): Attributes {
  if (!isObject(input)) return {};
  if (!(MARK in input)) return toAttributes(input);
  const { [MARK]: _mark, ...rest } = input;
  return toAttributes(rest);
}

function readList(data: Partial<StaticHead>, list: TagList): (Tag | undefined)[] {
  const kind = KIND_OF[list];
  const inputs: unknown = data[list];
  if (!Array.isArray(inputs)) return [];
  return inputs.map((input: unknown) => {
    if (!isObject(input)) return undefined;
    const text = kind === 'meta' || kind === 'link' ? undefined : toValue(input.text);
    return createTag(kind, readAttributes(input), text && makeBodySafe(kind, `${text}`));
  });
}

function readRoot(data: Partial<StaticHead>, kind: RootKind): Record<string, string> {
  const root: Record<string, string> = {};
  for (const [name, value] of Object.entries(readAttributes(data[`${kind}Attributes`]))) {
    root[name] = toAttributeText(value!);
  }
  if (kind === 'html' && typeof data.lang === 'string') root.lang = data.lang;
  return root;
}
