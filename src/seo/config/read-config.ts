// Turns a config into checked data of one shape: absolute addresses, ISO dates, lists as lists.
import type { LinkInput, MetaInput, TitleTemplate } from '../../input/types';
import { isRecord } from '../../input/values';
import { jsonLdNode } from '../tags/json-ld';
import {
  address,
  date,
  fill,
  fillAddress,
  flag,
  list,
  number,
  oneOf,
  read,
  record,
  refined,
  resource,
  shape,
  text,
} from './readers';
import type { Reader, Scope } from './readers';
import { robotsRules } from '../tags/robots';
import type { Rules } from '../tags/robots';
import { toAbsolute, withoutTracking } from './url';
import { fail, toHandle, toLanguageTag, toLocale, toText } from './values';

const media = () =>
  list(
    resource('url', {
      url: address,
      secureUrl: address,
      type: text,
      width: text,
      height: text,
      alt: text,
    }),
  );

const openGraph = () =>
  shape({
    type: text,
    title: text,
    description: text,
    url: address,
    siteName: text,
    locale: refined(text, toLocale),
    alternateLocale: list(refined(text, toLocale)),
    images: media(),
    videos: media(),
    audio: media(),
    publishedTime: date,
    modifiedTime: date,
    expirationTime: date,
    section: text,
    authors: list(nameOrAddress),
    tags: list(text),
    isbn: text,
    releaseDate: date,
    firstName: text,
    lastName: text,
    username: text,
    gender: text,
    price: resource('amount', { amount: text, currency: text }),
    availability: text,
    condition: text,
    brand: text,
    retailerItemId: text,
  });

const twitter = () =>
  shape({
    card: oneOf('summary', 'summary_large_image', 'player', 'app'),
    site: refined(text, toHandle),
    siteId: text,
    creator: refined(text, toHandle),
    creatorId: text,
    title: text,
    description: text,
    images: media(),
    players: list(
      resource('playerUrl', {
        playerUrl: address,
        streamUrl: address,
        width: number,
        height: number,
      }),
    ),
  });

const nameOrAddress: Reader<string> = (value, field, scope) =>
  (toText(value, field).startsWith('/') ? address : text)(value, field, scope);

/** An address that the browser itself loads. It stays relative, to work on any host of the site. */
const asset: Reader<string> = (value, field, scope) =>
  fillAddress(toText(value, field), scope) || undefined;

const titleTemplate: Reader<TitleTemplate> = (value, field, scope) =>
  typeof value === 'function' ? (value as TitleTemplate) : text(value, field, scope);

const robots: Reader<{ all: Rules | undefined; googleBot?: Rules | undefined }> = (
  value,
  field,
  scope,
) => {
  if (!isRecord(value)) return { all: robotsRules(value, field, scope) };
  const { googleBot, ...all } = value;
  return {
    all: robotsRules(all, field, scope),
    googleBot: read(robotsRules, googleBot, `${field}.googleBot`, scope),
  };
};

function icons() {
  const items = list(
    resource('url', { url: asset, rel: text, type: text, sizes: text, media: text, color: text }),
  );
  const groups = shape({ icon: items, shortcut: items, apple: items, other: items });
  return (value: unknown, field: string, scope: Scope): ReturnType<typeof groups> =>
    isRecord(value) && !('url' in value)
      ? groups(value, field, scope)
      : { icon: items(value, field, scope) };
}

const viewport: Reader<string | Record<string, string | boolean>> = (value, field, scope) =>
  typeof value === 'string'
    ? text(value, field, scope)
    : shape({
        width: text,
        height: text,
        initialScale: text,
        minimumScale: text,
        maximumScale: text,
        userScalable: flag,
        viewportFit: text,
        interactiveWidget: text,
      })(value, field, scope);

/** A meta or a link of the user's own. The dispatcher checks it, as it does any other. */
const tag: Reader<MetaInput & LinkInput> = (value, field, scope) => {
  if (!isRecord(value)) return fail(field, 'an object', value);
  const filled = { ...value };
  if (typeof value.content === 'string') filled.content = fill(value.content, scope);
  if (typeof value.href === 'string') filled.href = fillAddress(value.href, scope);
  return filled;
};

/** Lets a reader of objects take a short form too. */
const orShort =
  <T>(reader: Reader<T>, expand: (value: unknown) => object): Reader<T> =>
  (value, field, scope) =>
    reader(isRecord(value) ? value : expand(value), field, scope);

const canonical = () => refined(address, withoutTracking);

const config = () =>
  shape({
    title: text,
    titleTemplate,
    defaultTitle: text,
    description: text,
    keywords: list(text),
    canonical: canonical(),
    robots,
    authors: list(orShort(shape({ name: text, url: address }), (name) => ({ name }))),
    creator: text,
    publisher: text,
    category: text,
    openGraph: openGraph(),
    twitter: twitter(),
    alternates: shape({
      canonical: canonical(),
      languages: record(canonical(), toLanguageTag),
      types: record(list(resource('url', { url: address, title: text }))),
      media: record(address),
    }),
    icons: icons(),
    manifest: asset,
    themeColor: list(resource('color', { color: text, media: text })),
    colorScheme: text,
    viewport,
    referrer: text,
    formatDetection: shape({ telephone: flag, date: flag, address: flag, email: flag, url: flag }),
    appleWebApp: orShort(
      shape({
        capable: flag,
        title: text,
        statusBarStyle: oneOf('default', 'black', 'black-translucent'),
        startupImage: list(resource('url', { url: asset, media: text })),
      }),
      (capable) => ({ capable }),
    ),
    verification: shape({
      google: list(text),
      bing: list(text),
      yandex: list(text),
      yahoo: list(text),
      me: list(text),
      other: record(list(text)),
    }),
    jsonLd: list(jsonLdNode),
    metas: list(tag),
    links: list(tag),
  });

export type Page = NonNullable<ReturnType<ReturnType<typeof config>>> & {
  siteUrl?: string | undefined;
};

let configReader: Reader<Page> | undefined;

/** The scope within a config: its own `siteUrl` and `params` over those from outside. */
export function enterScope(input: unknown, outer: Scope): Scope {
  if (!isRecord(input)) return outer;
  const object: Reader<object> = (value, field) =>
    isRecord(value) ? value : fail(field, 'an object', value);
  const params = { ...outer.params, ...read(object, input.params, 'params', outer) };
  const scope = { ...outer, params };
  const siteUrl = read(refined(text, toAbsolute), input.siteUrl, 'siteUrl', scope);
  return { ...scope, siteUrl: siteUrl ?? outer.siteUrl };
}

/** Reads a config within the scope that `enterScope` gave for it. */
export function readConfig(input: unknown, scope: Scope): Page {
  const fields = isRecord(input) ? { ...input, siteUrl: undefined, params: undefined } : input;
  const page = read((configReader ??= config()), fields, '', scope) ?? {};
  // A canonical can be said in three places. One wins, and og:url follows that one.
  const link = page.links?.find(({ rel, href }) => href && /^canonical$/i.test(`${rel}`));
  return {
    ...page,
    siteUrl: scope.siteUrl,
    canonical:
      read(canonical(), link?.href, 'the canonical in links', scope) ??
      page.canonical ??
      page.alternates?.canonical,
    links: page.links?.filter((other) => other !== link),
  };
}

/** Reads a config for a pure function, which throws at the first bad field. */
export const readStrictly = (input: unknown): Page =>
  readConfig(
    input,
    enterScope(input, {
      report(error) {
        throw error;
      },
    }),
  );
