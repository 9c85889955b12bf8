// What the server tells the browser, in the `data-hoofd` attribute. This is a stored format.
//
//   mark = note *(" " note)
//   note = depth ["," identity ["," own]]
//
// An empty identity is that of the marked element. `own` is base64 JSON, so that a reader of the
// HTML never takes a replaced default for the page's text.
import { createTag } from './identity';
import type { Attributes, ElementKind, Tag } from './tag';
import { toUnicodeEscape } from './values';

export const MARK = 'data-hoofd';

export interface Note {
  /** How many hook calls the queue held on the server. */
  depth: number;
  identity: string;
  /** The template's own tags that the server replaced, to restore when the last hook leaves. */
  own?: Tag[] | undefined;
}

type StoredTag = [kind: ElementKind, attributes: Attributes, text?: string];

export function formatNote(depth: number, identity: string, own?: Tag[]): string {
  if (!identity && !own?.length) return `${depth}`;
  const note = `${depth},${identity.replace(/[%,\s]/g, encodeURIComponent)}`;
  if (!own?.length) return note;
  const stored = own.map(({ kind, attributes, text }) => [kind, attributes, text ?? '']);
  const ascii = JSON.stringify(stored).replace(/[^ -~]/g, toUnicodeEscape);
  return `${note},${btoa(ascii)}`;
}

export function parseMark(mark: string): Note[] {
  return mark.split(' ').map((note) => {
    const [depth, identity = '', own] = note.split(',');
    return {
      depth: Number(depth),
      identity: decodeURIComponent(identity),
      own: own
        ? (JSON.parse(atob(own)) as StoredTag[]).map((stored) => createTag(...stored))
        : undefined,
    };
  });
}
