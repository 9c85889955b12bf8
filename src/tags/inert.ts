/**
 * Rewrites a body so that it cannot end its element, and reads back from HTML exactly as written.
 * Server and browser both apply it, so hydration finds the same text. Applying it twice is harmless.
 */
export function makeInert(kind: string, text: string): string {
  // An HTML parser would do the same, and a script that read back differently would run twice.
  const body = text.replace(/\r\n?/g, '\n');
  if (kind === 'style') return body.replace(/<\/(?=style)/gi, '<\\/');
  if (kind !== 'script') return body;
  // An escaped "s" means the same in JSON, strings, regular expressions and identifiers.
  // The opening tag counts too: after `<!--` it would swallow the real end tag.
  return body.replace(
    /(<\/?)(s)(?=cript)/gi,
    (_, opening: string, letter: string) => opening + (letter === 's' ? '\\u0073' : '\\u0053'),
  );
}
