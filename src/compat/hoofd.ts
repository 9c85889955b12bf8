// hoofd's type names. Each is an input of kruin's, narrowed so that its fields read as they do in hoofd.
import type { LinkInput, MetaInput, ScriptInput } from '../input/types';

type TextIn<Field> = Extract<Field, string>;

/** A meta's `name`. */
export type Name = TextIn<MetaInput['name']>;
/** A meta's `property`. */
export type Property = TextIn<MetaInput['property']>;
/** A property of Open Graph or Facebook. */
export type OG = `${'og' | 'fb'}:${string}`;
/** A meta's `httpEquiv`. */
export type HttpEquiv = TextIn<MetaInput['httpEquiv']>;
/** A meta's `charset`. */
export type CharSet = 'utf-8';
/** A link's `rel`. */
export type Rel = TextIn<LinkInput['rel']>;
/** A link's `as`. */
export type As = TextIn<LinkInput['as']>;

/** hoofd's name for the input of `useMeta`. */
export interface MetaOptions extends MetaInput {
  name?: Name;
  property?: Property;
  httpEquiv?: HttpEquiv;
  charset?: CharSet;
  content?: string;
}

/** hoofd's name for the input of `useLink`. */
export interface LinkOptions extends LinkInput {
  rel: Rel;
  as?: As;
  href?: string;
  media?: string;
  sizes?: string;
  type?: string;
  hreflang?: string;
  crossorigin?: 'anonymous' | 'use-credentials';
}

/** hoofd's name for the input of `useScript`. */
export interface ScriptOptions extends ScriptInput {
  id?: string;
  src?: string;
  text?: string;
  type?: string;
  module?: boolean;
  async?: boolean;
  defer?: boolean;
  integrity?: string;
  crossorigin?: 'anonymous' | 'use-credentials';
}

/** hoofd's name for the input of `useHead`. */
export interface HeadObject {
  title?: string;
  language?: string;
  metas?: MetaOptions[];
}
