import { isRecord } from '../../input/values';
import { fail } from '../config/values';
import { build } from './build';
import type {
  Article,
  BreadcrumbList,
  Crumb,
  Event,
  FaqPage,
  HowTo,
  LocalBusiness,
  Organization,
  Person,
  Product,
  Recipe,
  Review,
  Schema,
  WebSite,
} from './types';

/** An Article, or with `@type` a BlogPosting or a NewsArticle. */
export const articleSchema = (input: Article): Schema<Article> =>
  build('articleSchema', 'Article', () => input);

/** A Product. It needs offers, a review or an aggregate rating. */
export const productSchema = (input: Product): Schema<Product> =>
  build('productSchema', 'Product', () => input);

/** An Organization. */
export const organizationSchema = (input: Organization): Schema<Organization> =>
  build('organizationSchema', 'Organization', () => input);

/** A WebSite, which gives search results the site's name. */
export const websiteSchema = (input: WebSite): Schema<WebSite> =>
  build('websiteSchema', 'WebSite', () => input);

/** An Event, at a place or online. */
export const eventSchema = (input: Event): Schema<Event> =>
  build('eventSchema', 'Event', () => input);

/** A Recipe. */
export const recipeSchema = (input: Recipe): Schema<Recipe> =>
  build('recipeSchema', 'Recipe', () => input);

/** A Review that stands alone, and so names what it reviews. */
export const reviewSchema = (input: Review): Schema<Review> =>
  build('reviewSchema', 'Review', () => input);

/** A LocalBusiness, or with `@type` one of its kinds. */
export const localBusinessSchema = (input: LocalBusiness): Schema<LocalBusiness> =>
  build('localBusinessSchema', 'LocalBusiness', () => input);

/** A Person. */
export const personSchema = (input: Person): Schema<Person> =>
  build('personSchema', 'Person', () => input);

/** A HowTo. */
export const howToSchema = (input: HowTo): Schema<HowTo> =>
  build('howToSchema', 'HowTo', () => input);

const checkItems = <T>(items: readonly T[]): readonly T[] =>
  Array.isArray(items) && items.every(isRecord)
    ? (items as readonly T[])
    : fail('the input', 'an array of objects', items);

/** A BreadcrumbList, from the top of the site down to the page. */
export const breadcrumbSchema = (crumbs: readonly Crumb[]): Schema<BreadcrumbList> =>
  build<BreadcrumbList>('breadcrumbSchema', 'BreadcrumbList', () => ({
    '@type': 'BreadcrumbList',
    itemListElement: checkItems(crumbs).map(({ name, url }, at) => ({
      '@type': 'ListItem',
      position: at + 1,
      name,
      item: url && `${url}`,
    })),
  }));

/** An FAQPage. */
export const faqSchema = (
  items: readonly { question: string; answer: string }[],
): Schema<FaqPage> =>
  build<FaqPage>('faqSchema', 'FAQPage', () => ({
    '@type': 'FAQPage',
    mainEntity: checkItems(items).map(({ question, answer }) => ({
      '@type': 'Question',
      name: question,
      acceptedAnswer: { '@type': 'Answer', text: answer },
    })),
  }));
