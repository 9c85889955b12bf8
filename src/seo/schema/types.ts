// What the builders take: schema.org's own properties, with `@type` optional and `Date` allowed.
import type { Address, DateInput } from '../config/config';

type List<T> = T | readonly T[];
type Amount = number | string;

/** A schema.org enumeration's member, by its short name or its address. */
type Member<Name extends string> = Name | `https://schema.org/${Name}`;

/** At least one of the fields. */
type SomeOf<T> = Partial<T> & { [Field in keyof T]: Pick<T, Field> }[keyof T];

interface Thing<Type extends string> {
  '@type'?: Type;
  '@id'?: string;
  name?: string;
  description?: string;
  url?: Address;
  image?: List<Address>;
  sameAs?: List<Address>;
}

interface Named<Type extends string> extends Thing<Type> {
  name: string;
}

/** A name, or a person or an organisation. */
type Party = string | Named<'Person'> | Organization;

interface PostalAddress {
  '@type'?: 'PostalAddress';
  streetAddress?: string;
  addressLocality?: string;
  addressRegion?: string;
  postalCode?: string;
  addressCountry?: string;
}

interface Rating<Type = 'Rating'> {
  '@type'?: Type;
  ratingValue: Amount;
  bestRating?: Amount;
  worstRating?: Amount;
}

type AggregateRating = Rating<'AggregateRating'> &
  SomeOf<{ ratingCount: number; reviewCount: number }>;

interface Offer {
  '@type'?: 'Offer';
  price: Amount;
  /** An ISO 4217 code such as `EUR`. */
  priceCurrency: string;
  url?: Address;
  availability?: Member<
    | 'BackOrder'
    | 'Discontinued'
    | 'InStock'
    | 'InStoreOnly'
    | 'LimitedAvailability'
    | 'OnlineOnly'
    | 'OutOfStock'
    | 'PreOrder'
    | 'PreSale'
    | 'SoldOut'
  >;
  itemCondition?: Member<`${'New' | 'Used' | 'Refurbished' | 'Damaged'}Condition`>;
  priceValidUntil?: DateInput;
  validFrom?: DateInput;
  seller?: Party;
}

interface AggregateOffer {
  '@type'?: 'AggregateOffer';
  lowPrice: Amount;
  highPrice?: Amount;
  priceCurrency: string;
  offerCount?: number;
}

interface Work<Type extends string> extends Thing<Type> {
  author?: List<Party>;
  publisher?: Party;
  datePublished?: DateInput;
  dateModified?: DateInput;
  inLanguage?: string;
  keywords?: List<string>;
}

interface NestedReview extends Work<'Review'> {
  author: List<Party>;
  reviewRating: Rating;
  reviewBody?: string;
}

type Step = string | (Thing<'HowToStep'> & { text: string });

export interface Article extends Work<'Article' | 'BlogPosting' | 'NewsArticle'> {
  headline: string;
  articleSection?: string;
  mainEntityOfPage?: Address;
}

export type Product = Named<'Product'> & {
  brand?: string | Named<'Brand'>;
  sku?: string;
  gtin?: string;
  mpn?: string;
  category?: string;
  color?: string;
  material?: string;
} & SomeOf<{
    offers: List<Offer | AggregateOffer>;
    review: List<NestedReview>;
    aggregateRating: AggregateRating;
  }>;

export interface Organization<Type extends string = 'Organization'> extends Named<Type> {
  legalName?: string;
  logo?: Address;
  email?: string;
  telephone?: string;
  address?: string | PostalAddress;
  foundingDate?: DateInput;
  contactPoint?: List<{
    '@type'?: 'ContactPoint';
    contactType?: string;
    email?: string;
    telephone?: string;
  }>;
}

export interface Person extends Named<'Person'> {
  givenName?: string;
  familyName?: string;
  jobTitle?: string;
  email?: string;
  worksFor?: string | Organization;
}

