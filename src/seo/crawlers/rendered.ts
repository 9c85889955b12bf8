// What a rendered head says, for the sitemap and the audit.
import type { StaticAttributes, StaticHead } from '../../dispatcher/static-head';
import { JSON_LD } from '../../kinds/script/script-types';
import { parseRules } from '../tags/robots';
import { fail, isRecord } from '../config/values';

export interface Rendered {
  title: string | undefined;
  metas: StaticAttributes[];
  /** The content of each meta with this `name` or `property`. */
  contents(name: string): string[];
  links(rel: string): StaticAttributes[];
  languages: { lang: string; url: string }[];
  /** The text of each JSON-LD script. */
  jsonLd: string[];
  isNoindex: boolean;
}

/** An attribute as the DOM holds it. */
export const textOf = (value: string | true | undefined): string =>
  value === true ? '' : `${value ?? ''}`;

export function readRendered(data: Partial<StaticHead>): Rendered {
  if (!isRecord(data as unknown) || 'toStatic' in data) {
    fail('data', 'what toStatic() or peek() returns', data);
  }
  const listAt = (field: 'metas' | 'links' | 'scripts'): StaticAttributes[] => {
    const tags = data[field] ?? [];
    return Array.isArray(tags) && tags.every(isRecord)
      ? tags
      : fail(`data.${field}`, 'an array of objects', tags);
  };
  const lower = (value: string | true | undefined): string => textOf(value).toLowerCase();
  const metas = listAt('metas');
  const contents = (name: string): string[] =>
    metas
      .filter((meta) => lower(meta.name) === name || lower(meta.property) === name)
      .map((meta) => textOf(meta.content).trim());
  const links = (rel: string): StaticAttributes[] =>
    listAt('links').filter((link) => lower(link.rel).split(/\s+/).includes(rel));
  return {
    title: data.title === undefined ? undefined : textOf(data.title),
    metas,
    contents,
    links,
    // With a type, it is a feed or a document in that language and no version of the page.
    languages: links('alternate')
      .filter(({ hreflang, type = 'text/html' }) => hreflang && type === 'text/html')
      .map((link) => ({ lang: textOf(link.hreflang), url: textOf(link.href) })),
    jsonLd: listAt('scripts')
      .filter((script) => lower(script.type) === JSON_LD)
      .map((script) => textOf(script.text)),
    isNoindex: parseRules(['robots', 'googlebot', 'bingbot'].flatMap(contents).join()).some(
      ([, directive]) => directive === 'noindex',
    ),
  };
}

/** The nodes that a JSON-LD value states at its top, those of a `@graph` included. */
export const topNodes = (json: unknown): Record<string, unknown>[] =>
  [json]
    .flat()
    .filter(isRecord)
    .flatMap((node) => (node['@graph'] ? topNodes(node['@graph']) : [node]));
