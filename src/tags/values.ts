// Looking at values of any type, as they come from users.

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

export const saysNothing = (value: unknown): value is undefined | null | false =>
  value == null || value === false;

export const toList = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T];

/** Names the type of a value, for a message. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return 'a Date';
  if (isObject(value)) return 'an object';
  const isNotFinite = typeof value === 'number' && !Number.isFinite(value);
  const speaksForItself = value == null || typeof value === 'boolean' || isNotFinite;
  return speaksForItself ? String(value) : `a ${typeof value}`;
}

/** Adds an item to the list under a key. */
export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** A character as JSON and JavaScript spell it by number. */
export const toUnicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
