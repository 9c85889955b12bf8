// Open Graph and Twitter tags.
import type { MetaInput } from '../../input/types';
import { toMetas } from './metas';
import type { Page } from '../config/read-config';
import { compact } from '../config/values';

type OpenGraph = NonNullable<Page['openGraph']>;
type Twitter = NonNullable<Page['twitter']>;

/** What a page shares: what it says for that purpose, else its title, description and canonical. */
function deriveShare(page: Page): { openGraph: OpenGraph; twitter: Twitter } {
  const openGraph = {
    ...compact({ title: page.title || undefined, description: page.description }),
    ...compact({ url: page.canonical }),
    ...page.openGraph,
  };
  const { title, description, images } = openGraph;
  const card = page.twitter?.players?.length ? ('player' as const) : undefined;
  return {
    openGraph,
    twitter: {
      ...compact({ card, title, description, images: images?.slice(0, 1) }),
      ...page.twitter,
    },
  };
}

function impliedType(og: OpenGraph): string | undefined {
  if (og.price || og.availability || og.retailerItemId) return 'product';
  if (og.isbn || og.releaseDate) return 'book';
  if (og.publishedTime || og.section) return 'article';
  if (og.firstName || og.lastName || og.username) return 'profile';
}

/** Values that hold only where nothing better is said, at any level. */
export interface Guess {
  title?: string | undefined;
  type?: string | undefined;
  card?: Twitter['card'];
}

/** What the config suggests, and below that what any shared page needs. */
export function guessShare(page: Page): [likely: Guess, lastResort: Guess] {
  const { openGraph, twitter } = deriveShare(page);
  const title = page.defaultTitle || undefined;
  const card = twitter.images?.length ? 'summary_large_image' : undefined;
  const isShared = title || twitter.title || card;
  return [
    compact({ title, type: impliedType(openGraph), card }),
    isShared ? { type: 'website', card: 'summary' } : {},
  ];
}

/** The page with its guesses filled in, for where there are no other levels. */
export function withGuesses(page: Page): Page {
  const [likely, lastResort] = guessShare(page);
  const { title, type, card } = { ...lastResort, ...likely };
  const { openGraph, twitter } = deriveShare(page);
  return {
    ...page,
    openGraph: { ...compact({ type, title }), ...openGraph },
    twitter: { ...compact({ card, title }), ...twitter },
  };
}

export const toGuessMetas = ({ title, type, card }: Guess): MetaInput[] => [
  ...toMetas('property', { 'og:type': type, 'og:title': title }),
  ...toMetas('name', { 'twitter:card': card, 'twitter:title': title }),
];

function mediaMetas(name: string, items: OpenGraph['images']): MetaInput[] {
  if (!items?.length) return toMetas('property', { [name]: items && [] });
  return items.flatMap((item) =>
    toMetas('property', {
      [name]: item.url,
      [`${name}:secure_url`]: item.secureUrl,
      [`${name}:type`]: item.type,
      [`${name}:width`]: item.width,
      [`${name}:height`]: item.height,
      [`${name}:alt`]: item.alt,
    }),
  );
}

export const productProperties = (og: OpenGraph): Record<string, string | undefined> => ({
  'product:price:amount': og.price?.amount,
  'product:price:currency': og.price?.currency,
  'product:availability': og.availability,
  'product:condition': og.condition,
  'product:brand': og.brand,
  'product:retailer_item_id': og.retailerItemId,
});

function openGraphMetas(og: OpenGraph): MetaInput[] {
  const work = (og.type ?? impliedType(og)) === 'book' ? 'book' : 'article';
  return [
    ...toMetas('property', {
      'og:type': og.type,
      'og:title': og.title,
      'og:description': og.description,
      'og:url': og.url,
      'og:site_name': og.siteName,
      'og:locale': og.locale,
      'og:locale:alternate': og.alternateLocale,
    }),
    ...mediaMetas('og:image', og.images),
    ...mediaMetas('og:video', og.videos),
    ...mediaMetas('og:audio', og.audio),
    ...toMetas('property', {
      'article:published_time': og.publishedTime,
      'article:modified_time': og.modifiedTime,
      'article:expiration_time': og.expirationTime,
      'article:section': og.section,
      [`${work}:author`]: og.authors,
      [`${work}:tag`]: og.tags,
      'book:isbn': og.isbn,
      'book:release_date': og.releaseDate,
      'profile:first_name': og.firstName,
      'profile:last_name': og.lastName,
      'profile:username': og.username,
      'profile:gender': og.gender,
      ...productProperties(og),
    }),
  ];
}

type Properties = Record<string, string | number | undefined>;

export const playerProperties = ([player]: Twitter['players'] = []): Properties => ({
  'twitter:player': player?.playerUrl,
  'twitter:player:width': player?.width,
  'twitter:player:height': player?.height,
  'twitter:player:stream': player?.streamUrl,
});

/** Each of these has its own identity, and one left from an outer level would describe something else. */
const toWholeGroup = (properties: Properties): MetaInput[] =>
  Object.entries(properties).map(([name, content]) =>
    content === undefined ? { name, omit: true } : { name, content },
  );

function twitterMetas({ images, players, ...twitter }: Twitter): MetaInput[] {
  const [image] = images ?? [];
  return [
    ...toMetas('name', {
      'twitter:card': twitter.card,
      'twitter:site': twitter.site,
      'twitter:site:id': twitter.siteId,
      'twitter:creator': twitter.creator,
      'twitter:creator:id': twitter.creatorId,
      'twitter:title': twitter.title,
      'twitter:description': twitter.description,
    }),
    ...toWholeGroup(images ? { 'twitter:image': image?.url, 'twitter:image:alt': image?.alt } : {}),
    ...toWholeGroup(players ? playerProperties(players) : {}),
  ];
}

export function shareMetas(page: Page): MetaInput[] {
  const { openGraph, twitter } = deriveShare(page);
  return [...openGraphMetas(openGraph), ...twitterMetas(twitter)];
}
