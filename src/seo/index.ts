export type { StaticHead } from '../dispatcher/static-head';
export { auditHead } from './audit/audit';
export type { Finding } from './audit/finding';
export type { JsonLd, SeoConfig } from './config';
export { serializeJsonLd } from './json-ld';
export { mergeSeo } from './merge';
export { toNextMetadata } from './next-metadata';
export type { NextMetadata } from './next-metadata';
export { robotsTxt } from './robots-txt';
export type { RobotsTxtConfig } from './robots-txt';
export { toRouteMeta } from './route-meta';
export {
  articleSchema,
  breadcrumbSchema,
  eventSchema,
  faqSchema,
  howToSchema,
  localBusinessSchema,
  organizationSchema,
  personSchema,
  productSchema,
  recipeSchema,
  reviewSchema,
  websiteSchema,
} from './schema/builders';
export { seo } from './seo';
export { sitemapEntry } from './sitemap';
export type { SitemapEntry } from './sitemap';
export { canonicalUrl } from './url';
