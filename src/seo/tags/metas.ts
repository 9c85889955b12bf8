import type { MetaInput } from '../../input/types';

type Content = string | number | readonly string[] | undefined;

/** A meta for each value, by name. An empty list removes what an outer level said. */
export const toMetas = (
  attribute: 'name' | 'property',
  contents: Record<string, Content>,
): MetaInput[] =>
  Object.entries(contents).flatMap(([name, content]): MetaInput[] => {
    if (content === undefined) return [];
    const values = [content].flat();
    return values.length
      ? values.map((value) => ({ [attribute]: name, content: `${value}` }))
      : [{ [attribute]: name, omit: true }];
  });
