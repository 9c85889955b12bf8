import { withExample } from './example';
import { BOOTS, expectHead, follow, testShop, testAudit } from './shop';

const example = withExample('next/pages-router', { hostFlag: '--hostname' });

// The example's next/head has no title, so Next empties the title at each navigation.
const { open, expectRawHead } = testShop(example);

test('concurrent requests each get their own head', async () => {
  const check = (name) =>
    expectRawHead(`/search?for=${name}`, {
      title: [`${name} | Shop`],
      description: ['From next/head'],
      canonical: [],
    });
  await Promise.all(['boots', 'socks', 'tents', 'maps'].map(check));
});

test('a tag passes between next/head and a hook as pages change', async () => {
  const search = { title: ['maps | Shop'], description: ['From next/head'], canonical: [] };
  const page = await open('/search?for=maps');
  await expectHead(page, search);
  await follow(page, 'Boots', 'Boots');
  await expectHead(page, BOOTS);
  await page.goBack();
  await expectHead(page, search);
});

testAudit(example, '.next/server/pages');
