import type { StaticHead } from '../dispatcher/static-head';
import { createDocumentReader } from './document-start';
import { assertHtml, assertEncoding } from './encoding';
import { identify } from './identify';
import { mergeHead } from './merge';
import { readHead } from './read-head';

/** Merges `toStatic()` data into a finished document. Only its head is parsed. */
export function injectHead(html: string, data: Partial<StaticHead>): string {
  assertHtml('injectHead', html);
  assertEncoding('injectHead', html);
  const head = readHead('injectHead', data);
  const document = createDocumentReader('injectHead').read(html, true)!;
  return mergeHead(html, document, identify(head, document.ownTags), 'template');
}
