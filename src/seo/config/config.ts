// What users may say about a page. Types only. The names are those of Next.js's Metadata.
import type { Known, LinkInput, MetaInput, OneOrMany, TitleTemplate } from '../../input/types';

/** Every field is optional, and `undefined`, `null` and `false` say nothing. */
type Fields<T> = { [Field in keyof T]?: T[Field] | undefined | null | false };

type ByName<T> = Fields<Record<string, T>>;

type Text = string | number;

/** An absolute address, or one relative to `siteUrl`. */
export type Address = string | URL;

/** A `Date`, or ISO 8601 text. */
export type DateInput = Date | string;

/** An address alone, or with details. */
type Resource<Details> = Address | ({ url: Address } & Fields<Details>);

type Media = Resource<{ secureUrl: Address; type: string; width: Text; height: Text; alt: string }>;

type Icon = Resource<{ rel: string; type: string; sizes: string; media: string; color: string }>;

/** A JSON-LD node: a builder's output, a schema-dts value or any object of your own. */
export type JsonLd = object;

type RobotsRules = Fields<{
  index: boolean;
  follow: boolean;
  noarchive: boolean;
  nocache: boolean;
  nosnippet: boolean;
  noimageindex: boolean;
  notranslate: boolean;
  indexifembedded: boolean;
  maxSnippet: number;
  maxImagePreview: 'none' | 'standard' | 'large';
  maxVideoPreview: number;
  unavailableAfter: DateInput;
}>;

type OpenGraph = Fields<{
  type: Known<'website' | 'article' | 'product' | 'profile' | 'book'>;
  title: Text;
  description: string;
  url: Address;
  siteName: string;
  /** `en-US` or `en_US`. */
  locale: string;
  alternateLocale: OneOrMany<string>;
  images: OneOrMany<Media>;
  videos: OneOrMany<Media>;
  audio: OneOrMany<Resource<{ secureUrl: Address; type: string }>>;
  publishedTime: DateInput;
  modifiedTime: DateInput;
  expirationTime: DateInput;
  section: string;
  /** Of an article or a book. */
  authors: OneOrMany<string | URL>;
  /** Of an article or a book. */
  tags: OneOrMany<string>;
  isbn: string;
  releaseDate: DateInput;
  firstName: string;
  lastName: string;
  username: string;
  gender: string;
  price: { amount: Text; currency: string };
  availability: Known<'in stock' | 'out of stock' | 'available for order' | 'discontinued'>;
  condition: Known<'new' | 'refurbished' | 'used'>;
  brand: string;
  retailerItemId: Text;
}>;

type Twitter = Fields<{
  card: 'summary' | 'summary_large_image' | 'player' | 'app';
  /** A handle, with or without `@`. */
  site: string;
  siteId: string;
  /** A handle, with or without `@`. */
  creator: string;
  creatorId: string;
  title: Text;
  description: string;
  images: OneOrMany<Media>;
  players: OneOrMany<
    { playerUrl: Address; width: number; height: number } & Fields<{ streamUrl: Address }>
  >;
}>;

type Viewport = Fields<{
  width: Text;
  height: Text;
  initialScale: number;
  minimumScale: number;
  maximumScale: number;
  userScalable: boolean;
  viewportFit: 'auto' | 'cover' | 'contain';
  interactiveWidget: 'resizes-visual' | 'resizes-content' | 'overlays-content';
}>;

/** The values of `<meta name="referrer">`. */
export type Referrer =
  | 'no-referrer'
  | 'no-referrer-when-downgrade'
  | 'origin'
  | 'origin-when-cross-origin'
  | 'same-origin'
  | 'strict-origin'
  | 'strict-origin-when-cross-origin'
  | 'unsafe-url';

type ConfigFields = Fields<{
  /** What relative addresses resolve against. It may have a sub-path. */
  siteUrl: Address;
  /** Fills `{name}` in this config's strings. A string that needs an empty one says nothing. */
  params: ByName<Text>;
  title: Text;
  titleTemplate: TitleTemplate;
  defaultTitle: Text;
  description: string;
  keywords: OneOrMany<string>;
  canonical: Address;
  robots: string | (RobotsRules & Fields<{ googleBot: string | RobotsRules }>);
  authors: OneOrMany<string | Fields<{ name: string; url: Address }>>;
  creator: string;
  publisher: string;
  category: string;
  openGraph: OpenGraph;
  twitter: Twitter;
  alternates: Fields<{
    /** The same as `canonical`. */
    canonical: Address;
    /** By language tag, or `x-default`. */
    languages: ByName<Address>;
    /** Feeds and other formats, by media type. */
    types: ByName<OneOrMany<Resource<{ title: string }>>>;
    /** By media query. */
    media: ByName<Address>;
  }>;
  icons: OneOrMany<Icon> | Fields<Record<'icon' | 'shortcut' | 'apple' | 'other', OneOrMany<Icon>>>;
  manifest: string | URL;
  themeColor: OneOrMany<string | ({ color: string } & Fields<{ media: string }>)>;
  colorScheme: Known<'normal' | 'light' | 'dark' | 'light dark' | 'dark light' | 'only light'>;
  viewport: string | Viewport;
  referrer: Referrer;
  formatDetection: Fields<Record<'telephone' | 'date' | 'address' | 'email' | 'url', boolean>>;
  appleWebApp:
    | true
    | Fields<{
        capable: boolean;
        title: string;
        statusBarStyle: 'default' | 'black' | 'black-translucent';
        startupImage: OneOrMany<Resource<{ media: string }>>;
      }>;
  verification: Fields<
    Record<'google' | 'bing' | 'yandex' | 'yahoo' | 'me', OneOrMany<Text>> & {
      /** By meta name. */
      other: ByName<OneOrMany<Text>>;
    }
  >;
  jsonLd: OneOrMany<JsonLd>;
  /** More metas. One replaces the tag of its identity that another field gives. */
  metas: OneOrMany<MetaInput>;
  /** More links. One replaces the tag of its identity that another field gives. */
  links: OneOrMany<LinkInput>;
}>;

/** How a site or a page looks to search engines and in link previews. */
// An interface keeps its name in a user's declarations; an alias would be spelt out, private parts and all.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SeoConfig extends ConfigFields {}
