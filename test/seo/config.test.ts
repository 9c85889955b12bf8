import { canonicalUrl, mergeSeo, seo } from 'kruin/seo';
import { dataOf } from '../support/parse';
import { fullConfig } from './types/full-config';

const metasOf = (config) =>
  dataOf(seo(config)).metas.map(
    ({ name, property, content, media }) => `${name ?? property}${media ?? ''} = ${content}`,
  );
const linksOf = (config) => dataOf(seo(config)).links.map(({ 'data-hoofd': _, ...link }) => link);
const shop = 'https://example.com/shop';

describe('seo', () => {
  test('translates every field', () => {
    expect(dataOf(seo(fullConfig)).title).toBe('Boots | Shop');
    expect(metasOf(fullConfig)).toEqual([
      'viewport = width=device-width, initial-scale=1, user-scalable=no',
      'description = Dry feet',
      'keywords = boots, rain',
      'author = Editors',
      'author = Buyers',
      'creator = Studio',
      'publisher = Shop Ltd',
      'category = shoes',
      'referrer = origin',
      'color-scheme = light dark',
      'format-detection = telephone=no',
      'mobile-web-app-capable = yes',
      'apple-mobile-web-app-capable = yes',
      'apple-mobile-web-app-title = Shop',
      'apple-mobile-web-app-status-bar-style = black',
      'google-site-verification = g',
      'msvalidate.01 = b',
      'yandex-verification = y',
      'p:domain_verify = p',
      'theme-color(prefers-color-scheme: dark) = #000',
      'theme-color = #fff',
      'robots = index, nofollow, max-snippet:0',
      'googlebot = max-image-preview:large',
      'og:type = article',
      'og:title = Boots',
      'og:description = Dry feet',
      `og:url = ${shop}/boots`,
      'og:site_name = Shop',
      'og:locale = en_US',
      'og:locale:alternate = zh_TW',
      `og:image = ${shop}/a.png`,
      'og:image:width = 1200',
      'og:image:height = 630',
      'og:image:alt = A',
      `og:image = ${shop}/b.png`,
      `og:video = ${shop}/v.mp4`,
      'og:video:type = video/mp4',
      'og:audio = https://cdn.example.com/a.mp3',
      'article:published_time = 2025-03-30T10:00:00.000Z',
      'article:modified_time = 2025-03-31',
      'article:section = Shoes',
      `article:author = ${shop}/editors`,
      'article:tag = rain',
      'article:tag = mud',
      'twitter:card = player',
      'twitter:site = @shop',
      'twitter:creator = @studio',
      'twitter:title = Boots',
      'twitter:description = Dry feet',
      `twitter:image = ${shop}/a.png`,
      'twitter:image:alt = A',
      `twitter:player = ${shop}/player`,
      'twitter:player:width = 640',
      'twitter:player:height = 360',
      'generator = kruin',
    ]);
    expect(linksOf(fullConfig)).toEqual([
      { rel: 'canonical', href: `${shop}/boots` },
      { rel: 'alternate', href: `${shop}/boots`, hreflang: 'en-US' },
      { rel: 'alternate', href: `${shop}/`, hreflang: 'x-default' },
      { rel: 'alternate', href: `${shop}/print`, media: 'print' },
      { rel: 'alternate', href: `${shop}/feed.xml`, title: 'News', type: 'application/rss+xml' },
      { rel: 'author', href: `${shop}/editors` },
      { rel: 'manifest', href: '/app.webmanifest' },
      { rel: 'icon', href: '/icon.svg', type: 'image/svg+xml' },
      { rel: 'apple-touch-icon', href: '/apple.png' },
      { rel: 'apple-touch-startup-image', href: '/start.png' },
      { rel: 'preconnect', href: 'https://cdn.example.com', crossorigin: true },
    ]);
  });

  test.each([
    [
      { price: { amount: 0, currency: 'EUR' } },
      ['og:type = product', 'product:price:amount = 0', 'product:price:currency = EUR'],
    ],
    [{ isbn: '1', tags: 'sea' }, ['og:type = book', 'book:tag = sea', 'book:isbn = 1']],
    [{ username: 'shop' }, ['og:type = profile', 'profile:username = shop']],
  ])('gives %j its type', (openGraph, metas) => expect(metasOf({ openGraph })).toEqual(metas));

  test('says nothing for what has no value yet', () => {
    const waiting = { title: '{name}', canonical: '/{name}', params: { name: undefined } };
    for (const config of [
      null,
      {},
      waiting,
      { canonical: '', robots: {}, openGraph: { images: [null, { url: undefined }] } },
    ]) {
      expect(dataOf(seo(config))).toEqual(dataOf());
    }
  });

  test('an empty list removes the fallback', () => {
    const outer = seo({ keywords: 'a', openGraph: { images: { url: '/a.png', alt: 'A' } } });
    const { metas } = dataOf(outer, seo({ keywords: [], openGraph: { images: [] } }));
    expect(metas.map((meta) => meta.name ?? meta.property)).toEqual(['og:type', 'twitter:card']);
  });

  test('fills params once, encodes them in addresses and leaves other braces alone', () => {
    const params = { path: 'a?b/c#d', name: '$& {path}', image: 'https://cdn.example.com/a?w=1' };
    const config = {
      siteUrl: shop,
      params,
      title: '{name} {constructor}',
      canonical: '/{path}',
      openGraph: { images: '{image}' },
    };
    expect(metasOf(config)).toEqual(
      expect.arrayContaining([
        'og:title = $& {path} {constructor}',
        `og:url = ${shop}/a%3Fb/c%23d`,
        `og:image = ${params.image}`,
      ]),
    );
  });

  test.each([
    { lang: '', slug: 'example.org' },
    { lang: '/', slug: 'example.org' },
  ])('params %j do not choose the host', (params) => {
    const [link] = linksOf({ siteUrl: shop, params, canonical: '/{lang}/{slug}' });
    expect(link.href).toBe(`${shop}/example.org`);
  });

  test.each(['../a', '/x/../../a', '/%2e%2E/a', '/..\\a', '/.\t./a', '\\..\\a'])(
    'the path %j stays below the site',
    (path) => {
      const addresses = [
        canonicalUrl(shop, path),
        linksOf({ siteUrl: shop, canonical: path })[0].href,
        linksOf({ siteUrl: shop, canonical: '{path}', params: { path } })[0].href,
      ];
      for (const address of addresses) expect(address).toMatch(/^https:\/\/example.com\/shop\/+a$/);
    },
  );

  test('a parameter may hold dots that lead nowhere', () => {
    const [link] = linksOf({
      siteUrl: shop,
      canonical: '/{a}?q=/{b}',
      params: { a: 'x..', b: '..' },
    });
    expect(link.href).toBe(`${shop}/x..?q=/..`);
  });

  test('a config that is read while another is keeps its own site and params', () => {
    const toJSON = () =>
      linksOf({ siteUrl: 'https://example.org', canonical: '/{a}', params: { a: 1 } })[0];
    const jsonLd = { inner: { toJSON }, url: '/{a}' };
    const { scripts } = dataOf(seo({ siteUrl: shop, params: { a: 2 }, jsonLd }));
    expect(JSON.parse(scripts[0].text)).toMatchObject({
      inner: { href: 'https://example.org/1' },
      url: `${shop}/2`,
    });
  });

  test('extra tags replace their like, and og:url follows the one canonical', () => {
    const config = {
      canonical: `${shop}/a`,
      description: 'A',
      keywords: 'kept',
      links: { rel: 'canonical', href: `${shop}/b` },
      metas: [
        { name: 'Description', content: 'B' },
        { name: 'twitter:description', omit: true },
        { name: 'keywords' },
      ],
    };
    expect(linksOf(config)).toEqual([{ rel: 'canonical', href: `${shop}/b` }]);
    expect(metasOf(config)).toEqual([
      'keywords = kept',
      'og:description = A',
      `og:url = ${shop}/b`,
      'Description = B',
    ]);
  });

  test('an extra detail replaces that of the last image, and of no other', () => {
    const images = ['a', 'b'].map((name) => ({ url: `${shop}/${name}`, width: 1, height: 2 }));
    const detailsOf = (openGraph, metas) =>
      metasOf({ openGraph, metas }).filter((meta) => /^og:\w+:/.test(meta));
    const width = { property: 'og:image:width', content: '3' };
    const first = ['og:image:width = 1', 'og:image:height = 2'];
    expect(detailsOf({ images }, width)).toEqual([
      ...first,
      'og:image:height = 2',
      'og:image:width = 3',
    ]);
    expect(detailsOf({ images }, { ...width, omit: true })).toEqual([
      ...first,
      'og:image:height = 2',
    ]);
    expect(detailsOf({ images: [images[0], `${shop}/c`] }, width)).toEqual([
      ...first,
      'og:image:width = 3',
    ]);
    expect(detailsOf({ videos: images[0] }, { ...width, property: 'og:video:width' })).toEqual([
      'og:video:height = 2',
      'og:video:width = 3',
    ]);
  });

  test.each([
    [{ siteUrl: 'example.com' }, /^kruin: seo: siteUrl .* scheme/],
    [{ siteUrl: shop, canonical: 'example.com/a' }, /canonical .* scheme/],
    [{ canonical: 'localhost:3000' }, /canonical .* scheme/],
    [{ canonical: 'javascript:void 0' }, /canonical must be a valid http/],
    [{ canonical: '/{slug}' }, /canonical has \{slug\}, which is not in params/],
    [{ openGraph: { images: ['/a.png', { url: 'https://' }] } }, /openGraph.images\[1\].url/],
    [{ openGraph: { images: { src: '/a.png' } } }, /openGraph.images.url/],
    [{ openGraph: { image: '/a.png' } }, /openGraph.image is unknown.* images/],
    [{ openGraph: { publishedTime: '2025-02-30' } }, /openGraph.publishedTime .* ISO 8601/],
    [{ openGraph: { publishedTime: '03/04/2025' } }, /openGraph.publishedTime/],
    [{ openGraph: { locale: 'English' } }, /openGraph.locale/],
    [{ alternates: { languages: { german: '/de' } } }, /alternates.languages.german/],
    [{ twitter: { site: 'my shop' } }, /twitter.site .* handle/],
    [{ robots: 'noindex\nnofollow' }, /robots must be one line/],
    [{ robots: { noindex: true } }, /robots.noindex is unknown/],
    [{ robots: { googleBot: { index: 'no' } } }, /robots.googleBot.index/],
    [{ canonical: `${shop}/p/{slug}`, params: { slug: '../../admin' } }, /canonical .* "\.\."/],
    [{ manifest: '/p/{a}{a}/b', params: { a: '.' } }, /manifest .* "\.\."/],
    [{ jsonLd: { url: '/p/{slug}' }, params: { slug: '..' } }, /jsonLd.url .* "\.\."/],
    [{ canonical: '/{slug}', params: { slug: '\ud83d' } }, /canonical cannot be read/],
    [{ title: '{name}', params: { name: [] } }, /params.name must be a string/],
    [{ twitter: { card: 'big' } }, /twitter.card must be one of summary, .* \("big"\)/],
    [{ title: {} }, /title must be a string/],
    ['Boots', /the config must be an object/],
  ])('names the field at fault in %j', (config, message) =>
    expect(() => seo(config)).toThrow(message),
  );
});

