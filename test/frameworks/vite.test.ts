import { withExample } from './example';
import { testPrerendered } from './prerendered';

const { download } = testPrerendered(withExample('vite', { hostFlag: '--host' }));

test('the sitemap lists the pages that may be indexed', async () => {
  expect((await download('/sitemap.xml')).match(/(?<=<loc>)[^<]+/g)).toEqual([
    'https://shop.example/boots',
    'https://shop.example/',
  ]);
});
