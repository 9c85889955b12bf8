// Scripts, styles and noscripts: the kinds that have a body.
import { toValue } from '../../input/attributes';
import type { Attributes, Value } from '../../input/attributes';

/** An HTML parser would do the same, and a script that read back differently would run twice. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * `makeInert` rewrites a body so that it cannot end its element, and reads back from HTML exactly as
 * written. Server and browser both apply it, so hydration finds the same text.
 */
export function toBody(input: unknown, makeInert: (text: string) => string): Value | undefined {
  const text = toValue(input);
  return typeof text === 'string' ? makeInert(text) : text;
}

export const identifyByBody = (prefix: string, { id, src }: Attributes, text?: Value): string =>
  id ? `${prefix}|id|${id}` : src ? `${prefix}|src|${src}` : `${prefix}|text|${text}`;
