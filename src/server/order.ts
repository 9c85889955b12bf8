// The order of a rendered head. Link-preview crawlers read only the start of a page, so what
// describes it comes before what loads.
import { CHARSET, VIEWPORT } from '../tags/identity';
import { lowerCase } from '../tags/tag';
import type { Tag } from '../tags/tag';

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

export function sectionOf({ kind, identity, attributes }: Tag): number {
  switch (kind) {
    case 'meta': {
      const equiv = lowerCase(attributes['http-equiv']);
      if (identity === CHARSET || equiv === 'content-type') return Section.charset;
      const isPolicy = equiv || identity === VIEWPORT || identity === 'meta||referrer';
      return isPolicy ? Section.policy : Section.description;
    }
    case 'link': {
      const rel = lowerCase(attributes.rel);
      if (/preconnect|dns-prefetch/.test(rel)) return Section.preconnect;
      return /stylesheet|preload|prefetch|prerender/.test(rel)
        ? Section.loading
        : Section.description;
    }
    case 'script': {
      const type = lowerCase(attributes.type);
      if (type === 'importmap') return Section.importMap;
      return type === 'application/ld+json' ? Section.jsonLd : Section.loading;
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

/** Sorts tags into their sections and keeps source order within each. */
export function inHeadOrder(tags: readonly Tag[]): Tag[] {
  const sections: Tag[][] = [[], [], [], [], [], [], [], [], []];
  for (const tag of tags) sections[sectionOf(tag)]!.push(tag);
  return ([] as Tag[]).concat(...sections);
}
