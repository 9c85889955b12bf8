import { Readable } from 'node:stream';
import { createDispatcher } from 'kruin';
import { sitemapEntry } from 'kruin/seo';
import type { SitemapEntry } from 'kruin/seo';
import { prerender } from 'react-dom/static';
import { SitemapStream, streamToPromise } from 'sitemap';
import { allPaths } from '../app/routes';
import { createRoot } from './root';

/** Renders every page and lists what its head says. The bag says `noindex`, so it drops out. */
export async function sitemapXml(siteUrl: string): Promise<Buffer> {
  async function entryOf(path: string): Promise<SitemapEntry | undefined> {
    const dispatcher = createDispatcher();
    await prerender(createRoot(dispatcher, siteUrl, path));
    return sitemapEntry(dispatcher.toStatic());
  }

  const entries = await Promise.all(allPaths.map(entryOf));
  return streamToPromise(Readable.from(entries.filter(Boolean)).pipe(new SitemapStream()));
}
