import * as kruin from 'kruin/seo';
import type * as Schema from 'schema-dts';
import type { WithContext } from 'schema-dts';

const offers = { price: 0, priceCurrency: 'EUR', availability: 'InStock' } as const;
const reviewRating = { ratingValue: 4 };
const address = { streetAddress: '1 Main Street' };

export const organization: WithContext<Schema.Organization> = kruin.organizationSchema({
  name: 'Shop',
  logo: '/logo.png',
});
export const article: WithContext<Schema.Article> = kruin.articleSchema({
  '@type': 'BlogPosting',
  headline: 'News',
  author: ['Editors', kruin.personSchema({ name: 'Author' })],
  publisher: kruin.organizationSchema({ name: 'Shop' }),
  datePublished: new Date(0),
});
export const product: WithContext<Schema.Product> = kruin.productSchema({
  name: 'Boots',
  brand: 'Shop',
  offers,
  review: { author: 'Buyer', reviewRating },
});
export const breadcrumb: WithContext<Schema.BreadcrumbList> = kruin.breadcrumbSchema([
  { name: 'Shop', url: '/' },
  { name: 'Boots' },
]);
export const website: WithContext<Schema.WebSite> = kruin.websiteSchema({
  name: 'Shop',
  url: new URL('https://example.com'),
});
export const faq: WithContext<Schema.FAQPage> = kruin.faqSchema([
  { question: 'Dry?', answer: 'Yes' },
]);
export const event: WithContext<Schema.Event> = kruin.eventSchema({
  name: 'Sale',
  startDate: '2025-03-31T10:00+02:00',
  location: [{ address }, { url: '/live' }],
  offers: { lowPrice: 1, priceCurrency: 'EUR' },
});
export const recipe: WithContext<Schema.Recipe> = kruin.recipeSchema({
  name: 'Soup',
  image: '/soup.png',
  recipeInstructions: ['Boil'],
});
export const review: WithContext<Schema.Review> = kruin.reviewSchema({
  author: 'Buyer',
  reviewRating,
  itemReviewed: { '@type': 'Product', name: 'Boots' },
});
export const business: WithContext<Schema.LocalBusiness> = kruin.localBusinessSchema({
  name: 'Shop',
  address,
  openingHoursSpecification: { dayOfWeek: ['Monday'], opens: '09:00', closes: '17:00' },
});
export const person: WithContext<Schema.Person> = kruin.personSchema({
  name: 'Author',
  worksFor: 'Shop',
});
export const howTo: WithContext<Schema.HowTo> = kruin.howToSchema({
  name: 'Wax',
  step: ['Clean', { text: 'Rub' }],
});
