import { launchChromium } from './launch-chromium';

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
