// Checks single values and gives them their one spelling. Each failure names its field.

import { classOf, describe, saysNothing } from '../../input/values';

export { isRecord } from '../../input/values';

export const isDate = (value: unknown): value is Date => classOf(value) === 'Date';

export const isUrl = (value: unknown): value is URL => classOf(value) === 'URL';

/** The items of a list, or a single item as a list, without those that say nothing. */
export const listOf = <T>(value: T | readonly T[]): Exclude<T, undefined | null | false>[] =>
  [value].flat().filter((item) => !saysNothing(item)) as Exclude<T, undefined | null | false>[];

/** A copy without the fields that are `undefined`. */
export const compact = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

export function fail(field: string, wanted: string, value: unknown): never {
  throw new TypeError(`${field} must be ${wanted}, but is ${describe(value)}.`);
}

/** Runs a public function's work, and puts its name before the message of a failure. */
export function onBehalfOf<T>(caller: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new TypeError(`kruin: ${caller}: ${(error as Error).message}`, { cause: error });
  }
}

export function toText(value: unknown, field: string): string {
  const isText = typeof value === 'string' || Number.isFinite(value) || isUrl(value);
  return isText ? `${value}` : fail(field, 'a string or a number', value);
}

export function isIsoDate(text: string): boolean {
  const day = /^\d{4}(-\d\d(-\d\d)?)?(?=$|T\d\d:\d\d)/.exec(text)?.[0];
  // `Date` takes the 30th of February for a day in March.
  return !!day && !isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

/** Text is kept as written, so a date without a time or a zone is not given one. */
export function toIsoDate(value: unknown, field: string): string {
  if (isDate(value) && !isNaN(value.getTime())) return value.toISOString();
  if (typeof value === 'string' && isIsoDate(value)) return value;
  return fail(field, 'a valid Date or ISO 8601 text such as "2025-03-31"', value);
}

function toSubtags(value: string, field: string): (string | undefined)[] {
  const match = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?$/i.exec(value);
  const [, language, script, region] = match ?? fail(field, 'a language such as "en-US"', value);
  return [
    language!.toLowerCase(),
    script && script[0]!.toUpperCase() + script.slice(1).toLowerCase(),
    region?.toUpperCase(),
  ];
}

/** The spelling of `hreflang`: `en-US`. */
export const toLanguageTag = (value: string, field: string): string =>
  value === 'x-default' ? value : listOf(toSubtags(value, field)).join('-');

/** Open Graph's spelling, which has no script: `en_US`. */
export function toLocale(value: string, field: string): string {
  const [language, , region] = toSubtags(value, field);
  return listOf([language, region]).join('_');
}

export function toHandle(value: string, field: string): string {
  const name = /^(?:(?:https?:\/\/)?(?:www\.)?(?:twitter|x)\.com\/)?@?(\w+)\/?$/.exec(value)?.[1];
  return name ? `@${name}` : fail(field, 'a handle such as "@shop"', value);
}
