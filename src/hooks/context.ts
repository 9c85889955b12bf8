import { createContext, useContext } from '#framework';
import { getDefaultStore } from '../dispatcher/store';
import type { Store } from '../dispatcher/store';

export const StoreContext = /* @__PURE__ */ createContext<Store | undefined>(undefined);

export const useStore = (): Store => useContext(StoreContext) ?? getDefaultStore();
