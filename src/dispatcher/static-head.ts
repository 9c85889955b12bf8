// The shape of `toStatic()` data. Users store it as JSON, so this is a stored format.

/** Attributes by their HTML names, not escaped. `true` is an attribute without a value. */
export type StaticAttributes = Record<string, string | true>;

/** The attributes of a script, style or noscript, and its body as `text`. */
export type StaticTag = StaticAttributes & { text?: string };

/** What the browser needs to take a rendered head over. Only kruin reads it. */
export interface Hydration {
  version: 1;
  /** For each identity that several hook calls spoke of, how many. */
  depths: [identity: string, depth: number][];
  /** The identities that `omit` left without a tag. */
  omitted: string[];
  /** The identities of keyed tags, and where those tags stand. */
  keys: [list: TagList, index: number, identity: string][];
  /** Which list each next link, style or script comes from, in source order. */
  order: TagList[];
}

export type TagList = 'metas' | 'links' | 'scripts' | 'styles' | 'noscripts';

/** The head as plain data that survives JSON. Its values are not HTML-escaped. */
export interface StaticHead {
  title?: string;
  /** Also in `htmlAttributes`. */
  lang?: string;
  base?: StaticAttributes;
  metas: StaticAttributes[];
  links: StaticAttributes[];
  scripts: StaticTag[];
  styles: StaticTag[];
  noscripts: StaticTag[];
  htmlAttributes: Record<string, string>;
  bodyAttributes: Record<string, string>;
  titleAttributes: StaticAttributes;
  hydration?: Hydration;
}
