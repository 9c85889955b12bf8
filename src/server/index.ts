export type { StaticHead } from '../dispatcher/static-head';
export { injectHead } from './inject-head';
export { renderHead } from './render-head';
export type { RenderedHead } from './render-head';
export type { HeadStreamOptions } from './stream-merger';
export { createTemplate } from './template';
export type { Template, TemplateOptions } from './template';
export { createHeadStream } from './web-stream';
