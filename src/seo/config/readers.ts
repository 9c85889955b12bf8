// The parts from which read-config.ts describes a config. A reader checks one value and returns
// it in one shape; a value that fails is reported and left out, and its neighbours stay.
import { isRecord, saysNothing } from '../../input/values';
import { toAddress } from './url';
import { fail, toIsoDate, toText } from './values';

/** What reading a config depends on. */
export interface Scope {
  siteUrl?: string | undefined;
  params?: Record<string, unknown> | undefined;
  /** Hears of each bad field. Pure functions throw from here; hooks warn. */
  report(error: Error): void;
}

export type Reader<T> = (value: unknown, field: string, scope: Scope) => T | undefined;

type Shape<Readers> = {
  [Field in keyof Readers]?: Readers[Field] extends Reader<infer T> ? T : never;
};

const PLACEHOLDER = /\{(\w+)\}/g;

export function read<T>(
  reader: Reader<T>,
  value: unknown,
  field: string,
  scope: Scope,
): T | undefined {
  if (saysNothing(value) && !(value === false && reader === (flag as Reader<unknown>)))
    return undefined;
  try {
    return reader(value, field, scope);
  } catch (error) {
    scope.report(error as Error);
  }
}

/** Fills the placeholders that `params` names. It gives nothing while one of them has no value. */
export function fill(
  template: string,
  { params = {} }: Scope,
  encode = (value: string): string => value,
): string | undefined {
  let isComplete = true;
  const filled = template.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.keys(params).includes(name)) return placeholder;
    if (!saysNothing(params[name])) return encode(toText(params[name], `params.${name}`));
    isComplete = false;
    return '';
  });
  return isComplete ? filled : undefined;
}

/** A parameter may be a whole address, or span several segments of a path. */
export function fillAddress(template: string, scope: Scope): string | undefined {
  if (/^\{\w+\}$/.test(template)) return fill(template, scope);
  const filled = fill(template, scope, (value) => value.replace(/[^/]+/g, encodeURIComponent));
  // An empty parameter, or one with a slash in front, must not turn a path into "//host".
  return template.startsWith('//') ? filled : filled?.replace(/^\/+/, '/');
}

export const text: Reader<string> = (value, field, scope) => fill(toText(value, field), scope);

export const flag: Reader<boolean> = (value, field) =>
  typeof value === 'boolean' ? value : fail(field, 'true or false', value);

export const number: Reader<number> = (value, field) =>
  Number.isFinite(value) ? (value as number) : fail(field, 'a number', value);

export const date: Reader<string> = (value, field, scope) => {
  const filled = typeof value === 'string' ? fill(value, scope) : value;
  return filled === undefined ? undefined : toIsoDate(filled, field);
};

export const address: Reader<string> = (value, field, scope) => {
  if (typeof value !== 'string') return toAddress(value, field, scope.siteUrl);
  const filled = fillAddress(value, scope);
  // An empty field from a CMS must not make the home page this page's canonical or image.
  if (!filled) return undefined;
  const [unfilled] = filled.match(PLACEHOLDER) ?? [];
  if (unfilled) throw new TypeError(`${field} has ${unfilled}, which is not in params.`);
  return toAddress(filled, field, scope.siteUrl);
};

/** Reads a value, then checks or respells it. */
export const refined =
  <T, U>(reader: Reader<T>, refine: (value: T, field: string) => U): Reader<U> =>
  (value, field, scope) => {
    const result = reader(value, field, scope);
    return result === undefined || result === '' ? undefined : refine(result, field);
  };

export const oneOf = <T extends string>(...choices: T[]): Reader<T> =>
  refined(text, (value, field) =>
    choices.includes(value as T)
      ? (value as T)
      : fail(field, `one of ${choices.join(', ')}`, value),
  );

/** An empty list says "none". A list whose items all say nothing says nothing. */
export const list =
  <T>(reader: Reader<T>): Reader<T[]> =>
  (value, field, scope) => {
    const given: unknown[] = Array.isArray(value) ? value : [value];
    const items = given.flatMap((item, at) => {
      const result = read(reader, item, given === value ? `${field}[${at}]` : field, scope);
      return result === undefined ? [] : [result];
    });
    return items.length || !given.length ? items : undefined;
  };

/** An object whose names are the user's own. */
export const record =
  <T>(
    reader: Reader<T>,
    toName = (name: string, _field: string): string => name,
  ): Reader<Record<string, T>> =>
  (value, field, scope) => {
    if (!isRecord(value)) return fail(field, 'an object', value);
    const entries = Object.entries(value).flatMap(([name, item]) => {
      const entry = refined(reader, (result, path): [string, T] => [toName(name, path), result]);
      const result = read(entry, item, `${field}.${name}`, scope);
      return result ? [result] : [];
    });
    return Object.fromEntries(entries);
  };

/** An object of known fields. They come out in the order of `readers`. */
export const shape =
  <Readers extends Record<string, Reader<unknown>>>(readers: Readers): Reader<Shape<Readers>> =>
  (value, field, scope) => {
    if (!isRecord(value)) return fail(field || 'the config', 'an object', value);
    const pathOf = (name: string): string => (field ? `${field}.${name}` : name);
    const names = Object.keys(readers);
    for (const name of Object.keys(value)) {
      if (names.includes(name) || saysNothing(value[name])) continue;
      scope.report(new TypeError(`${pathOf(name)} is unknown. Use one of ${names.join(', ')}.`));
    }
    const fields: Record<string, unknown> = {};
    for (const name of names) {
      const result = read(readers[name]!, value[name], pathOf(name), scope);
      if (result !== undefined) fields[name] = result;
    }
    return fields as Shape<Readers>;
  };

/**
 * An object that stands or falls with its `main` field, or that field's value alone. Other fields
 * are let pass, because an image from a CMS has many.
 */
export const resource =
  <Main extends string, Readers extends Record<string, Reader<unknown>>>(
    main: Main,
    readers: Readers & Record<Main, Reader<string>>,
  ): Reader<Shape<Readers> & Record<Main, string>> =>
  (value, field, scope) => {
    if (isRecord(value) && !(main in value)) fail(`${field}.${main}`, 'given', undefined);
    const fields = isRecord(value)
      ? shape(readers)(
          Object.fromEntries(Object.keys(readers).map((name) => [name, value[name]])),
          field,
          scope,
        )
      : { [main]: readers[main](value, field, scope) };
    return fields?.[main] ? (fields as Shape<Readers> & Record<Main, string>) : undefined;
  };
