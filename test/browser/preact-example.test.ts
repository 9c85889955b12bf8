import { withChromium } from '../support/chromium';
import { expectServedHead, watchHead, withExample } from '../support/example-server';

const example = withExample('preact');
const newPage = withChromium();

const metasOf = (page, selector) =>
  page.$$eval(`meta[${selector}]`, (metas) => metas.map((meta) => meta.content));

async function visit(path) {
  const page = await newPage();
  const takeChanges = await watchHead(page);
  // The module script hydrates before the load event.
  await page.goto(example.url + path);
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  return Object.assign(page, { takeChanges });
}

/** Follows a link, and checks that the app did so without loading a document. */
async function follow(page, name) {
  const before = await page.evaluate(() => performance.timeOrigin);
  await page.getByRole('link', { name }).click();
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(before);
}

test.each([
  [
    '/ampersand',
    'Salt & pepper, or &amp;',
    'The "&" began as the Latin word et. HTML spells it &amp;.',
  ],
  [
    '/angle-brackets',
    'Why </title> needs <escaping>',
    'Left as they are, "> and <b> would end one tag and start another.',
  ],
  [
    '/guillemets',
    "L'art des « guillemets »",
    "En français, une citation s'ouvre par « et se ferme par ».",
  ],
])('the template engine escapes %s once', async (path, title, description) => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(example.url + path);
  expect(await page.title()).toBe(`${title} · Marks & Signs`);
  expect(await metasOf(page, 'name=description')).toEqual([description]);
  expect(await page.locator('body > *').count()).toBe(1);
});

test.each(['/', '/ampersand', '/angle-brackets', '/guillemets'])(
  'hydration of %s doubles nothing and touches nothing',
  async (path) => {
    const page = await visit(path);
    expect(await page.takeChanges()).toEqual([]);
    await expectServedHead(page);
    expect(page.problems).toEqual([]);
  },
);

test.each(['/ampersand', '/angle-brackets', '/guillemets', '/no-such-note'])(
  'nothing that the server wrote for %s outlives it',
  async (path) => {
    const page = await visit(path);
    await follow(page, 'Marks & Signs');
    expect(await page.title()).toBe('Marks & Signs');
    expect(await page.getAttribute('html', 'lang')).toBe('en');
    await expectServedHead(page);
  },
);

test('the head follows navigation there and back', async () => {
  const page = await visit('/ampersand');
  const tags = () => metasOf(page, 'property="article:tag"');
  expect(await tags()).toEqual(['latin', 'ligatures']);

  await follow(page, 'Next note');
  expect(await tags()).toEqual(['html']);
  await expectServedHead(page);

  await follow(page, 'Next note');
  expect(await tags()).toEqual([]);
  expect(await page.getAttribute('html', 'lang')).toBe('fr');
  await expectServedHead(page);

  await page.goBack();
  await page.getByRole('heading', { name: 'needs' }).waitFor();
  await expectServedHead(page);
  expect(page.problems).toEqual([]);
});

test('an unknown address is a 404 with noindex', async () => {
  const page = await newPage();
  expect((await page.goto(`${example.url}/no-such-note`)).status()).toBe(404);
  expect(await metasOf(page, 'name=robots')).toEqual(['noindex']);
});
