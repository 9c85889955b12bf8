// Tests that run in every browser. They use only `goto`, `evaluate`, `$eval`, `$$eval` and
// `problems` of a page, which all drivers have.
import { setTimeout as sleep } from 'node:timers/promises';
import { withChromium } from './chromium';
import { skipsFirefox, withFirefox } from './firefox';
import { frameworks } from './site';

/** Defines tests once for each browser, by `define(openPage, frameworksToTry, browserName)`. */
export function describeBrowsers(define) {
  describe('Chromium', () => define(withChromium(), frameworks, 'Chromium'));
  // What differs in Firefox does not depend on a framework's version.
  (skipsFirefox ? describe.skip : describe)('Firefox', () =>
    define(withFirefox(), ['react-19', 'preact-10'], 'Firefox'),
  );
}

/** The same for each of those frameworks. */
export function describeFrameworks(define) {
  describeBrowsers((openPage, names) =>
    describe.each(names)('%s', (name) => define(name, openPage)),
  );
}

/** Polls from outside, so that the page needs neither `eval` nor a frame. */
export async function until(page, condition) {
  const deadline = Date.now() + 30_000;
  while (!(await page.evaluate(condition))) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await sleep(10);
  }
}

export const untilLoaded = (page) => until(page, () => document.readyState === 'complete');

/** The page's `log`, once it has this many lines. */
export async function logOf(page, length) {
  await until(page, `log.length >= ${length}`);
  return page.evaluate('log');
}
