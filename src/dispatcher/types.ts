import type { HeadInput, Maybe } from '../input/types';
import type { CollectedHead, StaticHead } from './static-head';

/** Options of `createDispatcher`. */
export interface DispatcherOptions {
  /** The document to write to, or `null` to only collect. The default is the global one, if any. */
  document?: Document | null | undefined;
  /** The CSP nonce for every script, style, stylesheet and preload. */
  nonce?: string | undefined;
  /** On a server, the path that it renders for. At any other address its tags go at once. */
  path?: string | undefined;
}

/** Head input added from outside a component. */
export interface HeadHandle {
  /** Replaces the input and keeps its rank. */
  update(input: Maybe<HeadInput>): void;
  /** Withdraws the input, so that what it overrode returns. */
  remove(): void;
}

/** Decides which tags show. Make one for each request on a server. */
export interface Dispatcher {
  /** The head as plain data. Where there is no document it also empties the dispatcher. */
  toStatic(): CollectedHead;
  /** The same data as `toStatic`, emptying nothing. */
  peek(): StaticHead;
  /** Adds head input from outside a component. */
  add(input: Maybe<HeadInput>): HeadHandle;
  /** Calls the listener after each real change of the head. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
}
