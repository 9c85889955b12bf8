// Turns a config into checked data of one shape: absolute addresses, ISO dates, lists as lists.
import type { LinkInput, MetaInput, TitleTemplate } from '../../input/types';
import { isRecord } from '../../input/values';
import { jsonLdNode } from '../tags/json-ld';
import { robotsReader } from '../tags/robots';
import { createReporter } from './explain';
import {
  address,
  entries,
  fill,
  fillAddress,
  flag,
  list,
  object,
  oneOf,
  read,
  refined,
  resource,
  shape,
  text,
  texts,
  within,
} from './readers';
import type { Reader, Scope } from './readers';
import { openGraph, twitter } from './share-fields';
import { toSiteUrl, withoutTracking } from './url';
import { separateWords, toLanguageTag, toText } from './values';

const canonical = /* @__PURE__ */ refined(address, withoutTracking);

/** An address that the browser itself loads. It stays relative, to work on any host of the site. */
const asset: Reader<string> = (value) => fillAddress(toText(value)) || undefined;

const titleTemplate: Reader<TitleTemplate> = (value) =>
  typeof value === 'function' ? (value as TitleTemplate) : text(value);

function iconsReader() {
  const items = list(
    resource({ url: asset, rel: text, type: text, sizes: text, media: text, color: text }),
  );
  const groups = shape({ icon: items, shortcut: items, apple: items, other: items });
  return (value: unknown): ReturnType<typeof groups> =>
    isRecord(value) && !('url' in value) ? groups(value) : { icon: items(value) };
}

/** A meta or a link of the user's own. The dispatcher checks it, as it does any other. */
const tag: Reader<MetaInput & LinkInput> = (value) => {
  const filled = { ...object(value) };
  if (typeof filled.content === 'string') filled.content = fill(filled.content);
  if (typeof filled.href === 'string') filled.href = fillAddress(filled.href);
  return filled;
};

/** Lets a reader of objects take the value of one field alone. */
const shortFor =
  <T>(name: string, reader: Reader<T>): Reader<T> =>
  (value) =>
    reader(isRecord(value) ? value : { [name]: value });

/** `{ initialScale: 1, userScalable: false }` is `initial-scale=1, user-scalable=no`. */
const pairs = (readers: Record<string, Reader<string | boolean>>): Reader<string | undefined> =>
  refined(
    shape(readers),
    (fields) =>
      Object.entries(fields)
        .map(
          ([name, value]) =>
            `${separateWords(name, '-')}=${value === true ? 'yes' : value === false ? 'no' : value}`,
        )
        .join(', ') || undefined,
  );

const viewportFields = /* @__PURE__ */ pairs({
  width: text,
  height: text,
  initialScale: text,
  minimumScale: text,
  maximumScale: text,
  userScalable: flag,
  viewportFit: text,
  interactiveWidget: text,
});

/** For the fields that all others depend on. */
const readBefore: Reader<never> = () => undefined;

const createConfigReader = () =>
  shape({
    siteUrl: readBefore,
    params: readBefore,
    title: text,
    titleTemplate,
    defaultTitle: text,
    description: text,
    keywords: texts,
    canonical,
    robots: robotsReader(),
    authors: list(shortFor('name', shape({ name: text, url: address }))),
    creator: text,
    publisher: text,
    category: text,
    openGraph,
    twitter,
    alternates: shape({
      canonical,
      languages: entries(canonical, (name, url) => ({
        url,
        hreflang: name === 'x-default' ? name : toLanguageTag(name),
      })),
      types: entries(list(resource({ url: address, title: text })), (type, feeds) =>
        feeds.map((feed) => ({ ...feed, type })),
      ),
      media: entries(address, (media, url) => ({ url, media })),
    }),
    icons: iconsReader(),
    manifest: asset,
    themeColor: list(resource({ color: text, media: text })),
    colorScheme: text,
    viewport: (value) => (typeof value === 'string' ? text : viewportFields)(value),
    referrer: text,
    formatDetection: pairs({ telephone: flag, date: flag, address: flag, email: flag, url: flag }),
    appleWebApp: shortFor(
      'capable',
      shape({
        capable: flag,
        title: text,
        statusBarStyle: oneOf('default', 'black', 'black-translucent'),
        startupImage: list(resource({ url: asset, media: text })),
      }),
    ),
    verification: shape({
      google: texts,
      bing: texts,
      yandex: texts,
      yahoo: texts,
      me: texts,
      other: entries(texts, (name, contents) => ({ name, contents })),
    }),
    jsonLd: list(jsonLdNode),
    metas: list(tag),
    links: list(tag),
  });

const config = /* @__PURE__ */ createConfigReader();

export type Page = Omit<NonNullable<ReturnType<typeof config>>, keyof Scope> & Scope;

/** Reads a config. Its own `siteUrl` and `params` go over those from outside. */
export function readConfig(input: unknown, outer: Scope): Page {
  const scope = { ...outer };
  return within(scope, () => {
    const { siteUrl, params } = (input ?? {}) as Record<string, unknown>;
    scope.params = { ...outer.params, ...read(object, params, 'params') };
    scope.siteUrl = read(refined(text, toSiteUrl), siteUrl, 'siteUrl') ?? outer.siteUrl;
    const page = read(config, input) ?? {};
    // A canonical can be said in three places. One wins, and og:url follows that one.
    const link = page.links?.find(({ rel, href }) => href && /^canonical$/i.test(`${rel}`));
    return {
      ...page,
      ...scope,
      canonical:
        read(canonical, link?.href, 'the canonical in links') ??
        page.canonical ??
        page.alternates?.canonical,
      links: page.links?.filter((other) => other !== link),
    };
  });
}

/** Reads a config for a pure function, which throws the first fault. */
export function readStrictly(input: unknown): Page {
  const problems: string[] = [];
  const page = readConfig(input, { reporter: createReporter((problem) => problems.push(problem)) });
  if (problems.length) throw new TypeError(problems[0]);
  return page;
}