export interface WebSite extends Work<'WebSite'> {
  name: string;
  url: Address;
  alternateName?: List<string>;
}

export interface Event extends Named<'Event'> {
  startDate: DateInput;
  endDate?: DateInput;
  location: List<
    | (Thing<'Place'> & { address: string | PostalAddress })
    | { '@type'?: 'VirtualLocation'; url: Address }
  >;
  eventStatus?: Member<`Event${'Scheduled' | 'Cancelled' | 'Postponed' | 'Rescheduled' | 'MovedOnline'}`>;
  eventAttendanceMode?: Member<`${'Offline' | 'Online' | 'Mixed'}EventAttendanceMode`>;
  offers?: List<Offer | AggregateOffer>;
  organizer?: List<Party>;
  performer?: List<Party>;
}

export interface Recipe extends Work<'Recipe'> {
  name: string;
  image: List<Address>;
  /** An ISO 8601 duration such as `PT20M`, as are the other times. */
  prepTime?: string;
  cookTime?: string;
  totalTime?: string;
  recipeYield?: string;
  recipeCategory?: string;
  recipeCuisine?: string;
  recipeIngredient?: readonly string[];
  recipeInstructions?: readonly Step[];
  nutrition?: { '@type'?: 'NutritionInformation'; calories?: string };
  aggregateRating?: AggregateRating;
}

type Reviewed<Type> = Type extends string ? Named<Type> & { '@type': Type } : never;

export interface Review extends NestedReview {
  itemReviewed: Reviewed<
    | 'Book'
    | 'Course'
    | 'Event'
    | 'Game'
    | 'LocalBusiness'
    | 'Movie'
    | 'Organization'
    | 'Product'
    | 'Recipe'
    | 'Restaurant'
    | 'SoftwareApplication'
  >;
}

type Day = `${'Mon' | 'Tues' | 'Wednes' | 'Thurs' | 'Fri' | 'Satur' | 'Sun'}day`;

export interface LocalBusiness extends Organization<
  'LocalBusiness' | 'Store' | 'Restaurant' | 'CafeOrCoffeeShop' | 'Bakery' | 'ProfessionalService'
> {
  address: string | PostalAddress;
  geo?: { '@type'?: 'GeoCoordinates'; latitude: Amount; longitude: Amount };
  priceRange?: string;
  openingHoursSpecification?: List<{
    '@type'?: 'OpeningHoursSpecification';
    dayOfWeek: List<Member<Day>>;
    opens: string;
    closes: string;
  }>;
  aggregateRating?: AggregateRating;
  review?: List<NestedReview>;
}

export interface HowTo extends Work<'HowTo'> {
  name: string;
  step: readonly Step[];
  /** An ISO 8601 duration such as `PT20M`. */
  totalTime?: string;
  supply?: readonly (string | Named<'HowToSupply'>)[];
  tool?: readonly (string | Named<'HowToTool'>)[];
}

/** One step of a breadcrumb trail. Only the last may be without an address. */
export interface Crumb {
  name: string;
  url?: Address;
}

export interface BreadcrumbList {
  '@type': 'BreadcrumbList';
  itemListElement: { '@type': 'ListItem'; position: number; name: string; item?: string }[];
}

export interface FaqPage {
  '@type': 'FAQPage';
  mainEntity: {
    '@type': 'Question';
    name: string;
    acceptedAnswer: { '@type': 'Answer'; text: string };
  }[];
}

/** Input as it comes out: every node has its `@type`, and dates and addresses are text. */
type Built<T> = T extends Date | URL
  ? string
  : T extends readonly (infer Item)[]
    ? Built<Item>[]
    : T extends { '@type'?: infer Type }
      ? { '@type': NonNullable<Type> } & { [Field in keyof T]: Built<T[Field]> }
      : T;

/** A builder's output: plain JSON, ready for `useJsonLd`. */
export type Schema<Input> = Built<Input> & { '@context': 'https://schema.org' };
