import { withExample } from './example';
import { expectHead, follow, HOME, testShop } from './shop';

// Next prerenders the shell of /late, and each request resumes it for the late boundary.
const example = withExample('next/app-router', {
  hostFlag: '--hostname',
  extra: 'next/cache-components',
  files: Object.fromEntries(
    ['app/item.tsx', 'app/late/page.tsx'].map((file) => [
      file,
      `test/frameworks/extra/next/app-router/${file}`,
    ]),
  ),
});
const { open, download, crawl } = testShop(example);

test("a resumed page has its shell's tags once, and the late ones when it hydrates", async () => {
  const html = await download('/late');
  expect(html).toContain('<h1>Late</h1>');
  expect(html.match(/(?<=<title[^>]*>)[^<]*/g)).toEqual(['Early | Shop']);

  const page = await open('/late');
  await expectHead(page, { title: ['Late | Shop'], description: ['Late'], canonical: [] });
  expect(await page.evaluate(() => window.runs)).toEqual(['Early', 'Late']);
  expect(await page.evaluate(() => document.getElementById('Late').nonce)).toBe('fixed');
  await follow(page, 'Home', 'Welcome');
  await expectHead(page, HOME);
});

// For a crawler Next renders the whole page anew, and streams it.
test("the nonce is on the hooks' scripts and on the one with late tags", async () => {
  const { head, content } = await crawl('/late');
  expect(head.find(({ id }) => id === 'Early').nonce).toBe('fixed');
  expect(content.find(({ text }) => text?.includes('Late | Shop')).nonce).toBe('fixed');
});