describe('mergeSeo', () => {
  test('merges objects, replaces lists and changes no input', () => {
    const site = () => ({
      title: 'Shop',
      canonical: '/',
      keywords: ['a'],
      robots: { index: true, maxSnippet: 5 },
      openGraph: { url: '/', siteName: 'Shop', images: { url: '/a.png', alt: 'A' } },
      icons: { icon: { url: '/a.svg', sizes: 'any' }, apple: '/a.png' },
      jsonLd: { '@type': 'WebSite', name: 'Shop' },
    });
    const given = site();
    const page = {
      title: false,
      keywords: ['b'],
      alternates: { canonical: '/b' },
      robots: { index: false },
      openGraph: { images: { url: '/b.png' } },
      icons: { icon: { url: '/b.png' } },
      jsonLd: { '@type': 'Product' },
    };
    expect(mergeSeo(given, null, page)).toEqual({
      ...page,
      title: 'Shop',
      canonical: '/b',
      robots: { index: false, maxSnippet: 5 },
      openGraph: { url: '/', siteName: 'Shop', images: { url: '/b.png' } },
      icons: { icon: { url: '/b.png' }, apple: '/a.png' },
    });
    expect(given).toEqual(site());
  });
});

describe('canonicalUrl', () => {
  test.each([
    [shop, '/a/', `${shop}/a/`],
    [`${shop}/`, 'a', `${shop}/a`],
    [shop, undefined, shop],
    [shop, '?page=2', `${shop}?page=2`],
    [
      shop,
      '/a?utm_source=x&q=a%20b+c&flag&gclid=1&gclidx=2#top',
      `${shop}/a?q=a%20b+c&flag&gclidx=2`,
    ],
    [shop, '/a?fbclid=1', `${shop}/a`],
    [shop, '/tag:rain/é', `${shop}/tag:rain/%C3%A9`],
    [shop, 'https://example.org/a#b', 'https://example.org/a'],
    [shop, '//example.org/a', `${shop}//example.org/a`],
  ])('%s and %s', (base, path, url) => expect(canonicalUrl(base, path)).toBe(url));

  test('says that a base has no scheme', () => {
    expect(() => canonicalUrl('example.com', '/')).toThrow(/canonicalUrl: base .* scheme/);
  });
});
