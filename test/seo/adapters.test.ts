import { toNextMetadata, toRouteMeta } from 'kruin/seo';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createRoutesStub, Meta } from 'react-router';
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

describe('toNextMetadata', () => {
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
    [{ titleTemplate: '%s | B' }, { default: 'B', template: '%s | B' }],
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
