import type { JsonNode } from '../tags/json-ld';
import { topNodes } from '../crawlers/rendered';
import { holdsDate } from '../schema/build';
import { isIsoDate, isRecord, listOf } from '../config/values';
import { error } from './finding';
import type { Finding } from './finding';

/** What a node of each type needs. A space stands between alternatives. */
const REQUIRED: Record<string, string[]> = {
  AggregateOffer: ['lowPrice', 'priceCurrency'],
  AggregateRating: ['ratingValue', 'ratingCount reviewCount'],
  Answer: ['text'],
  Article: ['headline'],
  BlogPosting: ['headline'],
  BreadcrumbList: ['itemListElement'],
  Event: ['name', 'startDate', 'location'],
  FAQPage: ['mainEntity'],
  HowTo: ['name', 'step'],
  LocalBusiness: ['name', 'address'],
  NewsArticle: ['headline'],
  Offer: ['price priceSpecification', 'priceCurrency priceSpecification'],
  Organization: ['name'],
  Person: ['name'],
  Product: ['name', 'offers review aggregateRating'],
  Question: ['name', 'acceptedAnswer suggestedAnswer'],
  Rating: ['ratingValue'],
  Recipe: ['name', 'image'],
  Restaurant: ['name', 'address'],
  Review: ['author', 'reviewRating'],
  Store: ['name', 'address'],
  WebSite: ['name', 'url'],
};

/** The properties whose nodes count towards a rich result. Under others a node is a mere mention. */
const PARTS = [
  'offers',
  'review',
  'aggregateRating',
  'reviewRating',
  'mainEntity',
  'acceptedAnswer',
];

const has = (node: JsonNode, property: string): boolean =>
  listOf(node[property]).some((value) => value !== '');

function* checkBreadcrumbs(list: JsonNode): Iterable<Finding> {
  const crumbs = listOf(list.itemListElement).filter(isRecord);
  if (crumbs.length === 1) {
    yield error(
      'json-ld-required',
      'A BreadcrumbList needs two items. Add one, or leave the list out.',
    );
  }
  for (const [at, crumb] of crumbs.entries()) {
    const needed = ['position', !isRecord(crumb.item) && 'name', at < crumbs.length - 1 && 'item'];
    for (const property of listOf(needed).filter((name) => !has(crumb, `${name}`))) {
      yield error('json-ld-required', `Breadcrumb ${at + 1} has no "${property}". Add it.`);
    }
  }
}

function* checkNode(node: JsonNode, isTop: boolean): Iterable<Finding> {
  const types = listOf(node['@type']).map(String);
  if (isTop && !types.length && !node['@id']) {
    yield error('json-ld-invalid', 'A JSON-LD node has no "@type". Add one, such as "Product".');
  }
  const isReference = node['@id'] && Object.keys(node).every((name) => name.startsWith('@'));
  for (const type of isReference ? [] : types) {
    const required = Array.isArray(REQUIRED[type]) ? REQUIRED[type] : [];
    for (const need of isTop && type === 'Review' ? [...required, 'itemReviewed'] : required) {
      const choices = need.split(' ');
      if (choices.some((property) => has(node, property))) continue;
      yield error(
        'json-ld-required',
        `The ${type} in JSON-LD has no "${choices.join('" or "')}". Add it.`,
      );
    }
    if (type === 'BreadcrumbList') yield* checkBreadcrumbs(node);
  }
  for (const [property, value] of Object.entries(node)) {
    if (holdsDate(property) && typeof value === 'string' && !isIsoDate(value)) {
      yield error(
        'json-ld-invalid',
        `${property} "${value}" in JSON-LD is no date. Write it as in "2025-03-31".`,
      );
    }
    if (!PARTS.includes(property)) continue;
    for (const part of listOf(value).filter(isRecord)) yield* checkNode(part, false);
  }
}

export function* checkJsonLd(text: string): Iterable<Finding> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    yield error(
      'json-ld-invalid',
      `A JSON-LD script is not JSON (${(cause as Error).message}). Write it with useJsonLd.`,
    );
    return;
  }
  if (![json].flat().every((node) => isRecord(node) && node['@context'])) {
    yield error(
      'json-ld-invalid',
      'A JSON-LD script has no "@context". Make it an object with "@context": "https://schema.org".',
    );
  }
  for (const node of topNodes(json)) yield* checkNode(node, true);
}
