// The rules of `<meta name="robots">`.
import type { MetaInput } from '../../input/types';
import { refining } from './refining';
import { date, flag, number, oneOf, refined, shape, text } from '../config/readers';
import type { Reader } from '../config/readers';
import { fail } from '../config/values';

/** For each subject, its directive. `false` takes back what an outer level said. */
export type Directives = Record<string, string | false>;

/** The user's own text, or directives. */
export type Rules = string | Directives;

const isSwitch = (subject: string): boolean => subject === 'index' || subject === 'follow';

function toDirectives(rules: Record<string, unknown>): Directives {
  const directives: Directives = {};
  for (const [field, value] of Object.entries(rules)) {
    const subject = field
      .replace('After', '_after')
      .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (typeof value !== 'boolean') directives[subject] = `${subject}:${value}`;
    else directives[subject] = value ? subject : isSwitch(subject) && `no${subject}`;
  }
  return directives;
}

export const robotsRules: Reader<Rules> = (value, field, scope) => {
  const line = refined(text, (rules) =>
    /[\r\n]/.test(rules) ? fail(field, 'one line, with commas between its rules', rules) : rules,
  );
  if (typeof value === 'string') return line(value, field, scope);
  const fields = shape({
    index: flag,
    follow: flag,
    noarchive: flag,
    nocache: flag,
    nosnippet: flag,
    noimageindex: flag,
    notranslate: flag,
    indexifembedded: flag,
    maxSnippet: number,
    maxImagePreview: oneOf('none', 'standard', 'large'),
    maxVideoPreview: number,
    unavailableAfter: date,
  });
  return refined(fields, toDirectives)(value, field, scope);
};

/** The content of one tag that holds all the rules. */
export const formatRules = (rules: Rules | undefined): string | undefined =>
  typeof rules === 'object' ? Object.values(rules).filter(Boolean).join(', ') || undefined : rules;

/** The directives in a tag's content, each with the subject that it decides. */
export const parseRules = (content: string): [subject: string, directive: string][] =>
  content
    .toLowerCase()
    .replace(/\s*:\s*/g, ':')
    // Spaces separate rules too, except in a date.
    .split(',')
    .flatMap((rule) => (rule.includes('unavailable_after') ? rule.trim() : rule.split(/\s+/)))
    .flatMap((word) =>
      word === 'none' ? ['noindex', 'nofollow'] : word === 'all' ? ['index', 'follow'] : word || [],
    )
    .map((directive) => [directive.replace(/^no(?=(index|follow)$)|:.*/, ''), directive]);

/**
 * The tag of a config among others. It overrides the tag below it directive by directive, so that
 * a widget's `maxSnippet` does not lift the page's `noindex`. Text that decides `index` stays whole.
 */
export function toRefiningMeta(name: string, rules: Rules | undefined): MetaInput {
  const own = typeof rules === 'string' ? Object.fromEntries(parseRules(rules)) : (rules ?? {});
  if (!Object.keys(own).length || (typeof rules === 'string' && own.index)) {
    return { name, content: formatRules(rules) };
  }
  const refine = (below: string): string | undefined =>
    formatRules({ ...Object.fromEntries(parseRules(below)), ...own });
  // This content never shows. It is what tells a changed config from an unchanged one.
  return { name, content: JSON.stringify(own), ...refining(refine) };
}
