import type { Maybe, OneOrMany } from '../../input/types';
import { isRecord, saysNothing } from '../../input/values';
import type { Address } from '../config/config';
import { toAbsolute } from '../config/url';
import { fail, listOf, onBehalfOf } from '../config/values';

/** One group of a robots.txt. A named group inherits nothing from `*`. */
export interface RobotsTxtRule {
  /** The default is `*`. */
  userAgent?: OneOrMany<string>;
  allow?: OneOrMany<string>;
  disallow?: OneOrMany<string>;
  /** In seconds. */
  crawlDelay?: Maybe<number>;
}

/** What `robotsTxt` takes. */
export interface RobotsTxtConfig {
  /** Without rules, everything is allowed. */
  rules?: OneOrMany<RobotsTxtRule>;
  sitemap?: OneOrMany<Address>;
}

function toLine(value: unknown, field: string): string {
  if (typeof value !== 'string') return fail(field, 'a string', value);
  return /[\r\n]/.test(value) ? fail(field, 'free of line breaks', value) : value.trim();
}

function toAgent(value: unknown, field: string): string {
  const agent = toLine(value, field);
  return /^[^#]+$/.test(agent) ? agent : fail(field, 'the name of a crawler, or "*"', value);
}

function toPath(value: unknown, field: string): string {
  const path = toLine(value, field);
  if (!/^([/*]|$)/.test(path)) fail(field, 'a path that starts with "/" or "*"', value);
  // A "#" would begin a comment, and so widen the rule.
  return path.replace(/[#\s]|[^ -~]+/g, encodeURIComponent);
}

/** A misspelt `disallow` would open the whole site without a word. */
function checkFields(value: unknown, field: string, names: string[]): void {
  if (!isRecord(value)) fail(field, 'an object', value);
  const unknown = Object.keys(value).find((name) => !names.includes(name));
  if (unknown) throw new TypeError(`${field} has "${unknown}". Use one of ${names.join(', ')}.`);
}

function toGroup(rule: RobotsTxtRule, field: string): string[] {
  checkFields(rule, field, ['userAgent', 'allow', 'disallow', 'crawlDelay']);
  const { userAgent, allow, disallow, crawlDelay } = rule;
  const agents = listOf(saysNothing(userAgent) ? '*' : userAgent);
  const paths = [
    ...listOf(allow).map((path) => `Allow: ${toPath(path, `${field}.allow`)}`),
    ...listOf(disallow).map((path) => `Disallow: ${toPath(path, `${field}.disallow`)}`),
  ];
  const delays = listOf(crawlDelay).map((delay) =>
    Number.isFinite(delay) && delay >= 0
      ? `Crawl-delay: ${delay}`
      : fail(`${field}.crawlDelay`, 'a number of seconds', delay),
  );
  // Rules for an empty list of crawlers would fall to the group before.
  if (!agents.length) return [];
  return [
    ...agents.map((agent) => `User-agent: ${toAgent(agent, `${field}.userAgent`)}`),
    // A group without a rule would merge into the next.
    ...(paths.length ? paths : ['Disallow:']),
    ...delays,
  ];
}

/** The text of a robots.txt. */
export const robotsTxt = (config: RobotsTxtConfig = {}): string =>
  onBehalfOf('robotsTxt', () => {
    checkFields(config, 'the config', ['rules', 'sitemap']);
    const rules = listOf(config.rules);
    const groups = (rules.length ? rules : [{}]).map((rule, at) => toGroup(rule, `rules[${at}]`));
    const sitemaps = listOf(config.sitemap).map(
      (address) => `Sitemap: ${toAbsolute(toLine(`${address}`, 'sitemap'), 'sitemap')}`,
    );
    return [...groups, sitemaps]
      .filter((lines) => lines.length)
      .map((lines) => lines.map((line) => `${line.trimEnd()}\n`).join(''))
      .join('\n');
  });
