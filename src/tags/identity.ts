// Which tags are the same tag. The identity of a named meta, by far the most common tag, is simply
// its name in lower case; all others hold capitals, so they cannot be taken for one.
// Identities are written into server HTML and `toStatic()` data, so their spelling is a stored format.
import { isCode, lowerCase } from './tag';
import type { Attributes, ElementKind, RootKind, Tag, Value } from './tag';

export const TITLE = 'TITLE';
export const TITLE_TEMPLATE = 'TITLE|template';
export const DEFAULT_TITLE = 'TITLE|default';
export const TITLE_ATTRIBUTES = 'TITLE|attributes';
export const CHARSET = 'CHARSET';

/** Begins the identity of a data script that is known by its text alone. */
export const NAMELESS_DATA = 'DATA|';

/** Sets the common fields at once, so that nearly all tags have one shape and are read fast. */
export const blankTag = (
  kind: Tag['kind'],
  identity: string,
  attributes: Attributes,
  text?: Value,
): Tag => ({ kind, identity, attributes, text, detail: undefined, index: 0, omit: false });

/** Builds a tag with the identity that its content gives it. Hooks, pages and templates all use it. */
export function createTag(kind: ElementKind, attributes: Attributes, text?: Value): Tag {
  const tag = blankTag(kind, '', attributes, text);
  if (kind === 'meta') identifyMeta(tag);
  else if (kind === 'link') tag.identity = `LINK|${describeLink(attributes)}`;
  else tag.identity = identifyOther(tag);
  return tag;
}

function identifyMeta(tag: Tag): void {
  const { name, property, itemprop, media, charset, 'http-equiv': equiv } = tag.attributes;
  let subject = lowerCase(name || property || equiv || itemprop);
  const openGraph = subject[2] === ':' && /^(og:(?:image|video|audio))(:.+|)$/.exec(subject);
  if (openGraph) [, subject, tag.detail] = openGraph as string[] as [string, string, string];
  if (!name && !property) subject = `${equiv ? 'EQUIV' : 'ITEMPROP'}|${subject}`;
  tag.identity = charset ? CHARSET : media ? `${subject}|MEDIA|${media}` : subject;
}

function describeLink(attributes: Attributes): string {
  const { href = attributes.imagesrcset, hreflang, media = '', sizes = '', type = '' } = attributes;
  const rel = lowerCase(attributes.rel);
  if (rel === 'canonical' || rel === 'manifest') return rel;
  if (rel.includes('icon')) return `${rel.replace('shortcut ', '')}|${sizes}|${type}|${media}`;
  if (hreflang) return `${rel}|${type}|HREFLANG|${lowerCase(hreflang)}`;
  return `${rel}|${media}|${href}`;
}

function identifyOther(tag: Tag): string {
  const { kind, attributes, text } = tag;
  const prefix = kind.toUpperCase();
  if (kind === 'title' || kind === 'base') return prefix;
  if (attributes.id) return `${prefix}|id|${attributes.id}`;
  if (attributes.src) return `${prefix}|src|${attributes.src}`;
  return (kind === 'script' && !isCode(tag) ? NAMELESS_DATA : `${prefix}|text|`) + text;
}

/** The identity of a keyed tag. It holds a hash, because a key is never written to the page. */
export function keyIdentity(kind: ElementKind, key: string): string {
  let hash = 1;
  // The modulus is a 40-bit prime, so the product stays an exact integer.
  for (const character of key) hash = (hash * 8191 + character.codePointAt(0)!) % 1099511627689;
  return `KEY|${kind}|${hash}`;
}

export const isKeyed = (identity: string): boolean => identity.startsWith('KEY|');

/** The identity of a root's attribute. Each class has one of its own, with `.name` as the name. */
export const rootIdentity = (kind: RootKind, name: string): string =>
  `${kind.toUpperCase()}|${name}`;

/** The name within a root identity. */
export const rootAttributeName = (identity: string): string => identity.slice('HTML|'.length);

export const isRootAttribute = (identity: string): boolean => /^(HTML|BODY)\|/.test(identity);

/** The identity under which a queue shows: the parts of the title make one element. */
export const shownAs = (identity: string): string =>
  identity.startsWith(TITLE) ? TITLE : identity;
