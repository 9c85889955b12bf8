// The checks of `kruin/vite`, for React and Preact alike.
import { setTimeout } from 'node:timers/promises';
import { BOOTS, expectHead, follow, HOME, mutationsIn, testShop } from './shop';

// The home page sets no description, so these checks see that of index.html overridden and restored.
const home = { ...HOME, canonical: ['https://shop.example/'] };

const readRoots = (page) =>
  page.evaluate(() => [document.documentElement.dataset.theme, document.body.className]);

export function testPrerendered(example, hasHydrated = undefined) {
  const tools = testShop(example, { home, hasHydrated });
  const { open, download, crawl } = tools;

  test("a lazy route's file has its content and root attributes, and no trace of the handover", async () => {
    const { html, body } = await crawl('/boots');
    expect([html, body]).toEqual([{ lang: 'en', 'data-theme': 'forest' }, { class: 'product' }]);
    expect(await download('/boots')).toContain('<h1>Boots</h1>');
    expect(await download('/boots')).not.toContain('kruin');
  });

  test('a page gets no tag from one that was rendered before it', async () => {
    const robots = async (path) => (await crawl(path)).head.filter(({ name }) => name === 'robots');
    expect(await robots('/404')).toHaveLength(1);
    expect(await robots('/boots')).toEqual([]);
  });

  test('a lazy route hydrates without a mutation, however late its code comes', async () => {
    let isDelayed = false;
    const page = await open('/boots', (page) =>
      page.route('**/boots-*.js', async (route) => {
        await setTimeout(600);
        isDelayed = true;
        await route.continue();
      }),
    );
    await expectHead(page, BOOTS);
    expect(isDelayed).toBe(true);
    expect(await mutationsIn(page)).toEqual([]);

    await follow(page, 'Home', 'Welcome');
    await expectHead(page, home);
    expect(await readRoots(page)).toEqual([undefined, '']);
    expect(await mutationsIn(page)).not.toEqual([]);
  });

  test("the fallback page's noindex leaves with it", async () => {
    const page = await open('/nowhere');
    await expectHead(page, { ...HOME, title: ['Not found | Shop'] });
    await follow(page, 'Boots', 'Boots');
    await expectHead(page, BOOTS);
    expect(await page.locator('meta[name=robots]').count()).toBe(0);
  });

  test("another route's file leaves none of its tags at this address", async () => {
    const body = await download('/404');
    const page = await open('/boots', (page) =>
      page.route('**/boots', (route) => route.fulfill({ body, contentType: 'text/html' })),
    );
    await page.getByRole('heading', { name: 'Boots' }).waitFor();
    // React reports that the body was not the one it expected.
    page.problems.length = 0;
    await expectHead(page, BOOTS);
    expect(await page.locator('meta[name=robots]').count()).toBe(0);
  });

  return tools;
}
