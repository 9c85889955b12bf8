// Keeps a document in step with a dispatcher's queues. Start reading here.
//
// page.ts is what all dispatchers know of a document, and context.ts what one has put in it.
// An identity is written by roots.ts or by slots.ts, which claims what is there and then shows it.
import { inSourceOrder } from '../resolver/queues';
import type { Queues } from '../resolver/queues';
import { isKeyed, isRootAttribute, TITLE } from '../tags/identity';
import { isStyle } from '../tags/tag';
import { attempt } from '../tags/warn';
import { findByContent } from './claim';
import type { Context } from './context';
import { inherit, isNamelessData } from './nameless-data';
import { pageOf } from './page';
import { writeRoot } from './roots';
import { writeSlot } from './slots';
import { refresh } from './watch';

/** Writes the identities that changed. Without any it writes the title alone, ahead of the rest. */
export type Writer = (changed?: Set<string>) => void;

/** `requestWrite` asks for a write although no hook changed, of an identity or only of the holds. */
export function createWriter(
  document: Document,
  queues: Queues,
  requestWrite: (identity?: string) => void,
): Writer {
  const page = pageOf(document);
  const { holds, watchers } = page;
  const context: Context = {
    page,
    queues,
    slots: new Map(),
    rootSlots: new Map(),
    styles: new Set(),
  };

  return (changed) => {
    if (!document.head) return;
    refresh(page);
    if (!changed) return writeSlot(context, TITLE);
    writeAll(context, inSourceOrder(queues, new Set([...changed, ...holds.keys()])));
    // The page must not keep a dispatcher alive that has nothing to look after.
    if (queues.size || holds.size) watchers.add(requestWrite);
    else watchers.delete(requestWrite);
  };
}

/** What must be known of all identities before the first is written. */
function prepare(context: Context, identity: string, due: string[]): void {
  const { page, queues, styles } = context;
  const queue = queues.get(identity);
  const winners = queue?.[queue.length - 1]!.tags.get(identity);
  if (winners?.some((tag) => isStyle(tag.kind, tag.attributes))) styles.add(identity);
  else styles.delete(identity);
  if (!queue || page.catalog.has(identity)) return;
  if (isKeyed(identity)) findByContent(context, identity);
  if (isNamelessData(identity)) inherit(context, identity, due);
}

function writeAll(context: Context, identities: string[]): void {
  for (const identity of identities) prepare(context, identity, identities);
  for (const identity of identities) if (!isRootAttribute(identity)) writeSlot(context, identity);
  // Last, since the elements tell whether the template is hand-written.
  for (const identity of identities) {
    if (isRootAttribute(identity)) attempt(identity, () => writeRoot(context, identity));
  }
}
