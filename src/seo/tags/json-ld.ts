import type { ScriptInput } from '../../input/types';
import { JSON_LD } from '../../kinds/script/script-types';
import { isRecord, toUnicodeEscape } from '../../input/values';
import type { JsonLd } from '../config/config';
import { fill, fillAddress } from '../config/readers';
import type { Reader } from '../config/readers';
import { toAddress } from '../config/url';
import { fail, isDate, onBehalfOf, toIsoDate } from '../config/values';

export const SCHEMA_ORG = 'https://schema.org';

export type JsonNode = Record<string, unknown>;

/** Changes a value that is plain JSON already. The items of a list have the list's property. */
export type Visitor = (value: unknown, property: string, field: string) => unknown;

export const holdsAddress = (property: string): boolean =>
  /^(url|item|image|logo|sameAs|mainEntityOfPage|(content|embed|thumbnail)Url)$/.test(property);

/** A copy as plain JSON. Unlike `JSON.stringify` it says where a fault is, and hides none as `null`. */
export function toJson(data: unknown, root: string, visit: Visitor = (value) => value): unknown {
  const ancestors = new Set<unknown>();

  function copy(given: unknown, property: string, field: string): unknown {
    const value = isDate(given)
      ? toIsoDate(given, field)
      : ((given as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? given);
    if (value == null) return value;
    if (typeof value !== 'object') {
      const isJson = /string|boolean/.test(typeof value) || Number.isFinite(value);
      if (!isJson) fail(field, 'a string, a boolean or a finite number', value);
      return visit(value, property, field);
    }
    if (ancestors.has(given)) {
      throw new TypeError(`${field} is circular. Refer to that node by its "@id" instead.`);
    }
    ancestors.add(given);
    const result = Array.isArray(value)
      ? value.map((item, at) => copy(item, property, `${field}[${at}]`)).filter(isDefined)
      : visit(copyFields(value, field), property, field);
    ancestors.delete(given);
    return result;
  }

  const copyFields = (node: object, field: string): JsonNode =>
    Object.fromEntries(
      Object.entries(node)
        .map(([name, value]) => [name, copy(value, name, field ? `${field}.${name}` : name)])
        .filter(([, value]) => isDefined(value)),
    );

  return copy(data, '', root);
}

const isDefined = (value: unknown): boolean => value !== undefined;

const toScriptText = (json: unknown): string =>
  JSON.stringify(json).replace(/[<>&\u2028\u2029]/g, toUnicodeEscape);

/** JSON that is safe to paste inside a `<script>`. */
export const serializeJsonLd = (data: JsonLd): string =>
  onBehalfOf('serializeJsonLd', () =>
    data && typeof data === 'object'
      ? toScriptText(toJson(data, 'data'))
      : fail('data', 'an object or an array', data),
  );

/** Reads a node: it gets a context, its placeholders are filled and its paths become absolute. */
export const jsonLdNode: Reader<JsonNode> = (node, root, scope) => {
  if (!isRecord(node)) return fail(root, 'an object', node);
  const json = toJson(node, root, (value, property, field) => {
    if (typeof value !== 'string') return value;
    if (!holdsAddress(property) && !/^(@id|urlTemplate)$/.test(property)) return fill(value, scope);
    const filled = fillAddress(value, scope);
    if (!filled?.startsWith('/')) return filled;
    // The braces of a search template's placeholder must survive.
    return toAddress(filled, field, scope.siteUrl).replace(/%7B(\w+)%7D/g, '{$1}');
  });
  return { '@context': SCHEMA_ORG, ...(json as JsonNode) };
};

/** A later node of the same `@id` and `@type` replaces an earlier one. Other nodes add up. */
export const toJsonLdScript = (node: JsonNode): ScriptInput => ({
  type: JSON_LD,
  text: toScriptText(node),
  ...(!!node['@id'] && { key: `${node['@type']} ${node['@id']}` }),
});
