import { isRecord } from '../../input/values';
import { holdsAddress, SCHEMA_ORG, toJson } from '../tags/json-ld';
import type { JsonNode } from '../tags/json-ld';
import { toAddress } from '../config/url';
import { fail, onBehalfOf, toIsoDate } from '../config/values';
import type { Schema } from './types';

/** For each property that holds a node: its usual type, and the field that a bare string fills. */
const NODES: Record<string, [type: string, shortFor?: string]> = {
  address: ['PostalAddress'],
  aggregateRating: ['AggregateRating'],
  author: ['Person', 'name'],
  brand: ['Brand', 'name'],
  contactPoint: ['ContactPoint'],
  geo: ['GeoCoordinates'],
  location: ['Place'],
  nutrition: ['NutritionInformation'],
  offers: ['Offer'],
  openingHoursSpecification: ['OpeningHoursSpecification'],
  organizer: ['Organization', 'name'],
  performer: ['Person', 'name'],
  publisher: ['Organization', 'name'],
  recipeInstructions: ['HowToStep', 'text'],
  review: ['Review'],
  reviewRating: ['Rating'],
  seller: ['Organization', 'name'],
  step: ['HowToStep', 'text'],
  supply: ['HowToSupply', 'name'],
  tool: ['HowToTool', 'name'],
  worksFor: ['Organization', 'name'],
};

export const holdsDate = (property: string): boolean =>
  /^(date(Published|Modified|Created)|(start|end|founding)Date|priceValidUntil|validFrom)$/.test(
    property,
  );

const holdsMember = (property: string): boolean =>
  /^(availability|itemCondition|eventStatus|eventAttendanceMode|dayOfWeek)$/.test(property);

function typeOf(node: JsonNode, usual: string): string {
  if (usual === 'Offer' && 'lowPrice' in node) return 'AggregateOffer';
  if (usual === 'Place' && node.url && !node.address) return 'VirtualLocation';
  return usual === 'Person' && (node.logo || node.legalName) ? 'Organization' : usual;
}

function complete(value: unknown, property: string): unknown {
  const [type, shortFor] = Array.isArray(NODES[property]) ? NODES[property] : [];
  if (isRecord(value)) {
    // Another builder's output needs no context of its own here.
    const { '@context': context, ...rest } = value;
    const node = context === SCHEMA_ORG ? rest : value;
    return type ? { '@type': typeOf(node, type), ...node } : node;
  }
  if (value === '') return undefined;
  if (holdsDate(property)) return toIsoDate(value);
  if (holdsAddress(property)) return toAddress(value);
  if (typeof value !== 'string') return value;
  if (shortFor) return { '@type': type, [shortFor]: value };
  return holdsMember(property) && /^\w+$/.test(value) ? `${SCHEMA_ORG}/${value}` : value;
}

/** Makes a node of a builder's input. It adds types and respells values, and adds no fact. */
export const build = <Input>(caller: string, type: string, input: () => Input): Schema<Input> =>
  onBehalfOf(caller, () => {
    const fields = input();
    if (!isRecord(fields)) fail('the input', 'an object', fields);
    const node = toJson(fields, complete) as JsonNode;
    const schema: JsonNode = { '@context': SCHEMA_ORG, '@type': type, ...node };
    return schema as Schema<Input>;
  });
