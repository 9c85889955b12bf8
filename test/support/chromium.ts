// Finding and driving Chromium.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const candidates = CHROME_PATH
    ? [CHROME_PATH]
    : PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new Error(
    CHROME_PATH
      ? `CHROME_PATH is ${CHROME_PATH}, but there is no such file.`
      : 'Chromium was not found on PATH. Install it, or set CHROME_PATH to its executable.',
  );
}

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });

/** One browser for a test file. Returns the function that opens a page, with its console errors in `problems`. */
export function withChromium() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(20_000);
    const problems = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => {
      const isFavicon = message.location().url.endsWith('/favicon.ico');
      if (/error|warning/.test(message.type()) && !isFavicon) problems.push(message.text());
    });
    return Object.assign(page, { problems });
  };
}
