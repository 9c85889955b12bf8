// The order of a rendered head. Link-preview crawlers read only the start of a page, so what
// describes it comes before what loads.
import { JSON_LD, lowerCase } from '../../tags/tag';
import type { HeadElement } from './read-head';

export const Section = {
  charset: 0,
  policy: 1,
  title: 2,
  preconnect: 3,
  description: 4,
  importMap: 5,
  loading: 6,
  jsonLd: 7,
  // With scripting off, an <img> in a noscript ends the head.
  noscript: 8,
} as const;

export function sectionOf(kind: string, fields: Record<string, unknown>): number {
  switch (kind) {
    case 'meta': {
      const equiv = lowerCase(fields['http-equiv']);
      if (fields.charset || equiv === 'content-type') return Section.charset;
      const name = lowerCase(fields.name);
      const isPolicy = equiv || name === 'viewport' || name === 'referrer';
      return isPolicy ? Section.policy : Section.description;
    }
    case 'link': {
      const rel = lowerCase(fields.rel);
      if (/preconnect|dns-prefetch/.test(rel)) return Section.preconnect;
      return /stylesheet|preload|prefetch|prerender/.test(rel)
        ? Section.loading
        : Section.description;
    }
    case 'script': {
      const type = lowerCase(fields.type);
      if (type === 'importmap') return Section.importMap;
      return type === JSON_LD ? Section.jsonLd : Section.loading;
    }
    case 'base':
      return Section.policy;
    case 'title':
      return Section.title;
    case 'noscript':
      return Section.noscript;
    default:
      return Section.loading;
  }
}

/** Sorts elements into their sections and keeps source order within each. */
export function inHeadOrder(elements: readonly HeadElement[]): HeadElement[] {
  const sections: (HeadElement[] | undefined)[] = [];
  for (const element of elements) {
    (sections[sectionOf(element.kind, element.fields)] ??= []).push(element);
  }
  const ordered: HeadElement[] = [];
  for (const section of sections) if (section) for (const element of section) ordered.push(element);
  return ordered;
}
