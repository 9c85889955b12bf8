import { withExample } from './example';
import { testPrerendered } from './prerendered';
import { testAudit } from './shop';

const example = withExample('vite', { hostFlag: '--host' });

const { download } = testPrerendered(example);

test('the sitemap lists the pages that may be indexed', async () => {
  expect((await download('/sitemap.xml')).match(/(?<=<loc>)[^<]+/g)).toEqual([
    'https://shop.example/boots',
    'https://shop.example/',
  ]);
});

testAudit(example, 'dist');
