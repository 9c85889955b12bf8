// The words for what is wrong with a config. The hooks need them in development only.
import { describe, isRecord, saysNothing } from '../../input/values';
import { path } from './faults';
import type { Fault, Reporter, Step } from './faults';

const WANTED = {
  text: 'a string or a number',
  number: 'a number',
  flag: 'true or false',
  object: 'an object',
  date: 'a valid Date or ISO 8601 text such as "2025-03-31"',
  language: 'a language such as "en-US"',
  handle: 'a handle such as "@shop"',
  line: 'one line, with commas between its rules',
  json: 'a string, a boolean or a finite number',
  url: 'a string or a URL',
  http: 'a valid http or https address',
  siteUrl: 'an absolute address with its scheme, such as "https://example.com"',
  path: 'an address in which no parameter adds ".." to the path',
};

export const mustBe = (field: string, wanted: string, value: unknown): string =>
  `${field} must be ${wanted}, but is ${describe(value)}.`;

/** `openGraph.images[1].url`. A fault in a placeholder's value is one of `params`. */
function toFieldName(steps: Step[]): string {
  const parameter = /^\{(\w+)\}$/.exec(`${steps[steps.length - 1]}`);
  if (parameter) return `params.${parameter[1]}`;
  const parts = steps.map((step) => (/^\d+$/.test(`${step}`) ? `[${step}]` : step && `.${step}`));
  return parts.join('').replace(/^\./, '') || 'the config';
}

/** One sentence for whatever was thrown while a value was read. */
export function explain(error: unknown): string {
  if (!Array.isArray(error)) return (error as Error | undefined)?.message ?? String(error);
  const [steps, wanted, value] = error as Fault;
  const field = toFieldName(steps);
  if (typeof wanted !== 'string') return mustBe(field, `one of ${wanted.join(', ')}`, value);
  switch (wanted) {
    case 'tree':
      return `${field} is circular. Refer to that node by its "@id" instead.`;
    case 'params':
      return `${field} has ${value}, which is not in params.`;
    case 'scheme': {
      const example = `such as "https://${value}", or start with "/"`;
      return mustBe(field, `an address with its scheme, ${example}`, value);
    }
    default:
      return mustBe(field, WANTED[wanted], value);
  }
}

/** Gives `tell` a sentence for each fault and each unknown field. */
export const createReporter = (tell: (message: string) => void): Reporter => ({
  report(error) {
    // Any other error comes from a getter or a `toJSON`, or from text that no address can hold.
    const cause = Array.isArray(error) ? '' : `${toFieldName(path)} cannot be read: `;
    tell(cause + explain(error));
  },
  checkNames(fields, readers) {
    const known = Object.keys(readers);
    for (const name of Object.keys(fields)) {
      if (known.includes(name) || saysNothing(fields[name])) continue;
      tell(`${toFieldName([...path, name])} is unknown. Use one of ${known.join(', ')}.`);
    }
  },
  checkGiven(value, name) {
    if (isRecord(value) && !(name in value)) {
      tell(mustBe(toFieldName([...path, name]), 'given', undefined));
    }
  },
});
