export type { StaticHead } from '../dispatcher/static-head';
export { injectHead } from './merge/inject-head';
export { renderHead } from './html/render-head';
export type { RenderedHead } from './html/render-head';
export type { HeadStreamOptions } from './stream/stream-merger';
export { createTemplate } from './merge/template';
export type { Template, TemplateOptions } from './merge/template';
export { createHeadStream } from './stream/web-stream';
