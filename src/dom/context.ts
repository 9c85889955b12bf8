import type { Queues } from '../resolver/queues';
import type { Tag } from '../tags/tag';
import type { Loan } from './loans';
import type { Page } from './page';

/** What one dispatcher has put in a page. */
export interface Context {
  readonly page: Page;
  readonly queues: Queues;
  /** By identity, for as long as a hook has a say in it. */
  readonly slots: Map<string, Slot>;
  readonly rootSlots: Map<string, RootSlot>;
  /** The identities that take part in the cascade. */
  readonly styles: Set<string>;
}

/** The elements of one identity. */
export interface Slot {
  elements: Element[];
  /** The page's own tags, which return when the last hook leaves. */
  own: Tag[];
  /** React's elements, newest first. They return too, for as long as React keeps them. */
  loans: Loan[];
}

export const createSlot = (elements: Element[]): Slot => ({ elements, own: [], loans: [] });

/** One attribute or class of `<html>` or `<body>`. `undefined` is absent; a present class is `''`. */
export interface RootSlot {
  own: string | undefined;
  written: string | undefined;
}
