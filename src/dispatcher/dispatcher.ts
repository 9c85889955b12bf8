import { nextRank } from '../resolver/queues';
import { findProblems } from '../tags/check';
import type { HeadInput, Maybe } from '../tags/input';
import { describe } from '../tags/values';
import { warn } from '../tags/warn';
import { completeChange } from './schedule';
import { snapshot } from './snapshot';
import type { StaticHead } from './static-head';
import { createEntry, createStore, getDefaultStore } from './store';
import type { Store } from './store';
import { createSubscribe } from './subscriptions';
import { empty, toStatement, update, withdraw } from './update';

/** Options of `createDispatcher`. */
export interface DispatcherOptions {
  /** The document to write to, or `null` to only collect. The default is the global one, if any. */
  document?: Document | null | undefined;
  /** The CSP nonce for every script, style, stylesheet and preload. */
  nonce?: string | undefined;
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
  toStatic(): StaticHead;
  /** The same data as `toStatic`, emptying nothing. */
  peek(): StaticHead;
  /** Adds head input from outside a component. */
  add(input: Maybe<HeadInput>): HeadHandle;
  /** Calls the listener after each real change of the head. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
}

/** Registered, so that `kruin/server` knows the dispatchers of `kruin/preact` too. */
const STORE = /* @__PURE__ */ Symbol.for('kruin.store');

/** The store behind a value, if that value is a dispatcher. */
export const storeOf = (value: unknown): Store | undefined =>
  (value as { [STORE]?: Store } | undefined)?.[STORE];

function add(store: Store, input: Maybe<HeadInput>): HeadHandle {
  const entry = createEntry(store, nextRank());
  let isRemoved = false;
  const handle: HeadHandle = {
    update(next) {
      if (isRemoved) return;
      try {
        if (process.env.NODE_ENV !== 'production')
          warn(entry, 'dispatcher.add', findProblems(next));
      } catch {}
      update(entry, toStatement(store, next));
      completeChange(entry);
    },
    remove() {
      isRemoved = true;
      withdraw(entry);
      completeChange(entry);
    },
  };
  handle.update(input);
  return handle;
}

/** The one public dispatcher of a store. */
export function dispatcherOf(store: Store & { dispatcher?: Dispatcher }): Dispatcher {
  if (store.dispatcher) return store.dispatcher;
  const dispatcher: Dispatcher & { [STORE]: Store } = {
    [STORE]: store,
    toStatic() {
      const head = snapshot(store.queues);
      if (!store.writer) empty(store);
      return head;
    },
    peek: () => snapshot(store.queues),
    add: (input) => add(store, input),
    subscribe: createSubscribe(store),
  };
  return (store.dispatcher = dispatcher);
}

/** Creates a dispatcher, for `HoofdProvider`. */
export function createDispatcher(options?: DispatcherOptions): Dispatcher {
  const { document, nonce } = options ?? {};
  const isDocument = document == null || document.nodeType === 9;
  const isNonce = nonce == null || typeof nonce === 'string';
  try {
    if (!(isDocument && isNonce) && process.env.NODE_ENV !== 'production') {
      warn({}, 'createDispatcher', [
        ...(isDocument
          ? []
          : [`document must be a Document or null, but is ${describe(document)}.`]),
        ...(isNonce ? [] : [`nonce must be a string, but is ${describe(nonce)}.`]),
      ]);
    }
  } catch {}
  return dispatcherOf(createStore(isDocument ? document : null, isNonce ? nonce : undefined));
}

/** The default dispatcher's head as plain data. On a server it also empties that dispatcher. */
export const toStatic = (): StaticHead => dispatcherOf(getDefaultStore()).toStatic();
