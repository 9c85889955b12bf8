import { withExample } from './example';
import { ABOUT, BOOTS, expectHead, follow, HOME, mutationsIn, testShop, testAudit } from './shop';

const example = withExample('astro', { hostFlag: '--host' });

const islandsHaveHydrated = () =>
  [...document.querySelectorAll('astro-island > *')].every((element) =>
    Object.keys(element).some((key) => key.startsWith('__react')),
  );

const { open, expectRawHead } = testShop(example, {
  hasHydrated: islandsHaveHydrated,
});

test('pages that render concurrently each get their own head', async () => {
  for (let item = 0; item < 8; item++) {
    const head = { title: [`Item ${item} | Shop`], description: [`Item ${item}`], canonical: [] };
    await expectRawHead(`/items/${item}`, head);
  }
});

test('an island hydrates without a mutation', async () => {
  const page = await open('/boots');
  await expectHead(page, BOOTS);
  expect(await mutationsIn(page)).toEqual([]);
});

test("an island that leaves does not put its old page's tags on the next", async () => {
  const page = await open('/boots');
  await follow(page, 'About', 'About');
  await expectHead(page, { ...ABOUT, canonical: [] });
});

test("a persisted island's tags survive the router's swap of the head", async () => {
  const page = await open('/');
  const toggle = (name) => page.getByRole('button', { name }).click();
  const readRest = () =>
    page.evaluate(() => [
      document.querySelectorAll('meta[name=theme-color]').length,
      document.documentElement.getAttribute('data-cart'),
      document.body.className,
    ]);
  const about = { ...ABOUT, canonical: [] };

  await toggle('Open cart');
  for (const [link, heading, head] of [
    ['Boots', 'Boots', BOOTS],
    ['Home', 'Welcome', HOME],
    ['About', 'About', about],
  ]) {
    await follow(page, link, heading);
    await expectHead(page, { ...head, title: ['Your cart | Shop'] });
    expect(await readRest()).toEqual([1, 'open', 'has-cart']);
  }
  expect(await page.evaluate('window.cartVisits')).toBe(1);
  await toggle('Close cart');
  await expectHead(page, about);
  expect(await readRest()).toEqual([0, null, '']);
});

testAudit(example, 'dist');
