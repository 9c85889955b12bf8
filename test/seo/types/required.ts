import { useJsonLd } from 'kruin';
import * as kruin from 'kruin/seo';
import type { Graph, Product, WithContext } from 'schema-dts';

export function useSchemaDts(product: WithContext<Product>, graph: Graph): void {
  useJsonLd(product);
  useJsonLd([product, graph, null]);
  kruin.seo({ jsonLd: graph });
  // @ts-expect-error Text is no node.
  useJsonLd('{}');
}

// @ts-expect-error A person is no product.
export const wrong: WithContext<Product> = kruin.personSchema({ name: 'Author' });
// @ts-expect-error headline
kruin.articleSchema({ name: 'News' });
// @ts-expect-error offers, review or aggregateRating
kruin.productSchema({ name: 'Boots' });
// @ts-expect-error priceCurrency
kruin.productSchema({ name: 'Boots', offers: { price: 1 } });
// @ts-expect-error ratingCount or reviewCount
kruin.productSchema({ name: 'Boots', aggregateRating: { ratingValue: 4 } });
// @ts-expect-error name
kruin.breadcrumbSchema([{ url: '/' }]);
// @ts-expect-error name
kruin.organizationSchema({ url: '/' });
// @ts-expect-error url
kruin.websiteSchema({ name: 'Shop' });
// @ts-expect-error answer
kruin.faqSchema([{ question: 'Dry?' }]);
// @ts-expect-error location
kruin.eventSchema({ name: 'Sale', startDate: new Date() });
// @ts-expect-error startDate
kruin.eventSchema({ name: 'Sale', location: { address: 'Here' } });
// @ts-expect-error image
kruin.recipeSchema({ name: 'Soup' });
// @ts-expect-error itemReviewed
kruin.reviewSchema({ author: 'Buyer', reviewRating: { ratingValue: 4 } });
// @ts-expect-error address
kruin.localBusinessSchema({ name: 'Shop' });
// @ts-expect-error name
kruin.personSchema({});
// @ts-expect-error step
kruin.howToSchema({ name: 'Wax' });
