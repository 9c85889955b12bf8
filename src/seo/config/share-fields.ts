// The fields for link previews. Open Graph's are listed by namespace, in the order of their tags.
import {
  address,
  date,
  list,
  number,
  oneOf,
  refined,
  resource,
  shape,
  text,
  texts,
} from './readers';
import type { Reader } from './readers';
import { separateWords, toHandle, toLocale, toText } from './values';

const locale = /* @__PURE__ */ refined(text, toLocale);

const handle = /* @__PURE__ */ refined(text, toHandle);

const media = /* @__PURE__ */ list(
  /* @__PURE__ */ resource({
    url: address,
    secureUrl: address,
    type: text,
    width: text,
    height: text,
    alt: text,
  }),
);

const nameOrAddress: Reader<string> = (value) =>
  (toText(value).startsWith('/') ? address : text)(value);

const NAMESPACES = {
  og: {
    type: text,
    title: text,
    description: text,
    url: address,
    siteName: text,
    locale,
    alternateLocale: /* @__PURE__ */ list(locale),
    images: media,
    videos: media,
    audio: media,
  },
  article: {
    publishedTime: date,
    modifiedTime: date,
    expirationTime: date,
    section: text,
    authors: /* @__PURE__ */ list(nameOrAddress),
    tags: texts,
  },
  book: { isbn: text, releaseDate: date },
  profile: { firstName: text, lastName: text, username: text, gender: text },
  product: {
    price: /* @__PURE__ */ resource({ amount: text, currency: text }),
    availability: text,
    condition: text,
    brand: text,
    retailerItemId: text,
  },
};

type Namespaces = typeof NAMESPACES;

type OpenGraphReaders = Namespaces['og'] &
  Namespaces['article'] &
  Namespaces['book'] &
  Namespaces['profile'] &
  Namespaces['product'];

type Property = [field: keyof OpenGraphReaders, property: string];

/** `siteName` is `og:site_name`, and `images` is `og:image`. Authors and tags belong to the `work`. */
const listProperties = (work: 'article' | 'book'): Property[] =>
  Object.entries(NAMESPACES).flatMap(([namespace, readers]) =>
    Object.keys(readers).map((field) => {
      const prefix = field === 'authors' || field === 'tags' ? work : namespace;
      const name = field === 'alternateLocale' ? 'locale:alternate' : separateWords(field, '_');
      return [field, `${prefix}:${name.replace(/s$/, '')}`] as Property;
    }),
  );

const FOR_BOOKS = /* @__PURE__ */ listProperties('book');

const FOR_OTHERS = /* @__PURE__ */ listProperties('article');

/** Each field with the property of its tag, on a page of this type. */
export const openGraphProperties = (type: string | undefined): Property[] =>
  type === 'book' ? FOR_BOOKS : FOR_OTHERS;

const createOpenGraphReader = () =>
  shape(Object.assign({}, ...Object.values(NAMESPACES)) as OpenGraphReaders);

const createTwitterReader = () =>
  shape({
    card: oneOf('summary', 'summary_large_image', 'player', 'app'),
    site: handle,
    siteId: text,
    creator: handle,
    creatorId: text,
    title: text,
    description: text,
    images: media,
    players: list(
      resource({ playerUrl: address, streamUrl: address, width: number, height: number }),
    ),
  });

export const openGraph = /* @__PURE__ */ createOpenGraphReader();

export const twitter = /* @__PURE__ */ createTwitterReader();
