// Finds the places in a stream of HTML where a script can be slipped in: right after a script or a
// Preact island, which is how the frameworks end each late piece.
//
// parse5 is not used here. This sees every byte of every response, and needs only the few states
// in which `</script>` is no end tag; a tokenizer would build every text and attribute as well.

const RAW_TEXT = /^(script|style|title|textarea|noscript|iframe|xmp|noembed|noframes)$/;

/** Inside these a script does not run, or is not read as HTML. */
const INERT = /^(template|svg|math)$/;

/** What ends each state. */
const PATTERNS = {
  text: /<!--|<(\/?)([a-z][^\s/>]{0,60})(?=[\s/>])/gi,
  comment: /--!?>/g,
  tag: /=\s*(["'])|\/?>/g,
  '"': /"/g,
  "'": /'/g,
  raw: /<!--|-->|<(\/?)([a-z]{3,8})(?=[\s/>])/gi,
};

/** Longer than any pattern's match, so that a match which a chunk splits is found with the next. */
const LOOKBACK = 64;

export interface SeamFinder {
  /** Takes the next chunk. Returns the offset of its last seam, or -1. */
  find(chunk: string): number;
  /** Whether a script would run if it came next. */
  isAtRest(): boolean;
}

export function createSeamFinder(): SeamFinder {
  let state: keyof typeof PATTERNS = 'text';
  let name = '';
  let isEndTag = false;
  let inertDepth = 0;
  /** In a script, `<!--` and then `<script` make the next `</script>` plain text. */
  let escapes = 0;
  let unread = '';

  /** Moves to the next state. Returns whether there is a seam after this match. */
  function advance([match, first = '', second = '']: RegExpExecArray): boolean {
    if (state === 'tag') {
      if (!first) return closeTag(match === '/>');
      state = first as '"' | "'";
    } else if (state === 'raw') {
      advanceInRawText(match, !!first, second.toLowerCase());
    } else if (state !== 'text') {
      state = state === 'comment' ? 'text' : 'tag';
    } else if (second) {
      [state, name, isEndTag] = ['tag', second.toLowerCase(), !!first];
    } else {
      state = 'comment';
    }
    return false;
  }

  function advanceInRawText(match: string, isEnd: boolean, tagName: string): void {
    if (match === '-->') escapes = 0;
    else if (match === '<!--') escapes ||= Number(name === 'script');
    else if (tagName !== name) return;
    else if (!isEnd) escapes &&= 2;
    else if (escapes === 2) escapes = 1;
    else [state, isEndTag, escapes] = ['tag', true, 0];
  }

  function closeTag(isSelfClosing: boolean): boolean {
    const isEmpty = isSelfClosing && (inertDepth > 0 || INERT.test(name));
    if (INERT.test(name) && !isEmpty) inertDepth = Math.max(0, inertDepth + (isEndTag ? -1 : 1));
    state = !isEndTag && !isEmpty && RAW_TEXT.test(name) ? 'raw' : 'text';
    return isEndTag && !inertDepth && (name === 'script' || name === 'preact-island');
  }

  return {
    find(chunk) {
      const html = unread + chunk;
      let seam = -1;
      let position = 0;
      for (;;) {
        const pattern = PATTERNS[state];
        pattern.lastIndex = position;
        const match = pattern.exec(html);
        if (!match) break;
        // The dashes that open a comment can close it too: `<!-->`.
        position = match[0] === '<!--' ? match.index + 2 : pattern.lastIndex;
        if (advance(match)) seam = position - unread.length;
      }
      unread = html.slice(Math.max(position, html.length - LOOKBACK));
      return seam;
    },
    isAtRest: () => state === 'text' && !inertDepth,
  };
}
