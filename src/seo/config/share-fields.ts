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

/** Each field with the property of its tag: `siteName` is `og:site_name`, `images` is `og:image`. */
export const openGraphProperties = (
  isBook: boolean,
): [field: keyof OpenGraphReaders, property: string][] =>
  Object.entries(NAMESPACES).flatMap(([namespace, readers]) =>
    (Object.keys(readers) as (keyof OpenGraphReaders)[]).map((field) => {
      const name = field === 'alternateLocale' ? 'locale:alternate' : separateWords(field, '_');
      const isOfBook = isBook && (field === 'authors' || field === 'tags');
      const property = `${isOfBook ? 'book' : namespace}:${name.replace(/s$/, '')}`;
      return [field, property] as [keyof OpenGraphReaders, string];
    }),
  );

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
