// The rules of `<meta name="robots">`.
import type { MetaInput } from '../tags/input';
import { date, flag, number, oneOf, refined, shape, text } from './readers';
import type { Reader } from './readers';
import { fail } from './values';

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

/** Text that decides `index` stays whole, in that directive's tag, and silences the others it names. */
function textToDirectives(content: string): Directives {
  const parsed = parseRules(content);
  if (!parsed.some(([subject]) => subject === 'index')) return Object.fromEntries(parsed);
  return { ...Object.fromEntries(parsed.map(([subject]) => [subject, false])), index: content };
}

/**
 * A tag for each directive, so that each has a fallback queue of its own: in one shared tag, a
 * widget's `maxSnippet` would lift the page's `noindex`. Crawlers add the tags up. `index` has
 * no key, so it still meets the robots tag of a `useMeta` or of the page's own HTML.
 */
export function toSeparateMetas(name: string, rules: Rules = {}): MetaInput[] {
  const directives = typeof rules === 'string' ? textToDirectives(rules) : rules;
  return Object.entries(directives).map(([subject, content]) => ({
    name,
    content,
    omit: !content,
    key: subject !== 'index' && `${name} ${subject}`,
  }));
}
