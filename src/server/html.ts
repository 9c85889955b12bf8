// Tags as HTML. Every value is escaped here, and nowhere else.
import { makeInert } from '../tags/inert';
import type { Attributes, Tag } from '../tags/tag';

// A parser turns a literal carriage return into a line feed.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
};

const NEEDS_ESCAPE = /[&"<>\r]/;

const escapeHtml = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? text.replace(/[&"<>\r]/g, (character) => ENTITIES[character]!) : text;

/** Each attribute with a space before it. */
export function attributesToHtml(attributes: Attributes): string {
  let html = '';
  for (const name in attributes) {
    const value = attributes[name];
    html += value === true ? ` ${name}` : ` ${name}="${escapeHtml(`${value}`)}"`;
  }
  return html;
}

export function tagToHtml({ kind, attributes, text = '' }: Tag): string {
  const start = `<${kind}${attributesToHtml(attributes)}>`;
  if (kind === 'meta' || kind === 'link' || kind === 'base') return start;
  return `${start}${kind === 'title' ? escapeHtml(`${text}`) : text}</${kind}>`;
}

// The markup that a noscript may keep: whole tags of elements that cannot swallow what follows
// them, and styles and iframes that are closed.
const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*\s*`;
const HARMLESS = 'a|b|br|div|em|h[1-6]|i|img|li|link|meta|p|small|span|strong|ul';
const MARKUP_OR_BRACKET = /* @__PURE__ */ new RegExp(
  `<(style|iframe)${ATTRIBUTES}>[^<]*</\\1>|</?(?:${HARMLESS})${ATTRIBUTES}/?>|<!--[^<>]*-->|<`,
  'gi',
);

/** A body that cannot end its element or swallow another, whether scripting is on or off. */
export function makeBodySafe(kind: string, text: string): string {
  const body = makeInert(kind, text);
  if (kind !== 'noscript') return body;
  return body.replace(MARKUP_OR_BRACKET, (match) => (match === '<' ? '&lt;' : match));
}
