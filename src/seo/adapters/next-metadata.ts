import type { Maybe } from '../../input/types';
import type { Referrer, SeoConfig } from '../config/config';
import { readStrictly } from '../config/read-config';
import type { Page } from '../config/read-config';
import { resolveAlone } from './resolve-alone';
import { formatRules } from '../tags/robots';
import { playerProperties, productProperties, withGuesses } from '../tags/share-tags';
import { compact, onBehalfOf } from '../config/values';

type Texts<Field extends string> = { [Name in Field]?: string };
type Resources<Field extends string> = ({ url: string } & Texts<Field>)[];
type Media = Resources<'secureUrl' | 'type' | 'width' | 'height' | 'alt'>;

/** The part of Next.js's `Metadata` that a config can fill. */
export interface NextMetadata extends Texts<
  'description' | 'creator' | 'publisher' | 'category' | 'manifest'
> {
  metadataBase?: URL;
  title?: string | { default: string; template: string } | { absolute: string; template?: string };
  keywords?: string[];
  authors?: Texts<'name' | 'url'>[];
  referrer?: Exclude<Referrer, 'unsafe-url'>;
  robots?: string;
  alternates?: {
    canonical?: string;
    languages?: Record<string, string>;
    media?: Record<string, string>;
    types?: Record<string, Resources<'title'>>;
  };
  openGraph?: Texts<'title' | 'description' | 'url' | 'siteName' | 'locale'> & {
    type?: 'website' | 'article' | 'book' | 'profile';
    alternateLocale?: string[];
    images?: Media;
    videos?: Media;
    audio?: Media;
  };
  twitter?: Texts<'site' | 'siteId' | 'creator' | 'creatorId' | 'title' | 'description'> & {
    card?: 'summary' | 'summary_large_image' | 'player' | 'app';
    images?: Media;
  };
  icons?: {
    [Group in 'icon' | 'shortcut' | 'apple' | 'other']?: Resources<
      'rel' | 'type' | 'sizes' | 'media' | 'color'
    >;
  };
  formatDetection?: { [Kind in 'telephone' | 'date' | 'address' | 'email' | 'url']?: boolean };
  appleWebApp?: {
    capable?: boolean;
    title?: string;
    statusBarStyle?: 'default' | 'black' | 'black-translucent';
    startupImage?: Resources<'media'>;
  };
  verification?: { [Engine in 'google' | 'yandex' | 'yahoo' | 'me']?: string[] } & {
    other?: Record<string, string[]>;
  };
  other?: Record<string, string[]>;
}

/** Next.js throws at any other `openGraph.type`. */
const NEXT_TYPE =
  /^(website|article|book|profile|music\.(song|album|playlist|radio_station)|video\.(movie|episode|tv_show|other))$/;

const PRODUCT_FIELD = /^(price|availability|condition|brand|retailerItemId)$/;

/** A template in Next.js serves only the segments below, so this config's own title is filled here. */
function toTitle({ title, titleTemplate, defaultTitle }: Page): NextMetadata['title'] {
  if (titleTemplate === undefined && title) return title;
  const shown = resolveAlone({ title, titleTemplate, defaultTitle }).title;
  if (typeof titleTemplate !== 'string' || !titleTemplate) {
    return shown === undefined ? undefined : { absolute: shown };
  }
  return title
    ? { absolute: shown!, template: titleTemplate }
    : { default: shown ?? '', template: titleTemplate };
}

/** The metas that `Metadata` has no field for. Next.js writes each with a `name`. */
function toOther({ openGraph = {}, twitter, robots, metas }: Page): Record<string, string[]> {
  const contents = {
    googlebot: formatRules(robots?.googleBot),
    'og:type': NEXT_TYPE.test(openGraph.type ?? '') ? undefined : openGraph.type,
    ...productProperties(openGraph),
    // Its own `players` throws without a stream, which is optional.
    ...playerProperties(twitter?.players),
  };
  const own = Object.entries(contents).map(([name, content]) => ({ name, content }));
  const other = new Map<string, string[]>();
  for (const { name, property, content } of resolveAlone({ metas: [...own, ...(metas ?? [])] })
    .metas) {
    const subject = name ?? property;
    if (subject) other.set(`${subject}`, [...(other.get(`${subject}`) ?? []), `${content}`]);
  }
  return Object.fromEntries(other);
}

/** An empty object would still replace the layout's. */
function unlessEmpty<T extends object>(fields: T): T | undefined {
  const kept = compact(fields);
  return Object.keys(kept).length ? kept : undefined;
}

function toMetadata(page: Page): NextMetadata {
  const { type, ...openGraph } = page.openGraph ?? {};
  const { players: _players, ...twitter } = page.twitter ?? {};
  const { bing, ...verification } = page.verification ?? {};
  return compact({
    metadataBase: page.siteUrl === undefined ? undefined : new URL(page.siteUrl),
    title: toTitle(page),
    description: page.description,
    keywords: page.keywords,
    authors: page.authors,
    creator: page.creator,
    publisher: page.publisher,
    category: page.category,
    referrer: page.referrer as NextMetadata['referrer'],
    robots: formatRules(page.robots?.all),
    alternates: unlessEmpty({ ...page.alternates, canonical: page.canonical }),
    openGraph: unlessEmpty({
      ...Object.fromEntries(
        Object.entries(openGraph).filter(([name]) => !PRODUCT_FIELD.test(name)),
      ),
      type: NEXT_TYPE.test(type ?? '') ? (type as 'website') : undefined,
    }),
    twitter: unlessEmpty(twitter),
    icons: page.icons,
    manifest: page.manifest,
    formatDetection: page.formatDetection,
    // Next.js takes `capable` for granted.
    appleWebApp: page.appleWebApp && { capable: false, ...page.appleWebApp },
    verification: unlessEmpty({
      ...verification,
      other: bing ? { 'msvalidate.01': bing, ...verification.other } : verification.other,
    }),
    other: unlessEmpty(toOther(page)),
  });
}

/**
 * Translates a config for Next.js's `metadata` or `generateMetadata`. `Metadata` has no place for
 * `viewport`, `themeColor`, `colorScheme`, `jsonLd` and `links`, so those are left out.
 */
export const toNextMetadata = (config: Maybe<SeoConfig>): NextMetadata =>
  onBehalfOf('toNextMetadata', () => toMetadata(withGuesses(readStrictly(config))));
