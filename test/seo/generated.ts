// Generated configs, and heads in a form that can be compared.
import fc from 'fast-check';
import { parseFragment } from 'parse5';

const { array, boolean, constantFrom, oneof } = fc;

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const rarely = (value) => oneof({ arbitrary: fc.constant(undefined), weight: 2 }, value);
const few = (item) => array(item, { maxLength: 3 });
const distinct = (item, selector) => fc.uniqueArray(item, { maxLength: 3, selector });

const text = constantFrom('Boots', 'Rain & "mud"', '</script><b>', '$& 100%s', 'Größe {size}');
const path = constantFrom('/', '/boots', 'de/stiefel/', '/{size}?a=1&b=2', 'https://example.org/x');
const file = constantFrom('/a.png', 'b.png', 'https://cdn.example.com/c.png?w=1&h=2');
const date = constantFrom('2025-03-31', new Date('2031-06-25T15:00:00Z'));
const withUrl = (details) => fc.tuple(file, some(details)).map(([url, rest]) => ({ url, ...rest }));
const size = { width: constantFrom(1200, '600'), height: constantFrom(630) };
const images = few(oneof(file, withUrl({ ...size, alt: text, secureUrl: file })));

const rules = {
  index: boolean(),
  follow: boolean(),
  noarchive: boolean(),
  maxSnippet: constantFrom(0, -1),
  unavailableAfter: date,
};
const robotsText = constantFrom('noindex, nofollow', 'index, noai');

const fields = {
  title: text,
  titleTemplate: constantFrom('%s | Shop', (title) => `${title}!`),
  defaultTitle: constantFrom('Shop'),
  description: text,
  keywords: few(text),
  canonical: path,
  robots: oneof(robotsText, some({ ...rules, googleBot: oneof(robotsText, some(rules)) })),
  authors: distinct(oneof(text, some({ name: text, url: path })), (author) => author.url),
  creator: text,
  publisher: text,
  category: text,
  referrer: constantFrom('origin', 'unsafe-url'),
  openGraph: some({
    type: constantFrom('website', 'article', 'book', 'profile', 'product', 'video.movie'),
    title: text,
    description: text,
    url: path,
    siteName: text,
    locale: constantFrom('en-US', 'de'),
    alternateLocale: few(constantFrom('fr_FR', 'nl')),
    images,
    videos: few(withUrl({ ...size, type: constantFrom('video/mp4') })),
    audio: few(withUrl({ type: constantFrom('audio/mpeg') })),
    publishedTime: rarely(date),
    modifiedTime: date,
    section: rarely(text),
    authors: few(oneof(text, path)),
    tags: few(text),
    isbn: rarely(constantFrom('9780000000002')),
    username: rarely(text),
    price: rarely(constantFrom({ amount: 0, currency: 'EUR' })),
    brand: text,
  }),
  twitter: some({
    card: constantFrom('summary', 'summary_large_image', 'player', 'app'),
    site: constantFrom('shop'),
    creatorId: constantFrom('12'),
    title: text,
    description: text,
    images,
    players: few(
      some({ streamUrl: file }).map((rest) => ({ playerUrl: '/p', width: 4, height: 3, ...rest })),
    ),
  }),
  alternates: some({
    languages: some({ de: path, en_GB: path, 'x-default': path }),
    types: some({ 'application/rss+xml': distinct(withUrl({ title: text }), (feed) => feed.url) }),
    media: some({ print: path }),
  }),
  icons: oneof(
    few(withUrl({ sizes: constantFrom('32x32'), type: constantFrom('image/png') })),
    some({ apple: file, shortcut: file, other: withUrl({ rel: constantFrom('mask-icon') }) }),
  ),
  manifest: constantFrom('/app.webmanifest'),
  formatDetection: some({ telephone: boolean(), email: boolean() }),
  appleWebApp: some({
    capable: boolean(),
    title: text,
    statusBarStyle: constantFrom('black'),
    startupImage: file,
  }),
  verification: some({ google: few(text), bing: text, me: text, other: some({ pinterest: text }) }),
};

const meta = (attribute, names, content) =>
  fc
    .tuple(constantFrom(...names), content)
    .map(([name, value]) => ({ [attribute]: name, ...value }));
const given = (content) => content.map((value) => ({ content: value }));
const givenOrOmitted = (content) => oneof(given(content), fc.constant({ omit: true }));

/** Next.js fills in a share title, description or card that is missing, so those are never omitted. */
const metas = distinct(
  oneof(
    meta(
      'name',
      ['Description', 'keywords', 'author', 'robots', 'googlebot'],
      givenOrOmitted(text),
    ),
    meta(
      'name',
      ['generator', 'format-detection', 'google-site-verification'],
      givenOrOmitted(text),
    ),
    meta('name', ['twitter:title', 'twitter:site', 'twitter:app:id:iphone'], given(text)),
    fc.constant({ name: 'note', content: 'A', title: 'No page title' }),
    meta('name', ['twitter:card'], given(constantFrom('summary', 'app'))),
    meta('property', ['og:title', 'og:site_name', 'article:tag', 'product:brand'], given(text)),
    meta('property', ['og:type'], given(constantFrom('article', 'product'))),
    meta('property', ['og:image'], given(constantFrom('https://example.org/extra.png'))),
    meta('property', ['og:image:type'], given(constantFrom('image/png'))),
  ),
  ({ name, property }) => name ?? property,
);

const site = { siteUrl: 'https://example.com/shop', params: { size: '4 1/2' } };

/** Configs of the fields that every adapter has a place for, and `more`. */
export const configs = (more = {}) =>
  some({ ...fields, ...more }).map((config) => ({ ...site, ...config }));

export const extras = { metas };

/** The fields that only Next.js has no place for. */
export const outsideMetadata = {
  viewport: constantFrom('width=device-width', { initialScale: 1, userScalable: false }),
  themeColor: few(constantFrom('#fff', { color: '#000', media: '(prefers-color-scheme: dark)' })),
  jsonLd: few(some({ '@id': path, name: text }).map((node) => ({ '@type': 'Thing', ...node }))),
  links: few(
    constantFrom(
      { rel: 'preconnect', href: 'https://cdn.example.com', crossOrigin: true },
      { rel: 'alternate stylesheet', href: '/dark.css', title: 'Dark', disabled: true },
      { rel: 'alternate', hreflang: 'de', href: 'https://example.de/' },
      { rel: 'manifest', omit: true },
    ),
  ),
};

/** The elements in some HTML, each as its attributes, its `tag` and its `text`. */
export const elementsIn = (html) =>
  parseFragment(html).childNodes.flatMap(({ tagName, attrs, childNodes }) => {
    if (!tagName) return [];
    const attributes = attrs
      .filter(({ name }) => name !== 'data-hoofd')
      .map(({ name, value }) => [name, value]);
    const text = childNodes[0]?.value;
    return { tag: tagName, ...Object.fromEntries(attributes), ...(text && { text }) };
  });

/** Elements by what they are about. Order counts within a subject, as for an image's details. */
export function bySubject(elements) {
  const subjects = {};
  for (const element of elements) {
    const subject = element.name ?? element.property ?? element.rel ?? element.tag;
    (subjects[subject.replace(/^(og:(image|video|audio)):.*/, '$1')] ??= []).push(element);
  }
  return subjects;
}
