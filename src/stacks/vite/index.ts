export type { StaticHead } from '../../dispatcher/static-head';
export { prerenderHead } from './plugin';
export type { PrerenderedPage, PrerenderHeadOptions } from './plugin';
export { withHead } from './with-head';
