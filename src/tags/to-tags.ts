import { toAttributes, toAttributeText, toValue } from './attributes';
import {
  blankTag,
  CHARSET,
  createTag,
  DEFAULT_TITLE,
  keyIdentity,
  rootIdentity,
  TITLE,
  TITLE_ATTRIBUTES,
  TITLE_TEMPLATE,
} from './identity';
import { makeInert } from './inert';
import type { HeadInput, ScriptInput } from './input';
import { hasBody, lowerCase, REFINE } from './tag';
import type { Attributes, ElementKind, Refine, RootKind, Tag, TagMap, Value } from './tag';
import { isObject, toList } from './values';

/** Translates what a hook call says into tags. It never throws; check.ts explains what it skips. */
export function toTags(inputs: unknown, nonce?: string): TagMap {
  const tags: TagMap = new Map();
  for (const input of toList(inputs)) {
    if (!isObject(input)) continue;
    addTitle(tags, input);
    addRootAttributes(tags, 'html', input.htmlAttributes);
    addText(tags, 'html', 'HTML|lang', toValue(input.lang) ?? toValue(input.language));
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

function addTag(tags: TagMap, tag: Tag, isSingle: boolean): void {
  const list = !isSingle && tags.get(tag.identity);
  tag.index = tags.size;
  if (list) list.push(tag);
  else tags.set(tag.identity, [tag]);
}

function addText(tags: TagMap, kind: Tag['kind'], identity: string, text: Value | undefined): void {
  if (text !== undefined) addTag(tags, blankTag(kind, identity, {}, text), true);
}

function addTitle(tags: TagMap, input: HeadInput): void {
  const { titleTemplate: template, titleAttributes } = input;
  addText(tags, 'title', TITLE, toValue(input.title));
  addText(tags, 'title', DEFAULT_TITLE, toValue(input.defaultTitle));
  if (typeof template === 'string' || typeof template === 'function') {
    const tag = blankTag('title', TITLE_TEMPLATE, {});
    tag.template = template;
    addTag(tags, tag, true);
  }
  if (isObject(titleAttributes)) {
    addTag(tags, blankTag('title', TITLE_ATTRIBUTES, toAttributes(titleAttributes)), true);
  }
}

function addRootAttributes(tags: TagMap, kind: RootKind, input: unknown): void {
  if (!isObject(input)) return;
  for (const [name, value] of Object.entries(toAttributes(input))) {
    const text = toAttributeText(value!);
    if (name !== 'class') addText(tags, kind, rootIdentity(kind, name), text);
    else
      text
        .match(/\S+/g)
        ?.forEach((token) => addText(tags, kind, rootIdentity(kind, `.${token}`), ''));
  }
}

function addElements(tags: TagMap, kind: ElementKind, inputs: unknown, nonce?: string): void {
  if (!inputs) return;
  // The last og:image, og:video and og:audio, which the details after them follow.
  const media: Record<string, Tag> = {};

  for (const input of toList(inputs)) {
    if (!isObject(input)) continue;
    const tag = toElementTag(kind, input, nonce);
    const natural = tag.identity;
    const isSingle = kind === 'base' || natural === CHARSET;
    const key = isSingle ? undefined : toValue(input.key);
    const described = tag.detail && key === undefined && media[natural];
    if (key !== undefined) tag.identity = keyIdentity(kind, `${key}`);
    if (described) tag.identity = described.identity;
    if (tag.detail === '') media[natural] = tag;

    if (saysSomething(tag) && (!described || saysSomething(described))) addTag(tags, tag, isSingle);
    // An empty list keeps the details of later hook calls away from the image that shows instead.
    else if (tag.detail === '' && !tags.has(tag.identity)) tags.set(tag.identity, []);
  }
}

function toElementTag(
  kind: ElementKind,
  input: ScriptInput & { [REFINE]?: Refine },
  nonce?: string,
): Tag {
  const attributes = toAttributes(input);
  if (kind === 'script' && input.module) attributes.type = 'module';
  if (nonce && (kind !== 'link' || /stylesheet|preload/.test(lowerCase(attributes.rel)))) {
    attributes.nonce ??= nonce;
  }
  const text = hasBody(kind) ? toValue(input.text) : undefined;
  const tag = createTag(kind, attributes, typeof text === 'string' ? makeInert(kind, text) : text);
  tag.omit = input.omit === true;
  if (input[REFINE]) tag.refine = input[REFINE];
  if (kind === 'script') {
    tag.onLoad = input.onLoad;
    tag.onError = input.onError;
  }
  return tag;
}

/** Whether a meta names what its content is about. */
export const hasSubject = (attributes: Attributes): boolean =>
  !!(attributes.name || attributes.property || attributes['http-equiv'] || attributes.itemprop);

function saysSomething({ kind, attributes, text, omit }: Tag): unknown {
  if (omit) return true;
  if (kind === 'meta') {
    return (attributes.content !== undefined && hasSubject(attributes)) || attributes.charset;
  }
  if (kind === 'link') return attributes.href || attributes.imagesrcset;
  if (kind === 'base') return attributes.href || attributes.target;
  return text || (kind === 'script' && (attributes.src || attributes.id));
}
