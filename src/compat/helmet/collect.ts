// The stores that Helmets collect into on a server.
import { dispatcherOf } from '../../dispatcher/dispatcher';
import { createStore } from '../../dispatcher/store';
import type { Store } from '../../core/model';
import { createServerState } from './server-state';
import type { OutputOptions } from './server-state';
import type { HelmetContext, HelmetServerState } from './types';

const optionsByStore = /* @__PURE__ */ new WeakMap<Store, OutputOptions>();
const storesByContext = /* @__PURE__ */ new WeakMap<HelmetContext, Store>();

export function optionsOf(store: Store): OutputOptions {
  if (!optionsByStore.has(store)) optionsByStore.set(store, {});
  return optionsByStore.get(store)!;
}

/** A store's head, as it is whenever a part is read. */
export const watchState = (store: Store): HelmetServerState =>
  createServerState(dispatcherOf(store).peek, optionsOf(store));

/** A store's head as it is now. The store is left empty for the next request. */
export function takeState(store: Store): HelmetServerState {
  const head = dispatcherOf(store).toStatic();
  const state = createServerState(() => head, optionsOf(store));
  optionsByStore.delete(store);
  return state;
}

/** Makes `context.helmet` the head of a store, by default a new one. */
export function connect(context: HelmetContext, store = createStore(null)): Store {
  context.helmet = watchState(store);
  storesByContext.set(context, store);
  return store;
}

export const storeBehind = (context: HelmetContext): Store =>
  storesByContext.get(context) ?? connect(context);
