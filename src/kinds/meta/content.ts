import { toValue } from '../../input/attributes';
import type { Value } from '../../input/attributes';

/**
 * A meta's content as text, also from what JavaScript apps give the libraries that kruin replaces:
 * `true`, a list or a date. A date takes its JSON form, which is the same in every time zone.
 */
export function toContent(content: unknown): Value | undefined {
  if (content === true) return 'true';
  if (Array.isArray(content)) return content.map(toValue).join();
  const date = content as Date | undefined;
  return (
    toValue(content) ?? (typeof date?.toJSON === 'function' ? toValue(date.toJSON()) : undefined)
  );
}
