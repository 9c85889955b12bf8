// Brings the elements of one identity up to date.
import { depthOf } from '../resolver/depth';
import { resolve } from '../resolver/resolve';
import { lookUp } from './catalog';
import { claim } from './claim';
import { createSlot } from './context';
import type { Context } from './context';
import { borrow, lentElements } from './loans';
import { show } from './show';

export function writeSlot(context: Context, identity: string): void {
  const { page, queues, slots } = context;
  const slot = slots.get(identity) ?? createSlot([]);
  const known = [...lentElements(slot), ...slot.elements];
  const found = lookUp(page.catalog, identity).filter((element) => !known.includes(element));
  if (!claim(context, identity, slot, found)) return;
  // React's hydration takes elements that are already there, also those that kruin made.
  borrow(slot, [...found, ...known]);

  const tags = resolve(queues, identity, [...slot.loans.map((loan) => loan.tag), ...slot.own]);
  // Decided before showing, which may run code that changes the queues.
  if (depthOf(queues, identity)) slots.set(identity, slot);
  else slots.delete(identity);
  show(context, slot, tags);
}
