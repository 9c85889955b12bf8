// Every example is the same small shop, so one set of checks serves them all.
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { withChromium } from '../support/chromium';
import { parsePage } from '../support/parse';

/** Each value is a list, so that a doubled tag shows as well as a stale or missing one. */
export const HOME = {
  title: ['Shop'],
  description: ['Everything for the outdoors.'],
  canonical: [],
};

export const BOOTS = {
  title: ['Boots | Shop'],
  description: ['Boots for wet & rocky trails.'],
  canonical: ['https://shop.example/boots'],
};

export const ABOUT = {
  title: ['About | Shop'],
  description: ['Who we are.'],
  canonical: ['https://shop.example/about'],
};

const ON_EVERY_PAGE = { charsets: 1, viewports: 1, lang: 'en' };

const BROWSER =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

function summarise(tags, lang) {
  const metas = (name) => tags.filter((tag) => tag.tag === 'meta' && tag.name === name);
  return {
    title: tags.filter(({ tag }) => tag === 'title').map(({ text }) => text),
    description: metas('description').map(({ content }) => content),
    canonical: tags.filter(({ rel }) => rel === 'canonical').map(({ href }) => href),
    charsets: tags.filter((tag) => tag.tag === 'meta' && tag.charset).length,
    viewports: metas('viewport').length,
    lang,
  };
}

/** Reads the whole document, since a framework may put tags in the body. */
async function readPage(page) {
  const [tags, lang] = await page.evaluate(() => [
    [...document.querySelectorAll('title,meta,link')].map((element) => ({
      ...Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
      tag: element.localName,
      text: element.textContent,
    })),
    document.documentElement.lang,
  ]);
  return summarise(tags, lang);
}

/** Waits for the head, lets the page come to rest, and checks that it still is so. */
export async function expectHead(page, expected) {
  const wanted = { ...ON_EVERY_PAGE, ...expected };
  for (let tries = 200; tries && !isDeepStrictEqual(await readPage(page), wanted); tries--) {
    await setTimeout(50);
  }
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 1000 })));
  expect(await readPage(page)).toEqual(wanted);
  expect(page.problems).toEqual([]);
}

/** Follows a link, and checks that the router did so and not the browser. */
export async function follow(page, link, heading) {
  await page.evaluate(() => (window.isSameDocument = true));
  await page.getByRole('link', { name: link, exact: true }).click();
  await page.getByRole('heading', { name: heading, exact: true }).waitFor();
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
}

/** Runs in the page. Lists in `mutations` what scripts do to the head's tags and to the roots. */
function recordMutations() {
  const mutations = (window.mutations = []);
  // Bundlers add links and scripts to load their chunks.
  const isTag = (node) => !node.matches?.('script[src],link[rel$=preload],link[rel=prefetch]');
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes, removedNodes } of records) {
      const nodes = type === 'childList' ? [...addedNodes, ...removedNodes] : [target];
      for (const node of nodes.filter(isTag)) mutations.push(`${type} ${node.nodeName}`);
    }
  });
  // From the moment that the parser has finished the head.
  new MutationObserver((_, waiting) => {
    if (!document.body) return;
    waiting.disconnect();
    const all = { attributes: true, characterData: true, childList: true, subtree: true };
    observer.observe(document.head, all);
    observer.observe(document.documentElement, { attributes: true });
    observer.observe(document.body, { attributes: true });
  }).observe(document, { childList: true, subtree: true });
}

export const mutationsIn = (page) => page.evaluate(() => window.mutations);

const reactHasHydrated = () =>
  Object.keys(document.querySelector('h1') ?? {}).some((key) => key.startsWith('__react'));

/** The tools to read an example's pages. `hasHydrated` runs in the page. */
export function visit(example, hasHydrated = reactHasHydrated) {
  const newPage = withChromium();

  /** Opens a page and waits until it has hydrated. `prepare` gets the page first. */
  async function open(path, prepare = undefined) {
    // Frameworks take headless Chromium for a crawler, and would not stream to it.
    const page = await newPage({ userAgent: BROWSER });
    await page.addInitScript(recordMutations);
    await prepare?.(page);
    await page.goto(example.url + path, { waitUntil: 'networkidle' });
    await page.waitForFunction(hasHydrated);
    return page;
  }

  /** The HTML as a browser is sent it. */
  const download = async (path) =>
    (await fetch(example.url + path, { headers: { 'user-agent': BROWSER } })).text();

  /** The HTML as a crawler that runs no script reads it. */
  async function crawl(path) {
    const response = await fetch(example.url + path, { headers: { 'user-agent': 'Twitterbot' } });
    expect(response.status).toBe(200);
    return parsePage(await response.text());
  }

  async function expectRawHead(path, expected) {
    const { head, html } = await crawl(path);
    expect(summarise(head, html.lang)).toEqual({ ...ON_EVERY_PAGE, ...expected });
  }

  return { open, download, crawl, expectRawHead };
}

/** Defines the checks that every example passes. Returns the tools for checks of its own. */
export function testShop(example, { home = HOME, hasHydrated = undefined } = {}) {
  const tools = visit(example, hasHydrated);
  const { open, expectRawHead } = tools;

  test('the raw HTML has the head of each page', async () => {
    await expectRawHead('/', home);
    await expectRawHead('/boots', BOOTS);
  });

  test('the home page hydrates, and the head follows a navigation and the way back', async () => {
    const page = await open('/');
    await expectHead(page, home);
    await follow(page, 'Boots', 'Boots');
    await expectHead(page, BOOTS);
    await page.goBack();
    await expectHead(page, home);
  });

  test("the product page hydrates, and the server's tags leave with it", async () => {
    const page = await open('/boots');
    await expectHead(page, BOOTS);
    await follow(page, 'Home', 'Welcome');
    await expectHead(page, home);
  });

  return tools;
}

/** Runs `kruin audit` on a folder of an example's build. */
export function testAudit(example, built) {
  test('the audit finds no error in the build, and no tag twice', () => {
    const faults = example
      .audit(built)
      .filter(({ severity, rule }) => severity === 'error' || /multiple/.test(rule));
    expect(faults).toEqual([]);
  });
}
