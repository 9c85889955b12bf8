import { toStatic } from 'kruin';
import { sitemapEntry } from 'kruin/seo';
import type { SitemapItemLoose } from 'sitemap';

export const item: SitemapItemLoose | undefined = sitemapEntry(toStatic());
