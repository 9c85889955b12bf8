export type { StaticHead } from '../dispatcher/static-head';
export { renderHead } from './render-head';
export type { RenderedHead } from './render-head';
