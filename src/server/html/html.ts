// Elements as HTML. Every value is escaped here, and nowhere else.
import { toAttributeName, toValue } from '../../tags/attributes';
import { MARK } from '../../tags/mark';
import type { HeadElement } from './read-head';

// A parser turns a literal carriage return into a line feed.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
};

const NEEDS_ESCAPE = /[&"<>\r]/;

export const escapeHtml = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? text.replace(/[&"<>\r]/g, (character) => ENTITIES[character]!) : text;

/** The attributes among these fields, each with a space before it. */
export function attributesToHtml(fields: Record<string, unknown>, except?: string): string {
  let html = '';
  for (const field in fields) {
    const name = field !== except && toAttributeName(field);
    if (!name) continue;
    const given = fields[field];
    const value = toValue(given);
    if (value !== undefined) html += ` ${name}="${escapeHtml(`${value}`)}"`;
    else if (given === true) html += ` ${name}`;
  }
  return html;
}

export function elementToHtml({ kind, fields, text = '', mark }: HeadElement): string {
  const attributes = attributesToHtml(fields, MARK);
  // Nearly every mark is this one, and joining strings is most of the work here.
  const ending = mark === '1' ? ` ${MARK}="1">` : mark ? ` ${MARK}="${escapeHtml(mark)}">` : '>';
  if (kind === 'meta') return `<meta${attributes}${ending}`;
  if (kind === 'link' || kind === 'base') return `<${kind}${attributes}${ending}`;
  return `<${kind}${attributes}${ending}${kind === 'title' ? escapeHtml(text) : text}</${kind}>`;
}
