// The type names of @types/react-helmet and react-helmet-async.
import type { ComponentProps, HTMLAttributes, ReactElement, ReactNode } from 'react';

type OtherAttributes = Record<string, string | number | boolean | null | undefined>;

/** Attributes by name. */
export type Attributes = Record<string, string>;
/** Attributes of `<html>`. */
export type HtmlProps = ComponentProps<'html'> & OtherAttributes;
/** Attributes of `<body>`. */
export type BodyProps = ComponentProps<'body'> & OtherAttributes;
/** Attributes of `<title>`. */
export type TitleProps = HTMLAttributes<HTMLTitleElement>;
/** Attributes of a `<link>`. */
export type LinkProps = ComponentProps<'link'>;
/** Attributes of a `<meta>`. */
export type MetaProps = ComponentProps<'meta'> & {
  charset?: string | undefined;
  'http-equiv'?: string | undefined;
  itemprop?: string | undefined;
};

/** The elements that a change added or removed. A list that would be empty is absent. */
export interface HelmetTags {
  baseTag: HTMLBaseElement[];
  linkTags: HTMLLinkElement[];
  metaTags: HTMLMetaElement[];
  noscriptTags: HTMLElement[];
  scriptTags: HTMLScriptElement[];
  styleTags: HTMLStyleElement[];
}

/** Elements by the names of `HelmetTags`. */
export type TagList = Record<string, HTMLElement[]>;

type TextField = 'name' | 'property' | 'content' | 'rel' | 'href' | 'src' | 'type' | 'id';

/** A tag's attributes by their HTML names, and its body. */
type TagState = Record<string, string | true> & Record<TextField | 'innerHTML' | 'cssText', string>;

/** The head in the browser, as plain data. */
export interface StateUpdate extends Record<keyof HelmetTags, TagState[]> {
  title: string;
  titleAttributes: TitleProps;
  htmlAttributes: HtmlProps;
  bodyAttributes: BodyProps;
}

/** What `Helmet.peek()` returns in the browser. */
export type HelmetPropsToState = StateUpdate;

/** Some tags of a server's head. */
export interface HelmetDatum {
  toString(): string;
  /** A list. It is also typed as one element, which is what @types/react-helmet calls it. */
  toComponent(): ReactElement[] & ReactElement;
}

/** The attributes of `<body>` on a server. */
export interface HelmetHTMLBodyDatum {
  toString(): string;
  toComponent(): HTMLAttributes<HTMLBodyElement>;
}

/** The attributes of `<html>` on a server. */
export interface HelmetHTMLElementDatum {
  toString(): string;
  toComponent(): HTMLAttributes<HTMLHtmlElement>;
}

/** A server's head, in the parts that a template pastes. */
export interface HelmetServerState {
  base: HelmetDatum;
  bodyAttributes: HelmetHTMLBodyDatum;
  htmlAttributes: HelmetHTMLElementDatum;
  link: HelmetDatum;
  meta: HelmetDatum;
  noscript: HelmetDatum;
  script: HelmetDatum;
  style: HelmetDatum;
  title: HelmetDatum;
  /** Always empty: `title` has the attributes. */
  titleAttributes: HelmetDatum;
  /** The tags that `prioritizeSeoTags` takes out of `meta`, `link` and `script`. */
  priority: HelmetDatum;
}

/** A provider's `context` after a render on the server. */
export interface FilledContext {
  helmet: HelmetServerState;
}

/** A provider's `context` before it. */
export interface HelmetContext {
  helmet?: HelmetServerState | null | undefined;
}

/** Props of `HelmetProvider`. */
export interface ProviderProps {
  /** On a server, gets the head as `helmet`. */
  context?: HelmetContext | undefined;
  /** Overrides `HelmetProvider.canUseDOM` for this provider. */
  canUseDOM?: boolean | undefined;
  children?: ReactNode;
}

type KnownField = 'id' | 'src' | 'href' | 'target' | 'type' | 'innerHTML' | 'cssText';

// Apps read these, and besides text give them a URL, a number or the `false` of a condition.
type KnownFields = Partial<Record<KnownField, unknown>>;

/** An object literal may have any other attribute, and an interface needs no index signature. */
type TagProps = (KnownFields & Record<string, unknown>) | (KnownFields & object);

/** Props of `Helmet`. */
export interface HelmetProps {
  children?: ReactNode;
  title?: string | undefined;
  titleTemplate?: string | undefined;
  defaultTitle?: string | undefined;
  titleAttributes?: object | undefined;
  htmlAttributes?: HtmlProps | undefined;
  bodyAttributes?: BodyProps | undefined;
  base?: TagProps | undefined;
  meta?: MetaProps[] | undefined;
  link?: LinkProps[] | undefined;
  /** The body of each is `innerHTML`. */
  script?: TagProps[] | undefined;
  /** The body of each is `innerHTML`. */
  noscript?: TagProps[] | undefined;
  /** The body of each is `cssText`. */
  style?: TagProps[] | undefined;
  /** With `false`, `toString()` leaves `&` as it is. */
  encodeSpecialCharacters?: boolean | undefined;
  /** Moves the tags that crawlers read to the server state's `priority`. */
  prioritizeSeoTags?: boolean | undefined;
  /** A `HelmetData`, to collect into on a server that has no provider. */
  helmetData?: { context: HelmetContext } | undefined;
  /** Called when the head changed or a Helmet came or went. Of several, only the innermost is called. */
  onChangeClientState?:
    | ((state: StateUpdate, added: HelmetTags & TagList, removed: HelmetTags & TagList) => void)
    | undefined;
  /** With `false` the head is written during the commit. Otherwise that is before the next paint. */
  defer?: boolean | undefined;
  /** Has no effect. */
  async?: boolean | undefined;
}
