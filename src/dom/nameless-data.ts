// JSON-LD without an id is known by its text, so a new text is a new identity. To update in place,
// that identity inherits the element of one that is leaving.
import { NAMELESS_DATA } from '../tags/identity';
import { file, lookUp } from './catalog';
import { createSlot } from './context';
import type { Context } from './context';
import { belongsToReact } from './loans';

export const isNamelessData = (identity: string): boolean => identity.startsWith(NAMELESS_DATA);

const schemaTypeOf = (text: string): unknown => /"@type":\s*"(.*?)"/.exec(text)?.[1];

/** Gives a new identity an element from among those that are `due` to be written. */
export function inherit({ page, queues, slots }: Context, identity: string, due: string[]): void {
  const { catalog, holds } = page;
  for (const other of due) {
    if (!isNamelessData(other) || queues.has(other)) continue;
    // A held one of the same type is taken for the server's version of this text.
    const isLeaving =
      slots.has(other) || (holds.has(other) && schemaTypeOf(other) === schemaTypeOf(identity));
    const [element] = lookUp(catalog, other);
    if (!isLeaving || !element || belongsToReact(element)) continue;
    holds.delete(other);
    slots.get(other)?.elements.shift();
    slots.set(identity, createSlot([element]));
    return file(catalog, element, identity);
  }
}
