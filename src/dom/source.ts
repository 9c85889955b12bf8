import type { Tag, TagMap } from '../tags/tag';

/** What the DOM code needs of a dispatcher. It never looks at a queue itself. */
export interface Source {
  /** The tags to show, given the page's own. */
  resolve(identity: string, own?: Tag[]): Tag[];
  /** How many hook calls have a say in an identity. */
  depthOf(identity: string): number;
  /** The hook calls that have a tag of this identity, winners and losers. */
  usersOf(identity: string): readonly User[];
  /** Those that nobody asks for come first. */
  inSourceOrder(identities: Iterable<string>): string[];
  /** Asks for a write although no hook changed. */
  requestWrite(): void;
}

export interface User {
  tags: TagMap;
}
