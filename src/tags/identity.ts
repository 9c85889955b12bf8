// Which tags are the same tag. Identities are written into server HTML and `toStatic()` data,
// so their spelling is a stored format: see docs/contributing.md.
import { isCode, lowerCase } from './tag';
import type { Attributes, ElementKind, Tag, Value } from './tag';

export const TITLE = 'title';
export const TITLE_TEMPLATE = 'title|template';
export const DEFAULT_TITLE = 'title|default';
export const TITLE_ATTRIBUTES = 'title|attributes';
export const CHARSET = 'charset';
export const VIEWPORT = 'meta||viewport';

/** Begins the identity of a data script that is known by its text alone. */
export const NAMELESS_DATA = 'data|';

/** Builds a tag with the identity that its content gives it. Hooks, pages and templates all use it. */
export function createTag(kind: ElementKind, attributes: Attributes, text?: Value): Tag {
  const tag: Tag = { kind, identity: kind, attributes, text, detail: undefined };
  if (kind === 'meta') identifyMeta(tag);
  else if (kind === 'link') tag.identity = linkIdentity(attributes);
  else if (kind !== 'title' && kind !== 'base') tag.identity = bodyIdentity(tag);
  return tag;
}

function identifyMeta(tag: Tag): void {
  const { name, property, itemprop, media = '', charset, 'http-equiv': equiv } = tag.attributes;
  const namespace = name || property ? 'meta' : equiv ? 'equiv' : 'itemprop';
  const subject = lowerCase(name || property || equiv || itemprop);
  const openGraphMedia = /^(og:(?:image|video|audio))(:.+)/.exec(subject);
  tag.detail = openGraphMedia?.[2];
  tag.identity = charset ? CHARSET : `${namespace}|${media}|${openGraphMedia?.[1] ?? subject}`;
}

function linkIdentity(attributes: Attributes): string {
  const { href = attributes.imagesrcset, hreflang, media = '', sizes = '', type = '' } = attributes;
  const rel = lowerCase(attributes.rel).replace('shortcut ', '');
  if (rel === 'canonical' || rel === 'manifest') return rel;
  if (rel.includes('icon')) return `icon|${rel}|${sizes}|${type}|${media}`;
  if (hreflang) return `hreflang|${rel}|${type}|${lowerCase(hreflang)}`;
  return `link|${rel}|${media}|${href}`;
}

function bodyIdentity(tag: Tag): string {
  const { id, src } = tag.attributes;
  if (id) return `${tag.kind}|id|${id}`;
  if (src) return `${tag.kind}|src|${src}`;
  return (tag.kind === 'script' && !isCode(tag) ? NAMELESS_DATA : `${tag.kind}|text|`) + tag.text;
}

/** The identity of a keyed tag. It holds a hash, because a key is never written to the page. */
export function keyIdentity(kind: ElementKind, key: string): string {
  let hash = 1;
  // The modulus is a 40-bit prime, so the product stays an exact integer.
  for (const character of key) hash = (hash * 8191 + character.codePointAt(0)!) % 1099511627689;
  return `key|${kind}|${hash}`;
}

export const isKeyed = (identity: string): boolean => identity.startsWith('key|');

/** Root attributes are `html|lang` or `body|id`; each class is one of its own, `body|.dark`. */
export const isRootAttribute = (identity: string): boolean => /^(html|body)\|/.test(identity);

/** The identity under which a queue shows: the parts of the title make one element. */
export const shownAs = (identity: string): string =>
  identity.startsWith(TITLE) ? TITLE : identity;
