// Parses a document up to its <body> tag, at once or piece by piece.
import { html as spec } from 'parse5';
import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { childElements, summarize } from './document-start';
import type { DocumentStart, RootTokens } from './document-start';
import { LimitedParser } from './limited-parser';

/** In characters. Real templates and heads, inlined CSS included, are a small fraction of this. */
export const LONGEST_HTML = 5_000_000;

export interface DocumentReader {
  /**
   * Takes the next piece of HTML. Returns the result once the body has begun, or the HTML ended.
   * A piece that `endsNoTag` is only put by: each write makes parse5 copy the token that it is in,
   * which for a long style would take quadratic time.
   */
  read(html: string, isLast: boolean, endsNoTag?: boolean): DocumentStart | undefined;
}

/** A browser's decoder drops a byte-order mark; a parser would take it for the body's first text. */
export const hideByteOrderMark = (html: string): string =>
  html[0] === '\uFEFF' ? ` ${html.slice(1)}` : html;

/** These take all that follows as their content, as after `<script src="a.js" />`. */
export function assertClosed(caller: string, element: Tree.Element): void {
  const { tagName, namespaceURI, sourceCodeLocation } = element;
  // In SVG an element may close itself.
  if (namespaceURI !== spec.NS.HTML || !sourceCodeLocation || sourceCodeLocation.endTag) return;
  if (!/^(title|script|style|noscript|template)$/.test(tagName)) return;
  throw new Error(
    `kruin: ${caller}: the <${tagName}> on line ${sourceCodeLocation.startLine} is never closed. ` +
      `Add </${tagName}>.`,
  );
}

class StartParser extends LimitedParser {
  hasBody = false;
  /** Stray content begins the body early. The tag that follows still gives it its attributes. */
  expectsBodyTag = false;
  /** The tree keeps no place for a tag that comes after its element has begun. */
  rootTokens: RootTokens = {};

  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    const { tagName } = token;
    if (this.openElements.tmplCount || (tagName !== 'html' && tagName !== 'body')) return;
    this.rootTokens[tagName] ??= token;
    if (tagName === 'body') this.tokenizer.pause();
  }

  override onItemPush(node: Tree.ParentNode, tagId: number, isTop: boolean): void {
    super.onItemPush(node, tagId, isTop);
    if (node.nodeName !== 'body' && node.nodeName !== 'frameset') return;
    this.hasBody = true;
    if (!this.expectsBodyTag) this.tokenizer.pause();
  }
}

export function createDocumentReader(caller: string): DocumentReader {
  const parser = new StartParser(caller);
  let length = 0;
  let origin = 0;
  let unparsed = '';

  return {
    read(html, isLast, endsNoTag) {
      const piece = html.slice(0, LONGEST_HTML - length);
      const isCut = piece.length < html.length;
      if (!length && piece[0] === '\uFEFF') origin = 1;
      unparsed += length ? piece : hideByteOrderMark(piece);
      length += piece.length;
      if (endsNoTag && !isLast && !isCut) return undefined;

      parser.expectsBodyTag = /<body[\s/>]/i.test(unparsed);
      parser.tokenizer.write(unparsed, isLast && !isCut);
      unparsed = '';
      if (isCut && !parser.hasBody) {
        throw new RangeError(
          `kruin: ${caller}: the head does not end within the limit of ${LONGEST_HTML} characters.`,
        );
      }
      if (!parser.hasBody && !isLast) return undefined;
      for (const element of childElements(parser.headElement!)) assertClosed(caller, element);
      return summarize(parser.document, parser.rootTokens, origin);
    },
  };
}
