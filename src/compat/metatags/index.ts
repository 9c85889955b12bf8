export { generateStaticHtml, resetMetaTags } from './static-html';
export { useMetaTags, useMetaTags as default } from './use-meta-tags';
export type { LinkTag, MetaTag, MetaTagsConfig } from './types';
