// The parts from which read-config.ts describes a config. A reader checks one value and returns
// it in one shape; a value that fails is reported and left out, and its neighbours stay.
import { isRecord, saysNothing, toList } from '../../input/values';
import { at, reject } from './faults';
import type { Reporter, Step } from './faults';
import { toAddress } from './url';
import { toIsoDate, toText } from './values';

type Fields = Record<string, unknown>;

/** What reading a config depends on. */
export interface Scope {
  siteUrl?: string | undefined;
  params?: Fields | undefined;
  /** Pure functions throw what it hears, and hooks warn. In production the hooks have none. */
  reporter?: Reporter;
}

export type Reader<T> = (value: unknown) => T | undefined;

type Readers = Record<string, Reader<unknown>>;

type Shape<Of> = { [Field in keyof Of]?: Of[Field] extends Reader<infer T> ? T : never };

const PLACEHOLDER = /\{(\w+)\}/g;

/** An address with a ".." segment in its path. */
const CLIMBS = /^([^?#]*\/)?\.\.([/?#]|$)/;

let scope: Scope;

/** Readers work inside this call. They are synchronous, so a scope never reaches another request. */
export function within<T>(inner: Scope, work: () => T): T {
  const outer = scope;
  scope = inner;
  try {
    return work();
  } finally {
    scope = outer;
  }
}

export function read<T>(reader: Reader<T>, value: unknown, step?: Step): T | undefined {
  if (value == null || (value === false && reader !== (flag as Reader<unknown>))) return;
  return at(step, () => {
    try {
      return reader(value);
    } catch (error) {
      scope.reporter?.report(error);
    }
  });
}

/** Fills the placeholders that `params` names. It gives nothing while one of them has no value. */
export function fill(template: string, encode = (value: string) => value): string | undefined {
  const { params = {} } = scope;
  let isComplete = true;
  const filled = template.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.prototype.hasOwnProperty.call(params, name)) return placeholder;
    if (!saysNothing(params[name])) return encode(at(placeholder, () => toText(params[name])));
    isComplete = false;
    return '';
  });
  return isComplete ? filled : undefined;
}

/** A parameter may be a whole address, or span several segments of a path. */
export function fillAddress(template: string): string | undefined {
  if (/^\{\w+\}$/.test(template)) return fill(template);
  const filled = fill(template, (value) => value.replace(/[^/]+/g, encodeURIComponent));
  // No encoding keeps ".." from leading out of the template's folder.
  if (filled && CLIMBS.test(filled) && !CLIMBS.test(template)) reject('path', filled);
  // An empty parameter, or one with a slash in front, must not turn a path into "//host".
  return template.startsWith('//') ? filled : filled?.replace(/^\/+/, '/');
}

export const toSiteAddress = (value: unknown): string => toAddress(value, scope.siteUrl);

export const text: Reader<string> = (value) => fill(toText(value));

export const flag: Reader<boolean> = (value) =>
  typeof value === 'boolean' ? value : reject('flag', value);

export const number: Reader<number> = (value) =>
  Number.isFinite(value) ? (value as number) : reject('number', value);

export const object = (value: unknown): Fields =>
  isRecord(value) ? value : reject('object', value);

export const date: Reader<string> = (value) => {
  const filled = typeof value === 'string' ? fill(value) : value;
  return filled === undefined ? undefined : toIsoDate(filled);
};

export const address: Reader<string> = (value) => {
  if (typeof value !== 'string') return toSiteAddress(value);
  const filled = fillAddress(value);
  // An empty field from a CMS must not make the home page this page's canonical or image.
  if (!filled) return;
  const unfilled = filled.match(PLACEHOLDER);
  return unfilled ? reject('params', unfilled[0]) : toSiteAddress(filled);
};

/** Reads a value, then checks or respells it. */
export const refined =
  <T, U>(reader: Reader<T>, refine: (value: T) => U): Reader<U> =>
  (value) => {
    const result = reader(value);
    return result ? refine(result) : undefined;
  };

export const oneOf = <T extends string>(...choices: T[]): Reader<T> =>
  refined(text, (value) => (choices.includes(value as T) ? (value as T) : reject(choices, value)));

/** An empty list says "none". A list whose items all say nothing says nothing. */
export const list =
  <T>(reader: Reader<T>): Reader<T[]> =>
  (value) => {
    const given = toList(value);
    const items = given.flatMap(
      (item, index) => read(reader, item, given === value ? index : undefined) ?? [],
    );
    return items.length || !given.length ? (items as T[]) : undefined;
  };

export const texts = /* @__PURE__ */ list(text);

/** An object whose names are the user's own, as a list of what `toItem` makes of each. */
export const entries =
  <T, Item>(reader: Reader<T>, toItem: (name: string, value: T) => Item | Item[]): Reader<Item[]> =>
  (value) =>
    Object.entries(object(value)).flatMap(
      ([name, given]) =>
        read(
          refined(reader, (result) => toItem(name, result)),
          given,
          name,
        ) ?? [],
    );

/** The fields come out in the order of `readers`. */
function readFields<Of extends Readers>(readers: Of, given: Fields): Shape<Of> {
  const fields: Fields = {};
  for (const name in readers) {
    const result = read(readers[name]!, given[name], name);
    if (result !== undefined) fields[name] = result;
  }
  return fields as Shape<Of>;
}

/** An object of known fields. */
export const shape =
  <Of extends Readers>(readers: Of): Reader<Shape<Of>> =>
  (value) => {
    const given = object(value);
    scope.reporter?.checkNames(given, readers);
    return readFields(readers, given);
  };

/**
 * An object that stands or falls with its first field, or that field's value alone. Other fields
 * are let pass, because an image from a CMS has many.
 */
export const resource =
  <Of extends Readers>(readers: Of): Reader<Shape<Of>> =>
  (value) => {
    const main = Object.keys(readers)[0]!;
    scope.reporter?.checkGiven(value, main);
    const fields = isRecord(value)
      ? readFields(readers, value)
      : ({ [main]: readers[main]!(value) } as Shape<Of>);
    return fields[main] ? fields : undefined;
  };
