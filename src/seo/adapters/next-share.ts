// `openGraph` and `twitter` in Next.js's `Metadata`.
import type { Page } from '../config/read-config';
import { openGraphProperties } from '../config/share-fields';
import { compact } from '../config/values';
import type { Metas } from './next-metas';

type Fields = Record<string, unknown>;

/** Next.js throws at any other `openGraph.type`. */
const NEXT_TYPE =
  /^(website|article|book|profile|music\.(song|album|playlist|radio_station)|video\.(movie|episode|tv_show|other))$/;

/** Whether the user gave this meta, as opposed to a guess. */
const isExtra = ({ metas = [] }: Page, subject: string): boolean =>
  metas.some(({ name, property }) => `${name || property}`.toLowerCase() === subject);

/**
 * Next.js writes only the fields of the page's type, and the others are left for `other`. That is
 * merged name by name, so `cleared` lists what a layout of another type may have put there.
 */
export function takeOpenGraph(page: Page, metas: Metas): [fields: Fields, cleared: string[]] {
  const type = NEXT_TYPE.test(metas.peek('og:type') ?? '') ? metas.take('og:type') : undefined;
  const fields: Fields = { type };
  const isGuess = type === 'website' && !page.openGraph?.type && !isExtra(page, 'og:type');
  const cleared = type && !isGuess ? ['og:type'] : [];
  for (const [field, property] of openGraphProperties(type)) {
    const isOfType = property.startsWith(`${type}:`);
    if (field === 'type' || !(isOfType || property.startsWith('og:'))) continue;
    if (isOfType && metas.mentions(property)) cleared.push(property);
    if (/^(images|videos|audio)$/.test(field)) fields[field] = metas.takeMedia(property);
    else if (/^(alternateLocale|authors|tags)$/.test(field))
      fields[field] = metas.takeAll(property);
    else fields[field] = metas.take(property);
  }
  // Under any other type, a book's authors and tags are an article's.
  for (const name of ['author', 'tag']) {
    if (metas.mentions(`book:${name}`)) cleared.push(`article:${name}`);
  }
  return [compact(fields), cleared];
}

/** A player is left for `other`, because Next.js throws at one without a stream. */
export function takeTwitter(page: Page, metas: Metas, openGraph: Fields): Fields | undefined {
  // Without a list of its own, Next.js would copy Open Graph's.
  const hasImages = metas.mentions('twitter:image') || openGraph.images;
  const url = metas.take('twitter:image');
  const alt = url || !metas.peek('twitter:image:alt') ? metas.take('twitter:image:alt') : undefined;
  const { card, title, description, ...own } = compact({
    card: metas.take('twitter:card'),
    site: metas.take('twitter:site'),
    siteId: metas.take('twitter:site:id'),
    creator: metas.take('twitter:creator'),
    creatorId: metas.take('twitter:creator:id'),
    title: metas.take('twitter:title'),
    description: metas.take('twitter:description'),
    images: url ? [compact({ url, alt })] : hasImages ? [] : undefined,
  });
  const isCardGiven = page.twitter?.card || page.twitter?.players || isExtra(page, 'twitter:card');
  const isDerived = title === openGraph.title && description === openGraph.description;
  // Only without a `twitter` does Next.js choose the card after it has seen an opengraph-image file.
  if (isDerived && !isCardGiven && !Object.keys(own).length) return;
  // Next.js reads `app.id` for this card. The ids themselves are extra metas.
  return compact({
    card,
    title,
    description,
    ...own,
    app: card === 'app' ? { id: {} } : undefined,
  });
}
