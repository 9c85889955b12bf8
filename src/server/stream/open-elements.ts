// As much of HTML's tree construction as decides how the next tag is read: as HTML, as SVG or
// MathML, or as a template's content.

const wordsOf = (words: string): Set<string> => new Set(words.split(' '));

/** Elements that never hold anything, and those whose tags a parser only takes attributes from. */
const NEVER_OPEN = /* @__PURE__ */ wordsOf(
  'area base body br col embed head hr html img input link meta source track wbr',
);

/** The start tags that close all open SVG and MathML. */
const HTML_ONLY = /* @__PURE__ */ wordsOf(
  'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li ' +
    'listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var',
);

/** The elements of SVG and MathML whose content is HTML again. */
const HOLDS_HTML = { svg: /^(foreignobject|desc|title)$/, math: /^(mi|mo|mn|ms|mtext)$/ };

/** The end tags that close an element from anywhere inside it. */
const TABLE_PART = /^(caption|table|tbody|td|tfoot|th|thead|tr)$/;

/** Browsers stop nesting here. Looking no further keeps stray end tags from taking quadratic time. */
const DEEPEST_SEARCH = 512;

type Language = 'html' | 'svg' | 'math';

interface OpenElement {
  name: string;
  language: Language;
  content: Language;
}

export class OpenElements {
  private readonly stack: OpenElement[] = [];
  private templates = 0;

  /** Whether a start tag is read as HTML here. */
  get expectsHtml(): boolean {
    return (this.stack.at(-1)?.content ?? 'html') === 'html';
  }

  get isInTemplate(): boolean {
    return this.templates > 0;
  }

  /** Takes a start tag. Returns whether it makes an HTML element. */
  open(name: string, isSelfClosing: boolean): boolean {
    if (!this.expectsHtml && HTML_ONLY.has(name)) this.returnToHtml();
    let language = this.stack.at(-1)?.content ?? 'html';
    if (language === 'html' && (name === 'svg' || name === 'math')) language = name;

    if (language === 'html') {
      if (name === 'template') this.templates++;
      if (!NEVER_OPEN.has(name)) this.stack.push({ name, language, content: language });
      return true;
    }
    const content = HOLDS_HTML[language].test(name) ? 'html' : language;
    if (!isSelfClosing) this.stack.push({ name, language, content });
    return false;
  }

  /** Takes an end tag. It closes all that is open inside its element, such as a cut-off `<svg>`. */
  close(name: string): void {
    if (name === 'p' || name === 'br') this.returnToHtml();
    const at = this.indexOf(name);
    if (at < 0) return;
    if (name === 'template' && this.stack[at]!.language === 'html') this.templates--;
    this.stack.length = at;
  }

  private returnToHtml(): void {
    while (!this.expectsHtml) this.stack.pop();
  }

  /** The place of the element that an end tag closes, or -1 if a parser ignores that tag. */
  private indexOf(name: string): number {
    const { stack } = this;
    let hasPassedHtml = false;
    let hasLeftScope = false;
    for (let at = stack.length - 1; at >= 0 && at >= stack.length - DEEPEST_SEARCH; at--) {
      const element = stack[at]!;
      if (element.language !== 'html') {
        if (element.name === name && !hasPassedHtml) return at;
        hasLeftScope ||= element.content === 'html';
      } else if (element.name === name) {
        return !hasLeftScope || name === 'template' || TABLE_PART.test(name) ? at : -1;
      } else if (element.name === 'template') {
        return -1;
      } else {
        hasPassedHtml = true;
      }
    }
    return -1;
  }
}
