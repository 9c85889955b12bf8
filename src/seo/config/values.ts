// Checks single values and gives them their one spelling.

import { classOf, saysNothing } from '../../input/values';
import { explain, mustBe } from './explain';
import { reject } from './faults';

/** The items of a list, or a single item as a list, without those that say nothing. */
export const listOf = <T>(value: T | readonly T[]): Exclude<T, undefined | null | false>[] =>
  [value].flat().filter((item) => !saysNothing(item)) as Exclude<T, undefined | null | false>[];

/** A copy without the fields that are `undefined`. */
export const compact = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

/** Throws in words. Code that the hooks share uses `reject`. */
export function fail(field: string, wanted: string, value: unknown): never {
  throw new TypeError(mustBe(field, wanted, value));
}

/** Runs a public function's work, and puts its name before the message of a failure. */
export function onBehalfOf<T>(caller: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new TypeError(`kruin: ${caller}: ${explain(error)}`, { cause: error });
  }
}

/** `maxImagePreview` with a hyphen is `max-image-preview`. */
export const separateWords = (name: string, separator: string): string =>
  name.replace(/[A-Z]/g, `${separator}$&`).toLowerCase();

export const isTextOrUrl = (value: unknown): value is string | URL =>
  typeof value === 'string' || classOf(value) === 'URL';

export const toText = (value: unknown): string =>
  isTextOrUrl(value) || Number.isFinite(value) ? `${value}` : reject('text', value);

export const isDate = (value: unknown): value is Date => classOf(value) === 'Date';

export function isIsoDate(text: string): boolean {
  const day = /^\d{4}(-\d\d(-\d\d)?)?(?=$|T\d\d:\d\d)/.exec(text)?.[0];
  // `Date` takes the 30th of February for a day in March.
  return !!day && !isNaN(Date.parse(text)) && new Date(day).toJSON().startsWith(day);
}

/** Text is kept as written, so a date without a time or a zone is not given one. */
export const toIsoDate = (value: unknown): string =>
  (isDate(value) ? value.toJSON() : typeof value === 'string' && isIsoDate(value) && value) ||
  reject('date', value);

/** The spelling of `hreflang`: `en-US`. */
export const toLanguageTag = (value: string): string =>
  /^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(value)
    ? value
        .toLowerCase()
        .replace(/_/g, '-')
        // A region is in capitals, and a script begins with one.
        .replace(/-(..$|.)/g, (start) => start.toUpperCase())
    : reject('language', value);

/** Open Graph's spelling, which has no script: `en_US`. */
export const toLocale = (value: string): string =>
  toLanguageTag(value)
    .replace(/-\w{4}/, '')
    .replace('-', '_');

export function toHandle(value: string): string {
  const name = /^(?:(?:https?:\/\/)?(?:www\.)?(?:twitter|x)\.com\/)?@?(\w+)\/?$/.exec(value)?.[1];
  return name ? `@${name}` : reject('handle', value);
}
