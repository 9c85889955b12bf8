// The findings as text for people.
import type { SiteFinding } from '../site/finding';
import type { SiteReport } from '../site/site';

/** A fault in a template is on every page, and must not push the other rules off the screen. */
const MOST_PER_RULE = 20;

/** The terminal's codes for each style. */
const STYLES = { error: 31, warning: 33, bold: 1, faint: 2 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

/** File names and pages can hold characters that a terminal would obey. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

function groupBy(
  findings: SiteFinding[],
  keyOf: (finding: SiteFinding) => string,
): SiteFinding[][] {
  const groups = new Map<string, SiteFinding[]>();
  for (const finding of findings) {
    const key = keyOf(finding);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(finding);
  }
  return [...groups.values()];
}

function* describeRule(findings: SiteFinding[], paint: Paint): Iterable<string> {
  const { severity, rule } = findings[0]!;
  const files = count(new Set(findings.map(({ file }) => file)).size, 'file');
  yield `${paint(severity, severity)} ${paint('bold', rule)} (${files})`;
  const shown = groupBy(findings, ({ message }) => message)
    .flat()
    .slice(0, MOST_PER_RULE);
  for (const [at, { file, message }] of shown.entries()) {
    if (message !== shown[at - 1]?.message) yield `  ${printable(message)}`;
    yield `    ${paint('faint', printable(file))}`;
  }
  const hidden = findings.length - shown.length;
  if (hidden) yield `  And ${hidden.toLocaleString('en')} more, which --json lists.`;
  yield '';
}

export function formatReport({ findings, fileCount }: SiteReport, hasColour: boolean): string {
  const paint: Paint = (style, text) => (hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  // Errors come last, where the terminal stops scrolling.
  const rules = [warnings, errors].flatMap((some) => groupBy(some, ({ rule }) => rule));
  const total = `${count(errors.length, 'error')} and ${count(warnings.length, 'warning')} in ${count(fileCount, 'file')}.`;
  const lines = rules.flatMap((rule) => [...describeRule(rule, paint)]);
  return [...lines, paint('bold', total), ''].join('\n');
}
