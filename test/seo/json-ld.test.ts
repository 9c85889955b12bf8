import fc from 'fast-check';
import { auditHead, eventSchema, productSchema, seo, serializeJsonLd } from 'kruin/seo';
import { parseFragment } from 'parse5';
import { dataOf } from '../support/parse';
import * as built from './types/schemas';

const context = { '@context': 'https://schema.org' };

describe('serializeJsonLd', () => {
  test('any text reads back from inside a script', () => {
    const piece = fc.oneof(
      fc.constantFrom('</script>', '</SCRIPT ', '<!--', '<script>', '\r', '\0', '\u2028', '&amp;'),
      fc.string(),
    );
    const text = fc.array(piece).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, text, (name, value) => {
        const [script, after] = parseFragment(
          `<script>${serializeJsonLd({ [name]: value })}</script><p>`,
        ).childNodes;
        expect(JSON.parse(script.childNodes[0].value)).toEqual({ [name]: value });
        expect(after.tagName).toBe('p');
      }),
      { seed: 1 },
    );
  });

  test('names a circle, a bad date and a bad number, and lets a node be used twice', () => {
    const node = { parts: [] };
    expect(serializeJsonLd([node, node])).toBe('[{"parts":[]},{"parts":[]}]');
    node.parts.push({ of: node });
    expect(() => serializeJsonLd(node)).toThrow(/data.parts\[0\].of is circular/);
    expect(() => serializeJsonLd({ at: new Date(NaN) })).toThrow(/data.at must be a valid Date/);
    expect(() => serializeJsonLd({ price: NaN })).toThrow(/data.price .* NaN/);
  });
});

test("a config makes a node's paths absolute, and keeps its text and its search template", () => {
  const jsonLd = {
    name: '/ {slug}',
    image: ['/{slug}.png'],
    target: { urlTemplate: '/?q={query}' },
  };
  const { scripts } = dataOf(
    seo({ siteUrl: 'https://example.com', params: { slug: 'a' }, jsonLd }),
  );
  expect(JSON.parse(scripts[0].text)).toEqual({
    ...context,
    name: '/ a',
    image: ['https://example.com/a.png'],
    target: { urlTemplate: 'https://example.com/?q={query}' },
  });
});

describe('the builders', () => {
  const buyer = { '@type': 'Person', name: 'Buyer' };
  const reviewRating = { '@type': 'Rating', ratingValue: 4 };
  const address = { '@type': 'PostalAddress', streetAddress: '1 Main Street' };
  const shop = { '@type': 'Organization', name: 'Shop' };
  const step = (text) => ({ '@type': 'HowToStep', text });

  test.each(
    Object.entries({
      organization: { ...shop, logo: '/logo.png' },
      article: {
        '@type': 'BlogPosting',
        headline: 'News',
        author: [
          { '@type': 'Person', name: 'Editors' },
          { '@type': 'Person', name: 'Author' },
        ],
        publisher: shop,
        datePublished: '1970-01-01T00:00:00.000Z',
      },
      product: {
        '@type': 'Product',
        name: 'Boots',
        brand: { '@type': 'Brand', name: 'Shop' },
        offers: {
          '@type': 'Offer',
          price: 0,
          priceCurrency: 'EUR',
          availability: 'https://schema.org/InStock',
        },
        review: { '@type': 'Review', author: buyer, reviewRating },
      },
      breadcrumb: {
        '@type': 'BreadcrumbList',
        itemListElement: [
          { '@type': 'ListItem', position: 1, name: 'Shop', item: '/' },
          { '@type': 'ListItem', position: 2, name: 'Boots' },
        ],
      },
      website: { '@type': 'WebSite', name: 'Shop', url: 'https://example.com/' },
      faq: {
        '@type': 'FAQPage',
        mainEntity: [
          { '@type': 'Question', name: 'Dry?', acceptedAnswer: { '@type': 'Answer', text: 'Yes' } },
        ],
      },
      event: {
        '@type': 'Event',
        name: 'Sale',
        startDate: '2025-03-31T10:00+02:00',
        location: [
          { '@type': 'Place', address },
          { '@type': 'VirtualLocation', url: '/live' },
        ],
        offers: { '@type': 'AggregateOffer', lowPrice: 1, priceCurrency: 'EUR' },
      },
      recipe: {
        '@type': 'Recipe',
        name: 'Soup',
        image: '/soup.png',
        recipeInstructions: [step('Boil')],
      },
      review: {
        '@type': 'Review',
        author: buyer,
        reviewRating,
        itemReviewed: { '@type': 'Product', name: 'Boots' },
      },
      business: {
        '@type': 'LocalBusiness',
        name: 'Shop',
        address,
        openingHoursSpecification: {
          '@type': 'OpeningHoursSpecification',
          dayOfWeek: ['https://schema.org/Monday'],
          opens: '09:00',
          closes: '17:00',
        },
      },
      person: { '@type': 'Person', name: 'Author', worksFor: shop },
      howTo: { '@type': 'HowTo', name: 'Wax', step: [step('Clean'), step('Rub')] },
    }),
  )('%s holds what was given, no more, and passes the audit', (name, expected) => {
    expect(built[name]).toStrictEqual({ ...context, ...expected });
    const findings = auditHead(dataOf(seo({ jsonLd: built[name] })));
    expect(findings.filter(({ rule }) => rule.startsWith('json-ld'))).toEqual([]);
  });

  test('name the field of a bad date or address', () => {
    expect(() => eventSchema({ startDate: 'tomorrow' })).toThrow(/eventSchema: startDate/);
    expect(() => productSchema({ offers: [{ url: 'example.com' }] })).toThrow(
      /productSchema: offers\[0\].url .* scheme/,
    );
  });
});
