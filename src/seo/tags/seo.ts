import { toAttributes } from '../../input/attributes';
import { identifyLink } from '../../kinds/link/identity';
import { identifyMeta } from '../../kinds/meta/identity';
import { detailOf } from '../../kinds/meta/media';
import type { HeadInput, LinkInput, Maybe, MetaInput } from '../../input/types';
import { saysNothing } from '../../input/values';
import type { SeoConfig } from '../config/config';
import { toJsonLdScript } from './json-ld';
import { toMetas } from './metas';
import { pageLinks, pageMetas } from './page-tags';
import { readStrictly } from '../config/read-config';
import type { Page } from '../config/read-config';
import { formatRules, toRefiningMeta } from './robots';
import { guessShare, shareMetas, toGuessMetas, withGuesses } from './share-tags';
import { compact, onBehalfOf } from '../config/values';

/** Within one input, tags of one identity would all show. So the user's own replace ours here. */
function withExtras<T extends MetaInput | LinkInput>(
  kind: 'meta' | 'link',
  tags: T[],
  extras: T[] = [],
): T[] {
  if (!extras.length) return tags;
  const identify = (input: T) => {
    const attributes = toAttributes(input);
    const identity = (kind === 'meta' ? identifyMeta : identifyLink)(attributes);
    return { identity, detail: detailOf({ name: kind, attributes }) };
  };
  const replaced = extras
    .filter(({ key }) => saysNothing(key))
    .filter(({ omit, content, href }) => omit || !saysNothing(content ?? href))
    .map(identify)
    .flatMap(({ identity, detail }) => (detail ? [] : identity));
  return [...tags.filter((tag) => !replaced.includes(identify(tag).identity)), ...extras];
}

const toInput = (page: Page, robots: MetaInput[]): HeadInput =>
  compact({
    title: page.title,
    titleTemplate: page.titleTemplate,
    defaultTitle: page.defaultTitle,
    metas: withExtras('meta', [...pageMetas(page), ...robots, ...shareMetas(page)], page.metas),
    links: withExtras('link', pageLinks(page), page.links),
    scripts: page.jsonLd?.map(toJsonLdScript),
  });

/** The head input of a config that stands alone. */
export const toHead = (page: Page): HeadInput =>
  toInput(
    withGuesses(page),
    toMetas('name', {
      robots: formatRules(page.robots?.all),
      googlebot: formatRules(page.robots?.googleBot),
    }),
  );

/**
 * The head input of a config among others. Its guesses have lower priorities, so that a widget's
 * never beat what the page or the site said, or the page's better guess.
 */
export function toLayers(page: Page): [said: HeadInput, likely: HeadInput, lastResort: HeadInput] {
  const [likely, lastResort] = guessShare(page);
  return [
    toInput(page, [
      toRefiningMeta('robots', page.robots?.all),
      toRefiningMeta('googlebot', page.robots?.googleBot),
    ]),
    { metas: toGuessMetas(likely), priority: -1 },
    { metas: toGuessMetas(lastResort), priority: -2 },
  ];
}

/** Translates a config into head input, for `useHead` or `dispatcher.add`. */
export const seo = (config: Maybe<SeoConfig>): HeadInput =>
  onBehalfOf('seo', () => toHead(readStrictly(config)));
