import { resolve } from '../resolver/resolve';
import { shownAs } from '../tags/identity';
import { attempt } from '../tags/warn';
import type { Store } from './store';

type Listener = () => void;

/** Makes a store's `subscribe`. A store that nobody listens to does none of this work. */
export function createSubscribe(store: Store): (listener: Listener) => () => void {
  const subscriptions = new Set<{ listener: Listener }>();
  const lastShown = new Map<string, string>();

  /** Notes what an identity shows now, and tells whether that is new. */
  function refresh(identity: string): boolean {
    const tags = resolve(store.queues, identity);
    const shown = tags.map(({ attributes, text }) => JSON.stringify([attributes, text])).join();
    const before = lastShown.get(identity) ?? '';
    if (shown) lastShown.set(identity, shown);
    else lastShown.delete(identity);
    return shown !== before;
  }

  function onFlush(changed: Set<string>): void {
    if (![...changed].filter(refresh).length) return;
    for (const { listener } of [...subscriptions]) attempt('a subscriber', listener);
  }

  return (listener) => {
    if (!subscriptions.size) {
      // What is still to be written counts as a change for this listener too.
      for (const identity of store.queues.keys()) {
        if (!store.changed.has(shownAs(identity))) refresh(shownAs(identity));
      }
      store.onFlush = onFlush;
    }
    const subscription = { listener };
    subscriptions.add(subscription);
    return () => {
      subscriptions.delete(subscription);
      if (subscriptions.size) return;
      store.onFlush = undefined;
      lastShown.clear();
    };
  };
}
