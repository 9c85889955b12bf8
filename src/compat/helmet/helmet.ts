import type { ReactElement } from 'react';
import { createElement, useContext, useState } from '#framework';
import { findChildProblems } from '../../components/check-children';
import { createStore, getDefaultStore } from '../../dispatcher/store';
import type { Store } from '../../core/model';
import { StoreContext } from '../../hooks/context';
import { useEntry } from '../../hooks/use-entry';
import { warn } from '../../input/warn';
import { ALL_KINDS } from '../../kinds/all';
import { ChangeListener, toClientState } from './client-state';
import { optionsOf, storeBehind, takeState, watchState } from './collect';
import { toHelmetData } from './helmet-data';
import type { HelmetData } from './helmet-data';
import { toHeadInputs } from './input';
import { HelmetProvider } from './provider';
import type { HelmetProps, HelmetPropsToState } from './types';

let storeBesideDocument: Store | undefined;

/** The store of the Helmets without a provider. */
function getStaticStore(): Store {
  const store = getDefaultStore();
  return Helmet.canUseDOM || !store.head.onSlotChange
    ? store
    : (storeBesideDocument ??= createStore(null));
}

/** A component of its own, so that it finds the store that its Helmet chose. */
function Tags(props: HelmetProps): null {
  const [instance] = useState({});
  try {
    if (process.env.NODE_ENV !== 'production') {
      warn(instance, 'Helmet', findChildProblems(props.children));
    }
  } catch {}
  useEntry('Helmet', ALL_KINDS, toHeadInputs(props));
  return null;
}

function HelmetComponent(props: HelmetProps): ReactElement {
  const { helmetData, onChangeClientState: onChange } = props;
  const provided = useContext(StoreContext);
  const store =
    helmetData?.context && !HelmetProvider.canUseDOM
      ? storeBehind(helmetData.context)
      : (provided ?? getStaticStore());
  if (!store.head.onSlotChange) {
    const options = optionsOf(store);
    options.keepsAmpersands = props.encodeSpecialCharacters === false;
    options.prioritizesSeo ||= props.prioritizeSeoTags;
  }
  return createElement(
    StoreContext.Provider,
    { value: store },
    // First, so that React 16 unmounts it before its own tags leave.
    store.head.onSlotChange && onChange ? createElement(ChangeListener, { onChange }) : null,
    createElement(Tags, props),
  );
}

function renderStatic(): HelmetData {
  if (Helmet.canUseDOM) {
    throw new Error(
      'kruin: renderStatic is for servers. Call Helmet.peek(), or set Helmet.canUseDOM = false.',
    );
  }
  return toHelmetData({ helmet: takeState(getStaticStore()) });
}

const peek = (): HelmetPropsToState =>
  (Helmet.canUseDOM ? toClientState : watchState)(getStaticStore()) as HelmetPropsToState;

/** Sets the head with the children and props of react-helmet and react-helmet-async. */
export const Helmet: {
  (props: HelmetProps): ReactElement;
  /** On a server, the head of what rendered without a provider. It empties the default dispatcher. */
  renderStatic(): HelmetData;
  /** The same as `renderStatic`. */
  rewind(): HelmetData;
  /** The head as plain data; on a server, the parts of `renderStatic`. It empties nothing. */
  peek(): HelmetPropsToState;
  /** Set it to `false` to collect as a server does although there is a document. */
  canUseDOM: boolean;
} = /* @__PURE__ */ Object.assign(HelmetComponent, {
  renderStatic,
  rewind: renderStatic,
  peek,
  canUseDOM: typeof document !== 'undefined',
});
