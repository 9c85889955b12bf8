// Reading and writing one element.
import { toAttributeText } from '../tags/attributes';
import { createTag } from '../tags/identity';
import { MARK } from '../tags/mark';
import { isCode } from '../tags/tag';
import type { Attributes, ElementKind, Tag } from '../tags/tag';

/** The tag that kruin last made each element show. Also tells which elements it has had in hand. */
export const lastWritten = /* @__PURE__ */ new WeakMap<Element, Tag>();

export function readTag(element: Element): Tag {
  const attributes: Attributes = {};
  for (const { name, value } of element.attributes) {
    // Under a CSP header the attribute reads as empty; the property has the value.
    if (name !== MARK)
      attributes[name] = (name === 'nonce' && (element as HTMLElement).nonce) || value;
  }
  return createTag(element.localName as ElementKind, attributes, element.textContent!);
}

/** Whether an element already says all that a tag says. */
export const says = (element: Element, { attributes, text = '' }: Tag): boolean =>
  element.textContent === `${text}` &&
  Object.entries(attributes).every(
    ([name, value]) =>
      name === 'nonce' ||
      (value === true ? element.hasAttribute(name) : element.getAttribute(name) === `${value}`),
  );

/** Writes what differs between this tag and the last one. What other code changed since is left alone. */
export function patch(element: Element, tag: Tag): void {
  const before = lastWritten.get(element);
  const { attributes, text = '' } = tag;
  lastWritten.set(element, tag);

  for (const name in { ...before?.attributes, ...attributes }) {
    const value = attributes[name];
    // A nonce has done its work once the element is in the page, and cannot be compared.
    if (value === before?.attributes[name] || (name === 'nonce' && element.isConnected)) continue;
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== toAttributeText(value)) {
      element.setAttribute(name, value === true ? '' : (value as string));
    }
  }

  // An emptied title is nobody's choice: it is what next/head leaves when it has no title.
  const isUnchanged =
    text === (before?.text ?? '') && (tag.kind !== 'title' || element.textContent);
  if (isUnchanged || element.textContent === `${text}`) return;
  // Trusted Types guards a script's `text`. Code must pass that guard; data needs no policy.
  // A title's `text` is one change to Chromium, where replacing its children is two.
  if (tag.kind === 'title' || isCode(tag)) (element as HTMLScriptElement).text = text as string;
  else element.replaceChildren(`${text}`);
}
