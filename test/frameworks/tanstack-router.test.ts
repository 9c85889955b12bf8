import { withExample } from './example';
import { ABOUT, BOOTS, expectHead, follow, HOME, testShop } from './shop';

// The home page has the root route's `head`, which the hooks of the product page override.
const { open, expectRawHead } = testShop(withExample('tanstack-router'));

test("a route's own title shows under the root's template", async () => {
  await expectRawHead('/about', ABOUT);
  await expectHead(await open('/about'), ABOUT);
});

test('routes with hooks and routes with head take turns', async () => {
  const page = await open('/boots');
  for (let round = 0; round < 2; round++) {
    await follow(page, 'About', 'About');
    await expectHead(page, ABOUT);
    await follow(page, 'Home', 'Welcome');
    await expectHead(page, HOME);
    await follow(page, 'Boots', 'Boots');
    await expectHead(page, BOOTS);
  }
});
