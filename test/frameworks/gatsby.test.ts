import { withExample } from './example';
import { BOOTS, expectHead, follow, testShop, testAudit } from './shop';

const example = withExample('gatsby', { hostFlag: '--host' });

// The title template and the language come from a hook in `wrapPageElement`.
const { open, crawl, expectRawHead } = testShop(example);

test('pages that render concurrently each get their own head', async () => {
  for (let item = 0; item < 20; item++) {
    const head = { title: [`Item ${item} | Shop`], description: [`Item ${item}`], canonical: [] };
    await expectRawHead(`/items/${item}`, head);
    expect((await crawl(`/items/${item}`)).body).toEqual({ class: `item-${item}` });
  }
});

test("hooks work on a page that also has Gatsby's Head export", async () => {
  const head = { title: ['Both | Shop'], description: ['From the Head export'], canonical: [] };
  await expectRawHead('/both', head);
  const page = await open('/both');
  await expectHead(page, head);
  await follow(page, 'Boots', 'Boots');
  await expectHead(page, BOOTS);
  await page.goBack();
  await expectHead(page, head);
});

testAudit(example, 'public');
