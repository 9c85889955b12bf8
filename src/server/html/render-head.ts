import type { StaticHead } from '../../dispatcher/static-head';
import { attributesToHtml, elementToHtml } from './html';
import { markRoot, markElements } from './marks';
import { readHead } from './read-head';

/** Escaped HTML, safe to paste into a page. */
export interface RenderedHead {
  /** The tags for inside `<head>`. */
  head: string;
  /** For `<html ${htmlAttributes}>`. */
  htmlAttributes: string;
  /** For `<body ${bodyAttributes}>`. */
  bodyAttributes: string;
}

/** Turns `toStatic()` data into HTML that the browser takes over without a mutation. */
export function renderHead(data: Partial<StaticHead>): RenderedHead {
  const head = readHead('renderHead', data);
  let html = '';
  for (const element of markElements(head)) html += elementToHtml(element);
  return {
    head: html,
    htmlAttributes: attributesToHtml(markRoot(head, 'html')).slice(1),
    bodyAttributes: attributesToHtml(markRoot(head, 'body')).slice(1),
  };
}
