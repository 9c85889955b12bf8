import { toAttributes, toAttributeText, toValue } from './attributes';
import {
  CHARSET,
  createTag,
  DEFAULT_TITLE,
  keyIdentity,
  TITLE,
  TITLE_ATTRIBUTES,
  TITLE_TEMPLATE,
} from './identity';
import { makeInert } from './inert';
import type { HeadInput, ScriptInput } from './input';
import { lowerCase, REFINE } from './tag';
import type { Attributes, ElementKind, Refine, RootKind, Tag, TagMap } from './tag';

/** Head input, or several in a row when the order of tags across fields matters. */
export type HeadInputs = HeadInput | readonly HeadInput[];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const toList = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T];

/** Translates what a hook call says into tags. It never throws; check.ts explains what it skips. */
export function toTags(inputs: unknown, nonce?: string): TagMap {
  const tags: TagMap = new Map();
  for (const input of toList(inputs)) {
    if (!isObject(input)) continue;
    addTitle(tags, input);
    addRootAttributes(tags, 'html', input.htmlAttributes);
    const lang = toValue(input.lang) ?? toValue(input.language);
    if (lang !== undefined) addRootAttributes(tags, 'html', { lang });
    addRootAttributes(tags, 'body', input.bodyAttributes);
    addElements(tags, 'base', input.base);
    addElements(tags, 'meta', input.metas);
    addElements(tags, 'link', input.links, nonce);
    addElements(tags, 'style', input.styles, nonce);
    addElements(tags, 'script', input.scripts, nonce);
    addElements(tags, 'noscript', input.noscripts);
  }
  return tags;
}

function setOnly(tags: TagMap, kind: Tag['kind'], identity: string, content: Partial<Tag>): void {
  tags.set(identity, [{ kind, identity, attributes: {}, index: tags.size, ...content }]);
}

function addTitle(tags: TagMap, input: HeadInput): void {
  const { titleTemplate: template, titleAttributes } = input;
  const title = toValue(input.title);
  const defaultTitle = toValue(input.defaultTitle);
  if (title !== undefined) setOnly(tags, 'title', TITLE, { text: title });
  if (defaultTitle !== undefined) setOnly(tags, 'title', DEFAULT_TITLE, { text: defaultTitle });
  if (typeof template === 'string' || typeof template === 'function') {
    setOnly(tags, 'title', TITLE_TEMPLATE, { template });
  }
  if (isObject(titleAttributes)) {
    setOnly(tags, 'title', TITLE_ATTRIBUTES, { attributes: toAttributes(titleAttributes) });
  }
}

function addRootAttributes(tags: TagMap, kind: RootKind, input: unknown): void {
  if (!isObject(input)) return;
  for (const [name, value] of Object.entries(toAttributes(input))) {
    const text = toAttributeText(value!);
    if (name === 'class') {
      for (const token of text.match(/\S+/g) ?? []) {
        setOnly(tags, kind, `${kind}|.${token}`, { text: '' });
      }
    } else {
      setOnly(tags, kind, `${kind}|${name}`, { text });
    }
  }
}

function addElements(tags: TagMap, kind: ElementKind, inputs: unknown, nonce?: string): void {
  if (!inputs) return;
  // For each natural identity, where the details that follow go: nowhere after an og:image
  // that says nothing, and to the key of one that has a key.
  let detailsGoTo: Map<string, string | undefined> | undefined;

  for (const input of toList(inputs)) {
    if (!isObject(input)) continue;
    const tag = toElementTag(kind, input, nonce);
    const natural = tag.identity;
    const isSingle = kind === 'base' || natural === CHARSET;
    const key = toValue(input.key);
    let identity: string | undefined =
      key === undefined || isSingle ? natural : keyIdentity(kind, `${key}`);
    const speaks = tag.omit || saysSomething(tag);

    if (tag.detail) {
      if (key === undefined && detailsGoTo?.has(natural)) identity = detailsGoTo.get(natural);
    } else if (/^meta\|\|og:(image|video|audio)$/.test(natural)) {
      (detailsGoTo ??= new Map()).set(natural, speaks ? identity : undefined);
      // An empty list keeps details from later hook calls away from the image that shows instead.
      if (!speaks && !tags.has(identity)) tags.set(identity, []);
    }
    if (!speaks || !identity) continue;

    tag.identity = identity;
    tag.index = tags.size;
    const list = tags.get(identity);
    if (list && !isSingle) list.push(tag);
    else tags.set(identity, [tag]);
  }
}

function toElementTag(kind: ElementKind, input: ScriptInput, nonce?: string): Tag {
  const attributes = toAttributes(input);
  if (kind === 'script' && input.module) attributes.type = 'module';
  if (nonce && (kind !== 'link' || /stylesheet|preload/.test(lowerCase(attributes.rel)))) {
    attributes.nonce ??= nonce;
  }
  const text = /script|style/.test(kind) ? toValue(input.text) : undefined;
  const tag = createTag(kind, attributes, typeof text === 'string' ? makeInert(kind, text) : text);
  tag.omit = input.omit === true;
  tag.refine = (input as { [REFINE]?: Refine })[REFINE];
  if (kind === 'script') {
    tag.onLoad = input.onLoad;
    tag.onError = input.onError;
  }
  return tag;
}

/** Whether a meta names what its content is about. */
export const hasSubject = (attributes: Attributes): boolean =>
  !!(attributes.name || attributes.property || attributes['http-equiv'] || attributes.itemprop);

function saysSomething({ kind, attributes, text }: Tag): unknown {
  if (kind === 'meta') {
    return attributes.charset || (attributes.content !== undefined && hasSubject(attributes));
  }
  if (kind === 'link') return attributes.href || attributes.imagesrcset;
  if (kind === 'base') return attributes.href || attributes.target;
  return text || (kind === 'script' && (attributes.src || attributes.id));
}
