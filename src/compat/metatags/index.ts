export { generateStaticHtml, resetMetaTags } from './static-html';
export { useMetaTags, useMetaTags as default } from './use-meta-tags';
export type { MetaTagsConfig } from './use-meta-tags';
