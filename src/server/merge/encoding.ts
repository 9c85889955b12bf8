// Recognises a file that was decoded with the wrong encoding, before it garbles every page.
import { describe } from '../../tags/values';

export function assertHtml(caller: string, html: unknown): asserts html is string {
  if (typeof html === 'string') return;
  const given = ArrayBuffer.isView(html) ? "bytes. Read the file with 'utf8'" : describe(html);
  throw new TypeError(`kruin: ${caller} needs HTML as a string, but got ${given}.`);
}

function fail(caller: string, cause: string): never {
  throw new Error(`kruin: ${caller}: the HTML was decoded with the wrong encoding: ${cause}`);
}

/** The mistakes that ruin a whole file, and show in its first characters. */
export function assertEncoding(caller: string, html: string): void {
  const start = html.slice(0, 200);
  if (/<\0|\0</.test(start)) {
    fail(caller, 'it is UTF-16 or UTF-32, read as single bytes. Save the file as UTF-8.');
  }
  if (start.startsWith('ï»¿')) fail(caller, "it is UTF-8, read as Latin-1. Read it with 'utf8'.");
  if (!html.includes('<') && /[\u2000-\uffff]{4}/.test(start)) {
    fail(caller, "it seems to be UTF-8, read as UTF-16. Read it with 'utf8'.");
  }
}

/** What UTF-8's accented letters, quotes, dashes and CJK look like when read as Latin-1 or Windows-1252. */
const MOJIBAKE = /[ÂÃ][\u0080-\u00bf]|â€|[\u00c2-\u00f4][\u0080-\u00bf]?[\u0080-\u009f]/;

/** The mistakes that show only in text beyond ASCII. */
export function assertTextEncoding(caller: string, text: string): void {
  const lineOf = (at: number): number => text.slice(0, at).split('\n').length;
  const lost = text.indexOf('\uFFFD');
  if (lost >= 0) {
    fail(
      caller,
      `line ${lineOf(lost)} has U+FFFD where a byte was no UTF-8. Save the file as UTF-8, ` +
        'or write &#xFFFD; if the character is meant.',
    );
  }
  const garbled = MOJIBAKE.exec(text);
  if (garbled) {
    fail(
      caller,
      `line ${lineOf(garbled.index)} has "${garbled[0]}", which is UTF-8 read as Latin-1. ` +
        "Read the file with 'utf8', or write the characters as entities if they are meant.",
    );
  }
}
