let warned: WeakMap<object, Set<string>> | undefined;

/** A source whose messages differ on every render must not fill the memory. */
const MESSAGES_REMEMBERED = 100;

/**
 * Prints development messages, each once for its `source`. Call it in this form, which bundlers
 * remove from production builds and which a browser without `process` survives:
 *
 *     try {
 *       if (process.env.NODE_ENV !== 'production') warn(entry, 'useHead', problems);
 *     } catch {}
 */
export function warn(source: object, caller: string, problems: readonly string[]): void {
  for (const problem of problems) {
    const seen = (warned ??= new WeakMap()).get(source) ?? new Set<string>();
    if (seen.has(problem) || seen.size >= MESSAGES_REMEMBERED) continue;
    warned.set(source, seen.add(problem));
    console.warn(`kruin: ${caller}: ${problem}`);
  }
}

/** Runs a user's callback or a write that the browser may refuse, so that a failure stops nothing else. */
export function attempt<T>(what: string, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    console.error(`kruin: ${what} failed.`, error);
  }
}
