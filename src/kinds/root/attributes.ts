// `htmlAttributes` and `bodyAttributes`.
import type { AddTags, HookTag, Kind, Page, Slot } from '../../core/model';
import { rootOf } from '../../dom/root-value';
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

const withStyle = (kind: Kind): Kind => ({ ...kind, prepare: splitStyleNote });
const wholeHtmlKind = /* @__PURE__ */ withStyle(htmlKind);
const wholeBodyKind = /* @__PURE__ */ withStyle(bodyKind);

export const addHtmlAttributes: AddTags = (tags, { htmlAttributes }) =>
  addAttributes(tags, wholeHtmlKind, htmlAttributes);

export const addBodyAttributes: AddTags = (tags, { bodyAttributes }) =>
  addAttributes(tags, wholeBodyKind, bodyAttributes);
