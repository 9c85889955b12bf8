// Attributes and classes of <html> and <body>. A class goes by `.name`, and its value is `''`.
import { resolve } from '../resolver/resolve';
import { rootAttributeName } from '../tags/identity';
import type { Tag } from '../tags/tag';
import type { Context } from './context';
import { release } from './holds';

const valueOf = (tags: Tag[] | undefined): string | undefined => tags?.[0] && `${tags[0].text}`;

function getValue(root: Element, name: string): string | undefined {
  if (name[0] !== '.') return root.getAttribute(name) ?? undefined;
  return root.classList.contains(name.slice(1)) ? '' : undefined;
}

/** Gives a value that differs from the current one. */
function changeValue(root: Element, name: string, value: string | undefined): void {
  if (name[0] === '.') {
    root.classList.toggle(name.slice(1));
    if (!root.className) root.removeAttribute('class');
  } else if (value === undefined) root.removeAttribute(name);
  else root.setAttribute(name, value);
}

/** Brings one attribute or class up to date. */
export function writeRoot(context: Context, identity: string): void {
  const { page, queues, rootSlots } = context;
  const root = identity.startsWith('HTML') ? page.document.documentElement : page.document.body;
  const name = rootAttributeName(identity);
  const current = getValue(root, name);
  const wanted = valueOf(resolve(queues, identity));
  const hold = page.holds.get(identity);
  if (!release(context, identity, wanted === current)) return;

  // In a hand-written template an attribute that agrees is the server's, like the tags that do.
  const isServers = hold || (wanted === current && page.handWritten?.isConnected);
  const { own, written } = rootSlots.get(identity) ?? {
    own: isServers ? valueOf(hold?.own) : current,
  };
  if (wanted === undefined) rootSlots.delete(identity);
  else rootSlots.set(identity, { own, written: wanted });

  // What other code changed since is left alone, until the hooks want something else.
  if (!hold && wanted !== undefined && wanted === written) return;
  const value = wanted ?? own;
  if (value !== current) changeValue(root, name, value);
}
