// Reads one start or end tag by the states of HTML's tokenizer, wherever chunks split it.

/** The part of a tag that the next character falls in. A quote stands for the value that it opened. */
type Part = 'name' | 'gap' | 'attribute' | 'beforeValue' | 'unquoted' | '"' | "'";

const isSpace = (character: string): boolean =>
  character === ' ' ||
  character === '\n' ||
  character === '\t' ||
  character === '\r' ||
  character === '\f';

function partAfter(part: Part, character: string): Part {
  if (part === 'beforeValue') {
    if (character === '"' || character === "'") return character;
    return isSpace(character) ? part : 'unquoted';
  }
  if (part === 'unquoted') return isSpace(character) ? 'gap' : part;
  if (character === '/') return 'gap';
  if (part === 'attribute') return character === '=' ? 'beforeValue' : part;
  if (isSpace(character)) return 'gap';
  return part === 'gap' ? 'attribute' : part;
}

export class TagReader {
  /** As it is written, in any letter case. */
  name = '';
  isSelfClosing = false;
  private part: Part = 'name';

  constructor(readonly isEndTag: boolean) {}

  /** Reads on from `start`. Returns the offset behind the tag, or -1 if the chunk ends first. */
  read(html: string, start: number): number {
    for (let at = start; at < html.length; at++) {
      if (this.part === '"' || this.part === "'") {
        at = html.indexOf(this.part, at);
        if (at < 0) break;
        this.part = 'gap';
        continue;
      }
      const character = html[at]!;
      if (character === '>') return at + 1;
      this.part = partAfter(this.part, character);
      if (this.part === 'name') this.name += character;
      this.isSelfClosing = character === '/' && this.part === 'gap';
    }
    return -1;
  }
}
