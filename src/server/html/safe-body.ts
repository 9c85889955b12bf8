import { makeInert } from '../../tags/inert';

/** A start or end tag that is whole, a comment, or else a lone bracket. */
const MARKUP =
  /<(\/?)([a-z][a-z\d]*)(?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*\s*\/?>(?:[^<]*<\/(style|iframe)>)?|<!--[^<>]*-->|</gi;

/** Elements that cannot swallow what follows them, even when left open. */
const HARMLESS = /^(a|b|br|div|em|h[1-6]|i|img|li|link|meta|p|small|span|strong|ul)$/i;

/** A body that cannot end its element or swallow another, whether scripting is on or off. */
export function makeBodySafe(kind: string, text: string): string {
  const body = makeInert(kind, text);
  if (kind !== 'noscript') return body;
  // A noscript's body is HTML. What could do harm in it becomes text.
  return body.replace(MARKUP, (markup, slash?: string, name = '', closedAs?: string) => {
    const isSafe = closedAs
      ? !slash && closedAs.toLowerCase() === name.toLowerCase()
      : HARMLESS.test(name) || markup.startsWith('<!--');
    return isSafe ? markup : markup.replace(/</g, '&lt;');
  });
}
