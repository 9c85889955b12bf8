// `Metadata` is filled from the tags that `seo()` gives, so that Next.js writes the same head.
import type { LinkInput, Maybe, MetaInput } from '../../input/types';
import type { SeoConfig } from '../config/config';
import { readStrictly } from '../config/read-config';
import type { Page } from '../config/read-config';
import { compact, onBehalfOf } from '../config/values';
import { toHead } from '../tags/seo';
import { sortLinks } from './next-links';
import type { NextLinks } from './next-links';
import { collectMetas } from './next-metas';
import type { Metas } from './next-metas';
import { takeOpenGraph, takeTwitter } from './next-share';
import type { NextMetadata } from './next-types';
import { resolveAlone } from './resolve-alone';

type Fields = Record<string, unknown>;

function unlessEmpty(fields: Fields | Map<string, unknown>): Fields | undefined {
  const kept = compact(fields instanceof Map ? Object.fromEntries(fields) : fields);
  return Object.keys(kept).length ? kept : undefined;
}

/** A title is `absolute`, as a layout's template would otherwise be filled with it once more. */
function toTitle({ title, titleTemplate, defaultTitle }: Page): NextMetadata['title'] {
  if (titleTemplate === undefined && title) return title;
  const absolute = resolveAlone({ title, titleTemplate, defaultTitle }).title;
  if (typeof titleTemplate === 'string' && titleTemplate) {
    return { absolute: absolute ?? '', template: titleTemplate };
  }
  return absolute === undefined ? undefined : { absolute };
}

function takeKeywords({ keywords }: Page, metas: Metas): string[] | undefined {
  const content = metas.take('keywords');
  if (content === undefined) return metas.mentions('keywords') ? [] : undefined;
  return content === keywords?.join(', ') ? keywords : [content];
}

function takeAuthors(page: Page, metas: Metas, links: NextLinks): Fields[] | undefined {
  const urls = new Map(page.authors?.map(({ name, url }) => [name, url]));
  const unnamed = new Set(links.authors);
  const named = metas.takeAll('author')?.map((name) => {
    const url = urls.get(name);
    return url && unnamed.delete(url) ? { name, url } : { name };
  });
  return named && [...named, ...[...unnamed].map((url) => ({ url }))];
}

function takeFormatDetection(metas: Metas): Fields | undefined {
  const switches = (metas.peek('format-detection') ?? '')
    .split(',')
    .map((pair) => /^ ?(telephone|date|address|email|url)=(yes|no)$/.exec(pair));
  if (!switches.every(Boolean)) return;
  metas.take('format-detection');
  return Object.fromEntries(switches.map((match) => [match![1], match![2] === 'yes']));
}

const takeAppleWebApp = (metas: Metas, { startupImages }: NextLinks): Fields =>
  compact({
    // Next.js takes `capable` for granted.
    capable:
      metas.peek('mobile-web-app-capable') === 'yes' && !!metas.take('mobile-web-app-capable'),
    title: metas.take('apple-mobile-web-app-title'),
    statusBarStyle: metas.take('apple-mobile-web-app-status-bar-style'),
    startupImage: startupImages.length ? startupImages : undefined,
  });

const takeVerification = (otherNames: string[], metas: Metas): Fields | undefined =>
  unlessEmpty({
    google: metas.takeAll('google-site-verification'),
    yandex: metas.takeAll('yandex-verification'),
    yahoo: metas.takeAll('y_key'),
    me: metas.takeAll('me'),
    other: unlessEmpty(
      new Map(
        [...new Set(['msvalidate.01', ...otherNames])].map((name) => [name, metas.takeAll(name)]),
      ),
    ),
  });

function toMetadata(page: Page): Fields {
  // These have no place in `Metadata`.
  const head = toHead({
    ...page,
    viewport: undefined,
    themeColor: undefined,
    colorScheme: undefined,
    jsonLd: undefined,
  });
  const metas = collectMetas(head.metas as MetaInput[]);
  const links = sortLinks(head.links as LinkInput[], page);
  const metadata: Fields = {};

  /** A field replaces the layout's even when it is `undefined`. So it is set only if spoken of. */
  function set(field: keyof NextMetadata, value: unknown, isSpokenOf?: unknown): void {
    if (value !== undefined || isSpokenOf) metadata[field] = value;
  }

  set('metadataBase', page.siteUrl && new URL(page.siteUrl));
  set('title', toTitle(page));
  for (const name of ['description', 'creator', 'publisher', 'category', 'referrer'] as const) {
    set(name, metas.take(name), metas.mentions(name));
  }
  set('keywords', takeKeywords(page, metas));
  set('authors', takeAuthors(page, metas, links));
  const decidesRobots = Object.keys(page.robots?.all ?? {}).length > 0;
  set('robots', metas.take('robots'), decidesRobots || metas.mentions('robots'));
  set('formatDetection', takeFormatDetection(metas), metas.mentions('format-detection'));
  set('manifest', links.manifest, page.manifest);
  set('icons', page.icons && Object.fromEntries(links.icons));
  const alternates = unlessEmpty({
    canonical: links.canonical,
    languages: unlessEmpty(links.languages),
    media: unlessEmpty(links.media),
    types: unlessEmpty(links.types),
  });
  set('alternates', alternates, page.canonical || unlessEmpty({ ...page.alternates }));
  if (page.appleWebApp) set('appleWebApp', takeAppleWebApp(metas, links));
  if (page.verification) {
    const names = page.verification.other?.map(({ name }) => name) ?? [];
    set('verification', takeVerification(names, metas));
  }

  const [openGraph, cleared] = takeOpenGraph(page, metas);
  set('openGraph', unlessEmpty(openGraph), page.openGraph?.type);
  set('twitter', takeTwitter(page, metas, openGraph), openGraph.title ?? openGraph.description);

  // `other` is merged name by name, so what a layout put there stays unless it is emptied.
  if (page.robots && (decidesRobots || page.robots.googleBot)) cleared.push('googlebot');
  const emptied = Object.fromEntries(cleared.map((name) => [name, []]));
  set('other', unlessEmpty({ ...emptied, ...metas.rest() }));
  return metadata;
}

/**
 * Translates a config for Next.js's `metadata` or `generateMetadata`. `Metadata` has no place for
 * `viewport`, `themeColor`, `colorScheme`, `jsonLd` and `links`, so those are left out.
 */
export const toNextMetadata = (config: Maybe<SeoConfig>): NextMetadata =>
  onBehalfOf('toNextMetadata', () => toMetadata(readStrictly(config)));
