import type { StaticAttributes } from '../../dispatcher/static-head';
import type { Maybe } from '../../input/types';
import { MARK } from '../../core/mark';
import type { SeoConfig } from '../config/config';
import { readStrictly } from '../config/read-config';
import { resolveAlone } from './resolve-alone';
import { toHead } from '../tags/seo';
import { onBehalfOf } from '../config/values';

/** One item of what a route's `meta` function returns in React Router and Remix. */
export type RouteMeta = Record<string, unknown>;

const JSX_NAMES: Record<string, string> = {
  charset: 'charSet',
  class: 'className',
  crossorigin: 'crossOrigin',
  fetchpriority: 'fetchPriority',
  hreflang: 'hrefLang',
  'http-equiv': 'httpEquiv',
  imagesizes: 'imageSizes',
  imagesrcset: 'imageSrcSet',
  itemprop: 'itemProp',
  referrerpolicy: 'referrerPolicy',
};

const toProps = (attributes: StaticAttributes): RouteMeta =>
  Object.fromEntries(
    Object.entries(attributes)
      .filter(([name]) => name !== MARK)
      .map(([name, value]) => [JSX_NAMES[name] ?? name, value === true ? '' : value]),
  );

/** Translates a config for a route's `meta` function in React Router or Remix. */
export const toRouteMeta = (config: Maybe<SeoConfig>): RouteMeta[] =>
  onBehalfOf('toRouteMeta', () => {
    const { title, metas, links, scripts } = resolveAlone(toHead(readStrictly(config)));
    return [
      ...(title === undefined ? [] : [{ title }]),
      ...metas.map(toProps),
      ...links.map((link) => ({ tagName: 'link', ...toProps(link) })),
      ...scripts.map(({ text }) => ({ 'script:ld+json': JSON.parse(text!) as unknown })),
    ];
  });
