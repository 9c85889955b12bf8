// Attributes and classes of <html> and <body>.
import { rootAttributeName } from '../tags/identity';
import type { Tag } from '../tags/tag';
import type { Page } from './page';
import type { Source } from './source';

interface RootSlot {
  /** The page's own value. `undefined` is no attribute, and `''` a class that is present. */
  own: string | undefined;
  written?: string | undefined;
}

const valueOf = (tags: Tag[] | undefined): string | undefined => tags?.[0] && `${tags[0].text}`;

/** Returns the function that brings one attribute or class up to date. */
export function createRootWriter(
  document: Document,
  source: Source,
  page: Page,
  isHeld: (identity: string, agrees: boolean) => boolean,
): (identity: string) => void {
  const slots = new Map<string, RootSlot>();

  return (identity) => {
    const element = identity.startsWith('HTML') ? document.documentElement : document.body;
    const name = rootAttributeName(identity);
    const token = name[0] === '.' && name.slice(1);
    const current = token
      ? element.classList.contains(token)
        ? ''
        : undefined
      : (element.getAttribute(name) ?? undefined);
    const wanted = valueOf(source.resolve(identity));
    const hold = page.holds.get(identity);
    if (isHeld(identity, wanted === current)) return;

    // In a hand-written template an attribute that agrees is the server's, like the tags that do.
    const isHandWritten = wanted === current && page.handWritten?.isConnected;
    const slot = slots.get(identity) ?? {
      own: hold || isHandWritten ? valueOf(hold?.own) : current,
    };
    const value = wanted ?? slot.own;
    if (wanted === undefined) slots.delete(identity);
    else slots.set(identity, slot);

    const isUnchanged =
      value === current || (!hold && wanted !== undefined && wanted === slot.written);
    slot.written = wanted;
    if (isUnchanged) return;
    if (token) element.classList.toggle(token);
    else if (value !== undefined) element.setAttribute(name, value);
    if (token ? !element.className : value === undefined)
      element.removeAttribute(token ? 'class' : name);
  };
}
