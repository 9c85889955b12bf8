// `htmlAttributes` and `bodyAttributes`.
import type { AddTags, HookTag, Kind, Page, Slot } from '../../core/model';
import { rootOf, setRootValue } from '../../dom/root-value';
import { toAttributes, toAttributeText } from '../../input/attributes';
import { isObject } from '../../input/values';
import { addRootValue, bodyKind, htmlKind } from './root';
import { rootIdentity, toRootValues } from './values';

/** Format 1 has one note for a whole `style`. This makes it a note for each declaration. */
function splitStyleNote(page: Page, { identity, tagKind: { name } }: Slot): void {
  const whole = page.serverTags.get(rootIdentity(name, 'style'));
  if (!whole) return;
  page.serverTags.delete(whole.identity);
  const own = new Map(toRootValues('style', `${whole.ownTags?.[0]!.text ?? ''}`));
  const served = toRootValues('style', rootOf(page, identity).getAttribute('style') ?? '');
  for (const [property] of [...served, ...own]) {
    const ownTags = own.has(property)
      ? [{ name, attributes: {}, text: own.get(property) }]
      : undefined;
    page.serverTags.set(rootIdentity(name, property), {
      ...whole,
      identity: rootIdentity(name, property),
      ownTags,
    });
  }
}

function addAttributes(tags: HookTag[], kind: Kind, input: unknown): void {
  // A signal's private fields are no attributes.
  if (!isObject(input) || input.peek) return;
  for (const [attribute, given] of Object.entries(toAttributes(input))) {
    for (const [name, value] of toRootValues(attribute, toAttributeText(given!))) {
      addRootValue(tags, kind, name, value);
    }
  }
}

interface ShorthandSlot extends Slot {
  /** The page's own declarations that this one covers: `background-color` under `background`. */
  longhands?: [name: string, value: string][];
}

/** Removing a shorthand removes its longhands, so the page's own are put back. */
function keepLonghands(page: Page, slot: ShorthandSlot, write: () => void): void {
  const { identity, tagKind } = slot;
  const root = rootOf(page, identity);
  const isOwnLonghand = ([name]: [string, string]): boolean => {
    const other = rootIdentity(tagKind.name, name);
    return (
      other.startsWith(`${identity}-`) && !page.slots.has(other) && !page.serverTags.has(other)
    );
  };
  const isSet = ([name]: [string, string]): unknown => root.style.getPropertyValue(name.slice(1));
  slot.longhands ??= toRootValues('style', root.getAttribute('style') ?? '').filter(isOwnLonghand);
  // One that other code has removed meanwhile stays away.
  const present = slot.longhands.filter(isSet);
  write();
  for (const longhand of present) {
    if (!isSet(longhand)) setRootValue(page, rootIdentity(tagKind.name, longhand[0]), longhand[1]);
  }
}

const withStyle = (kind: Kind): Kind => ({
  ...kind,
  prepare: splitStyleNote,
  writeSlot: (page, slot) => keepLonghands(page, slot, () => kind.writeSlot!(page, slot)),
});
const wholeHtmlKind = /* @__PURE__ */ withStyle(htmlKind);
const wholeBodyKind = /* @__PURE__ */ withStyle(bodyKind);

export const addHtmlAttributes: AddTags = (tags, { htmlAttributes }) =>
  addAttributes(tags, wholeHtmlKind, htmlAttributes);

export const addBodyAttributes: AddTags = (tags, { bodyAttributes }) =>
  addAttributes(tags, wholeBodyKind, bodyAttributes);
