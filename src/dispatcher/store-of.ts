import type { Store } from '../core/model';
import { PROTOCOL } from '../core/shared';

/** The store behind a value, if that is a dispatcher of this or another copy of kruin. */
export const storeOf = (value: unknown): Store | undefined =>
  (value as { [PROTOCOL]?: Store } | undefined)?.[PROTOCOL];
