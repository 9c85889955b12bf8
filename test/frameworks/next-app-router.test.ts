import { withExample } from './example';
import { BOOTS, expectHead, follow, HOME, testShop } from './shop';

const example = withExample('next/app-router', {
  hostFlag: '--hostname',
  // `next build` checks it against Next's own `Metadata` type.
  files: { 'metadata-types.ts': 'test/seo/types/next.ts' },
});
const { open, crawl, expectRawHead } = testShop(example);

const CART = { title: ['Your cart | Shop'] };
const HOOKS = { title: ['Hook'], description: ['Hook'], canonical: [] };
const toggle = (page, name) => page.getByRole('button', { name }).click();

test('a server component renders JSON-LD', async () => {
  const { content } = await crawl('/boots');
  const { text } = content.find(({ type }) => type === 'application/ld+json');
  expect(JSON.parse(text)).toMatchObject({ '@type': 'Product', name: 'Boots' });
});

test("a hook's title beats the metadata through navigations, and the latest metadata returns", async () => {
  const page = await open('/');
  await toggle(page, 'Open cart');
  await expectHead(page, { ...HOME, ...CART });
  await follow(page, 'Boots', 'Boots');
  await expectHead(page, { ...BOOTS, ...CART });
  await toggle(page, 'Close cart');
  await expectHead(page, BOOTS);
  await toggle(page, 'Open cart');
  await follow(page, 'Home', 'Welcome');
  await expectHead(page, { ...HOME, ...CART });
  await toggle(page, 'Close cart');
  await expectHead(page, HOME);
});

describe.each(['static', 'streamed'])('hooks on a page whose metadata is %s', (kind) => {
  const metadata = { title: [`${kind} | Shop`], description: [kind], canonical: [] };

  test('are not in the raw HTML', () => expectRawHead(`/${kind}`, metadata));

  test('win from hydration on, and give way to the metadata', async () => {
    const page = await open(`/${kind}`);
    await expectHead(page, HOOKS);
    await toggle(page, 'Toggle');
    await expectHead(page, metadata);
    await toggle(page, 'Toggle');
    await expectHead(page, HOOKS);
  });

  test('leave with their page, and win again when it returns', async () => {
    const page = await open(`/${kind}`);
    await follow(page, 'Boots', 'Boots');
    await expectHead(page, BOOTS);
    await page.goBack();
    await expectHead(page, HOOKS);
    await toggle(page, 'Toggle');
    await expectHead(page, metadata);
  });
});
