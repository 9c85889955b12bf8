// Open Graph and Twitter tags.
import type { MetaInput } from '../../input/types';
import { toMetas } from './metas';
import type { Page } from '../config/read-config';
import { openGraphProperties } from '../config/share-fields';

type OpenGraph = NonNullable<Page['openGraph']>;
type Twitter = NonNullable<Page['twitter']>;

export interface Share {
  openGraph: OpenGraph;
  twitter: Twitter;
}

/** What a page shares: what it says for that purpose, else its title, description and canonical. */
export function deriveShare(page: Page): Share {
  const openGraph = {
    title: page.title || undefined,
    description: page.description,
    url: page.canonical,
    ...page.openGraph,
  };
  const { title, description, images } = openGraph;
  const card = page.twitter?.players?.length ? 'player' : undefined;
  return { openGraph, twitter: { card, title, description, images, ...page.twitter } };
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
export function guessShare(
  page: Page,
  { openGraph, twitter }: Share,
): [likely: Guess, lastResort: Guess] {
  const title = page.defaultTitle || undefined;
  const card = twitter.images?.length ? 'summary_large_image' : undefined;
  return [
    { title, type: impliedType(openGraph), card },
    title || twitter.title || card ? { type: 'website', card: 'summary' } : {},
  ];
}

/** What a page shares with its guesses filled in, for where there are no other levels. */
export function shareWithGuesses(page: Page): Share {
  const share = deriveShare(page);
  const [likely, lastResort] = guessShare(page, share);
  const { openGraph, twitter } = share;
  return {
    openGraph: {
      ...openGraph,
      type: openGraph.type ?? likely.type ?? lastResort.type,
      title: openGraph.title ?? likely.title,
    },
    twitter: {
      ...twitter,
      card: twitter.card ?? likely.card ?? lastResort.card,
      title: twitter.title ?? likely.title,
    },
  };
}

export const guessMetas = ({ title, type, card }: Guess): MetaInput[] => [
  ...toMetas('property', { og: { type, title } }),
  ...toMetas('name', { twitter: { card, title } }),
];

const openGraphMetas = (og: OpenGraph): MetaInput[] =>
  openGraphProperties(og.type ?? impliedType(og))
    .filter(([field]) => og[field] !== undefined)
    .flatMap(([field, property]) => toMetas('property', { [property]: og[field] }));

/** Each of these has its own identity, and one left from an outer level would describe something else. */
const orOmit = <T>(content: T | undefined): T | [] => content ?? [];

function twitterMetas({ images, players, ...twitter }: Twitter): MetaInput[] {
  const image = images?.[0];
  const player = players?.[0];
  return toMetas('name', {
    twitter: {
      card: twitter.card,
      site: twitter.site,
      'site:id': twitter.siteId,
      creator: twitter.creator,
      'creator:id': twitter.creatorId,
      title: twitter.title,
      description: twitter.description,
      image: images && { url: orOmit(image?.url), alt: orOmit(image?.alt) },
      player: players && {
        url: orOmit(player?.playerUrl),
        width: orOmit(player?.width),
        height: orOmit(player?.height),
        stream: orOmit(player?.streamUrl),
      },
    },
  });
}

export const shareMetas = ({ openGraph, twitter }: Share): MetaInput[] => [
  ...openGraphMetas(openGraph),
  ...twitterMetas(twitter),
];
