import fc from 'fast-check';
import { createDispatcher, HoofdProvider, useSeo } from 'kruin';
import { seo, toNextMetadata, toRouteMeta } from 'kruin/seo';
import { renderHead } from 'kruin/server';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createRoutesStub, Meta } from 'react-router';
import { dataOf } from '../support/parse';
import { bySubject, configs, elementsIn, extras, outsideMetadata } from './generated';
import { fullConfig } from './types/full-config';

const shop = 'https://example.com/shop';

test("React Router's <Meta> renders toRouteMeta's tags without a warning", () => {
  const errors = jest.spyOn(console, 'error');
  const config = { ...fullConfig, openGraph: { images: ['/a.png', '/b.png'] } };
  const Routes = createRoutesStub([
    { path: '/', meta: () => toRouteMeta(config), Component: Meta },
  ]);
  const html = renderToStaticMarkup(createElement(Routes));
  expect(html).toContain('<title>Boots | Shop</title>');
  expect(html).toContain(`<link rel="alternate" href="${shop}/boots" hrefLang="en-US"/>`);
  expect(html).toContain('<link rel="preconnect" href="https://cdn.example.com" crossorigin=""/>');
  expect(html).toContain(`<meta property="og:image" content="${shop}/b.png"/>`);
  expect(html).toContain(`"@type":"WebPage","url":"${shop}/boots"}</script>`);
  expect(html).not.toMatch(/omit|data-hoofd|image:alt/);
  expect(errors).not.toHaveBeenCalled();
});

describe('generated configs give the head of seo()', () => {
  const parsed = (html) =>
    bySubject(
      elementsIn(html).map((element) =>
        element.tag === 'script' ? { ...element, text: JSON.parse(element.text) } : element,
      ),
    );
  const expectSameHead = (toHtml) =>
    fc.assert(
      fc.property(configs({ ...extras, ...outsideMetadata }), (config) => {
        expect(parsed(toHtml(config))).toEqual(parsed(renderHead(dataOf(seo(config))).head));
      }),
      { seed: 1, numRuns: 50 },
    );

  test("through React Router's <Meta>", () =>
    expectSameHead((config) => {
      const Routes = createRoutesStub([
        { path: '/', meta: () => toRouteMeta(config), Component: Meta },
      ]);
      return renderToStaticMarkup(createElement(Routes));
    }));

  test('through useSeo', () =>
    expectSameHead((config) => {
      const value = createDispatcher({ document: null });
      const Page = () => (useSeo(config), null);
      renderToStaticMarkup(createElement(HoofdProvider, { value }, createElement(Page)));
      return renderHead(value.toStatic()).head;
    }));
});

describe('toNextMetadata', () => {
  test('puts an extra meta in the field that it replaces', () => {
    const metas = [
      { name: 'Description', content: 'new' },
      { name: 'keywords', omit: true },
      { property: 'og:site_name', content: 'Shop' },
    ];
    const metadata = toNextMetadata({ description: 'old', keywords: 'old', metas });
    expect(metadata).toMatchObject({
      description: 'new',
      keywords: [],
      openGraph: { siteName: 'Shop' },
    });
    expect(metadata).not.toHaveProperty('other');
  });

  test('leaves out a link that an extra one replaces', () => {
    const links = { rel: 'alternate', hreflang: 'de', href: 'https://example.de/' };
    const { alternates } = toNextMetadata({
      alternates: { languages: { de: '/de', nl: '/nl' } },
      links,
    });
    expect(alternates).toEqual({ languages: { nl: '/nl' } });
  });

  test("replaces a layout's robots rules, also those for Googlebot", () => {
    expect(toNextMetadata({ robots: { noarchive: false } })).toStrictEqual({
      robots: undefined,
      other: { googlebot: [] },
    });
  });

  test('derives, resolves and renames', () => {
    expect(toNextMetadata(fullConfig)).toMatchObject({
      metadataBase: new URL(shop),
      robots: 'index, nofollow, max-snippet:0',
      alternates: { canonical: `${shop}/boots`, languages: { 'en-US': `${shop}/boots` } },
      openGraph: { type: 'article', title: 'Boots', url: `${shop}/boots`, locale: 'en_US' },
      twitter: { card: 'player', site: '@shop', images: [{ url: `${shop}/a.png`, alt: 'A' }] },
      verification: { google: ['g'], other: { 'msvalidate.01': ['b'], 'p:domain_verify': ['p'] } },
      other: { googlebot: ['max-image-preview:large'], generator: ['kruin'] },
    });
  });

  test.each([
    [{ title: 'A' }, 'A'],
    [
      { title: 'A', titleTemplate: '%s | B' },
      { absolute: 'A | B', template: '%s | B' },
    ],
    [{ titleTemplate: '%s | B' }, { absolute: 'B', template: '%s | B' }],
    [{ title: 'A', titleTemplate: (title) => `${title}!` }, { absolute: 'A!' }],
    [{ defaultTitle: 'B' }, { absolute: 'B' }],
  ])('gives %j its title', (config, title) => expect(toNextMetadata(config).title).toEqual(title));

  test("has no field that the config lacks, as each would replace the layout's", () => {
    expect(toNextMetadata({ keywords: 'a' })).toStrictEqual({ keywords: ['a'] });
  });

  test('moves a player to other, as Next.js throws at one without a stream', () => {
    const { twitter, other } = toNextMetadata(fullConfig);
    expect(twitter).not.toHaveProperty('players');
    expect(other).toMatchObject({
      'twitter:player': [`${shop}/player`],
      'twitter:player:width': ['640'],
    });
  });

  test('moves the product type, at which Next.js throws, to other', () => {
    expect(toNextMetadata({ openGraph: { price: { amount: 1, currency: 'EUR' } } })).toEqual({
      other: {
        'og:type': ['product'],
        'product:price:amount': ['1'],
        'product:price:currency': ['EUR'],
      },
    });
  });
});
