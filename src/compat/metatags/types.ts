type Attributes = Record<string, string | undefined>;

/** The attributes of a `<meta>`. */
export interface MetaTag extends Attributes {
  name?: string | undefined;
  property?: string | undefined;
  'http-equiv'?: string | undefined;
  content?: string | undefined;
}

/** The attributes of a `<link>`. */
export interface LinkTag extends Attributes {
  rel?: string | undefined;
  href?: string | undefined;
  sizes?: string | undefined;
  type?: string | undefined;
  media?: string | undefined;
}

/** What `useMetaTags` sets. */
export interface MetaTagsConfig {
  title?: string | undefined;
  description?: string | undefined;
  lang?: string | undefined;
  charset?: string | undefined;
  metas?: MetaTag[] | undefined;
  links?: LinkTag[] | undefined;
  /** Metas by what follows `og:`. */
  openGraph?: Attributes | undefined;
  /** Metas by what follows `twitter:`. */
  twitter?: Attributes | undefined;
}
