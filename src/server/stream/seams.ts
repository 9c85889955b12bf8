// Finds the places in a stream of HTML where a script can be slipped in: right after a script or a
// Preact island, which is how the frameworks end each late piece.
//
// parse5 is not used here. This sees every byte of every response, and needs only to know where a
// script would run; a parser would build every text and attribute as well.
import { OpenElements } from './open-elements';
import { TagReader } from './tag-reader';

const RAW_TEXT = /^(script|style|title|textarea|noscript|iframe|xmp|noembed|noframes|plaintext)$/;

/** What ends each state outside a tag. A declaration is a doctype, `<?xml …>` or the like. */
const PATTERNS = {
  text: /<[a-z/!?]/gi,
  comment: /--!?>/g,
  declaration: />/g,
  cdata: /]]>/g,
  raw: /<!--|-->|<(\/?)([a-z]{3,8})(?=[\t\n\f\r />])/gi,
};

/** The openings that take more than two characters to tell apart. */
const LONG_OPENINGS = ['<!--->', '<![CDATA[', '</a'];

/** As long as any pattern's match, so that a match which a chunk splits is found with the next. */
const LOOKBACK = '</textarea'.length;

export class SeamFinder {
  /** Whether a tag ended in the last chunk. */
  hasReadTag = false;

  private readonly elements = new OpenElements();
  private state: keyof typeof PATTERNS = 'text';
  private tag: TagReader | undefined;
  private rawTextName = '';
  /** In a script, `<!--` and then `<script` make the next `</script>` plain text. */
  private escapes: 0 | 1 | 2 = 0;
  private unread = '';

  /** Whether a script would run if it came next. */
  get isAtRest(): boolean {
    const { elements } = this;
    return this.state === 'text' && !this.tag && elements.expectsHtml && !elements.isInTemplate;
  }

  /** Takes the next chunk. Returns the offset of its last seam, or -1. */
  find(chunk: string): number {
    const html = this.unread + chunk;
    let seam = -1;
    let position = 0;
    this.hasReadTag = false;
    for (;;) {
      const { tag } = this;
      const next = tag ? tag.read(html, position) : this.readToMarkup(html, position);
      if (next < 0) break;
      position = next;
      if (tag && this.finishTag(tag)) seam = position - this.unread.length;
    }
    this.unread = this.tag ? '' : html.slice(Math.max(position, html.length - LOOKBACK));
    return seam;
  }

  /** Moves to the next state. Returns where to read on, or -1 if that takes another chunk. */
  private readToMarkup(html: string, position: number): number {
    const pattern = PATTERNS[this.state];
    pattern.lastIndex = position;
    const match = pattern.exec(html);
    if (!match) return -1;
    if (this.state === 'text') return this.openMarkup(html, match.index);
    if (this.state === 'raw') return this.readInRawText(match);
    this.state = 'text';
    return pattern.lastIndex;
  }

  private openMarkup(html: string, at: number): number {
    const second = html[at + 1];
    if (second !== '/' && second !== '!' && second !== '?') return this.openTag(at, false);
    if (second === '/' && /[a-z]/i.test(html[at + 2] ?? '')) return this.openTag(at, true);

    const opening = html.slice(at, at + LOOKBACK);
    const isCutShort = (long: string): boolean => long !== opening && long.startsWith(opening);
    if (LONG_OPENINGS.some(isCutShort)) return -1;
    const emptyComment = /^<!---?>/.exec(opening);
    if (emptyComment) return at + emptyComment[0].length;
    if (opening.startsWith('<!--')) {
      this.state = 'comment';
      return at + '<!--'.length;
    }
    const isCdata = opening.startsWith('<![CDATA[') && !this.elements.expectsHtml;
    this.state = isCdata ? 'cdata' : 'declaration';
    return at + 2;
  }

  private openTag(at: number, isEndTag: boolean): number {
    this.tag = new TagReader(isEndTag);
    return at + (isEndTag ? 2 : 1);
  }

  private readInRawText({ 0: match, 1: slash, 2: name, index }: RegExpExecArray): number {
    if (match === '<!--') {
      if (this.rawTextName === 'script') this.escapes ||= 1;
      // The dashes that open an escape can close it too: `<!-->`.
      return index + 2;
    }
    if (match === '-->') {
      this.escapes = 0;
    } else if (name!.toLowerCase() === this.rawTextName) {
      if (!slash) this.escapes &&= 2;
      else if (this.escapes === 2) this.escapes = 1;
      else return this.openTag(index, true);
    }
    return index + match.length;
  }

  /** Returns whether there is a seam after this tag. */
  private finishTag(tag: TagReader): boolean {
    const name = tag.name.toLowerCase();
    const endsPiece = name === 'preact-island' || (name === 'script' && this.state === 'raw');
    this.tag = undefined;
    this.hasReadTag = true;
    this.state = 'text';
    if (tag.isEndTag) {
      this.elements.close(name);
      return endsPiece && this.isAtRest;
    }
    if (this.elements.open(name, tag.isSelfClosing) && RAW_TEXT.test(name)) {
      this.state = 'raw';
      this.rawTextName = name;
      this.escapes = 0;
    }
    return false;
  }
}
