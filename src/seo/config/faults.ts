// A bad value is thrown as data, and explain.ts puts it into words. So the hooks, which only skip
// such a value in production, carry no wording there.

/** What a field should have held. A list holds the choices. */
export type Wanted =
  | 'text'
  | 'number'
  | 'flag'
  | 'object'
  | 'date'
  | 'language'
  | 'handle'
  | 'line'
  | 'json'
  | 'tree'
  | 'url'
  | 'http'
  | 'scheme'
  | 'siteUrl'
  | 'params'
  | 'path'
  | readonly string[];

/** The name of a field, or the place of an item. A list that is written as its item has no places. */
export type Step = string | number | undefined;

export type Fault = [path: Step[], wanted: Wanted, value: unknown];

/** Hears what is wrong with a config. */
export interface Reporter {
  report(error: unknown): void;
  /** Reports each field that has no reader. */
  checkNames(fields: Record<string, unknown>, readers: object): void;
  /** Reports an object that lacks this field. */
  checkGiven(value: unknown, name: string): void;
}

/** The way to the value that is being read. Reading is synchronous, so one path serves all. */
export const path: Step[] = [];

/** Does work on a field or an item, so that a fault in it can say where it is. */
export function at<T>(step: Step, work: () => T): T {
  path.push(step);
  try {
    return work();
  } finally {
    path.pop();
  }
}

export function reject(wanted: Wanted, value: unknown): never {
  throw [[...path], wanted, value] satisfies Fault;
}
