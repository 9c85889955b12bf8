// What Helmet tells of the head in the browser: `peek` and `onChangeClientState`.
import { useLayoutEffect, useState } from '#framework';
import { dispatcherOf } from '../../dispatcher/dispatcher';
import type { StaticTag } from '../../dispatcher/static-head';
import type { Store } from '../../core/model';
import { useStore } from '../../hooks/context';
import { nextRank } from '../../core/shared';
import { MARK } from '../../core/mark';
import type { HelmetProps, HelmetTags, StateUpdate, TagList } from './types';

const toTagStates = (tags: StaticTag[], body = 'innerHTML'): object[] =>
  tags.map(({ text, [MARK]: _mark, ...rest }) => (text ? { ...rest, [body]: text } : rest));

export function toClientState(store: Store): StateUpdate {
  const head = dispatcherOf(store).peek();
  return {
    title: head.title,
    titleAttributes: head.titleAttributes,
    htmlAttributes: head.htmlAttributes,
    bodyAttributes: head.bodyAttributes,
    baseTag: head.base ? [head.base] : [],
    metaTags: head.metas,
    linkTags: toTagStates(head.links),
    styleTags: toTagStates(head.styles, 'cssText'),
    scriptTags: toTagStates(head.scripts),
    noscriptTags: toTagStates(head.noscripts),
  } as unknown as StateUpdate;
}

/** Each element of the head with a copy, since kruin edits an element where Helmet replaces it. */
type Copies = Map<Element, Element>;

const copyHead = (): Copies =>
  new Map(
    [...document.head.children].map((element) => [element, element.cloneNode(true) as Element]),
  );

/** kruin's tags that are among `these` and not, or not unchanged, among `those`. */
function difference(these: Copies, those: Copies): HelmetTags & TagList {
  const tags: TagList = {};
  for (const [element, copy] of these) {
    const { localName, outerHTML } = copy;
    const isUnchanged = outerHTML === those.get(element)?.outerHTML;
    if (isUnchanged || localName === 'title' || !copy.hasAttribute(MARK)) continue;
    const list = (tags[localName === 'base' ? 'baseTag' : `${localName}Tags`] ??= []);
    list.push((outerHTML === element.outerHTML ? element : copy) as HTMLElement);
  }
  return tags as HelmetTags & TagList;
}

interface Listener {
  rank: number;
  store?: Store;
  /** The last state, as JSON. StrictMode subscribes twice, and a new subscriber hears it again. */
  known?: string;
  onChange?: HelmetProps['onChangeClientState'];
}

const listeners = /* @__PURE__ */ new Set<Listener>();

function listen(listener: Listener, store: Store): () => void {
  let latest = copyHead();
  listener.store = store;
  listeners.add(listener);
  const stop = dispatcherOf(store).subscribe(() => {
    const before = latest;
    latest = copyHead();
    const state = toClientState(store);
    const json = JSON.stringify(state);
    const isNew = json !== listener.known;
    listener.known = json;
    const isInnermost = [...listeners].every(
      (other) => other.store !== store || other.rank <= listener.rank,
    );
    if (!isNew || !isInnermost) return;
    listener.onChange?.(state, difference(latest, before), difference(before, latest));
  });
  return () => {
    listeners.delete(listener);
    stop();
  };
}

/** Calls `onChange` after each change of the head, unless a later Helmet has a callback too. */
export function ChangeListener({ onChange }: Pick<Listener, 'onChange'>): null {
  const store = useStore();
  const [listener] = useState((): Listener => ({ rank: nextRank() }));
  useLayoutEffect(() => {
    listener.onChange = onChange;
  });
  // A layout effect runs before the tags of its commit are written.
  useLayoutEffect(() => listen(listener, store), [listener, store]);
  return null;
}
