// Tags as HTML. Every value is escaped here, and nowhere else.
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
