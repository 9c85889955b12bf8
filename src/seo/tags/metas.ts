import type { MetaInput } from '../../input/types';
import { separateWords } from '../config/values';

/** A value, an object with its details, or a list of either. */
type Content = string | number | undefined | readonly Content[] | { [detail: string]: Content };

function spell(attribute: string, name: string, content: Content): MetaInput[] {
  if (content === undefined) return [];
  if (typeof content !== 'object') return [{ [attribute]: name, content: `${content}` }];
  const parts = Object.entries(content);
  if (!parts.length) return [{ [attribute]: name, omit: true }];
  return parts.flatMap(([field, part]) => {
    if (part === undefined) return [];
    const isDetail = !Array.isArray(content) && field !== 'url';
    return spell(attribute, isDetail ? `${name}:${separateWords(field, '_')}` : name, part);
  });
}

/**
 * A meta for each value, by name. An object's `url` has the name itself, and its other fields
 * follow as in `og:image:secure_url`. An empty list removes what an outer level said.
 */
export const toMetas = (
  attribute: 'name' | 'property',
  contents: Record<string, Content>,
): MetaInput[] =>
  Object.entries(contents).flatMap(([name, content]) => spell(attribute, name, content));
