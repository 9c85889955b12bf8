import type { Attributes, Value } from './tag';

/** Whether this field of a tag's input steers kruin and is no attribute. */
const isOption = (name: string): boolean =>
  name === 'key' || name === 'omit' || name === 'text' || name === 'module';

/** Whether both `setAttribute` and an HTML parser take this lower-case name as it is. */
export const isAttributeName = (name: string): boolean => /^[a-z][\w:.-]*$/.test(name);

/** The HTML spelling of an attribute name. */
export const toHtmlName = (name: string): string =>
  name === 'className' ? 'class' : name === 'httpEquiv' ? 'http-equiv' : name.toLowerCase();

/** A value fit for the page, or `undefined` for what says nothing or has the wrong type. */
export function toValue(input: unknown): Value | undefined {
  if (typeof input === 'string') return input;
  const type = (input as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (Number.isFinite(input) || type === 'URL') return `${input}`;
  // A browser under Trusted Types accepts only the object itself.
  return type?.startsWith('Trusted') ? (input as Value) : undefined;
}

/** The attributes among an input's fields. What is unfit is left out; check.ts says why. */
export function toAttributes(input: object): Attributes {
  const attributes: Attributes = {};
  for (const field of Object.keys(input)) {
    const given = (input as Record<string, unknown>)[field];
    const value = given === true || toValue(given);
    const name = toHtmlName(field);
    if (value !== undefined && !isOption(name) && isAttributeName(name)) attributes[name] = value;
  }
  return attributes;
}

/** An attribute's value as the DOM holds it. */
export const toAttributeText = (value: Value | true): string => (value === true ? '' : `${value}`);
