export { createHeadStream } from './stream/node-stream';
export type { HeadStreamOptions } from './stream/stream-merger';
