import { h } from '#ui';
import useMetaTags, { generateStaticHtml } from 'kruin/metatags';
import {
  describeModes,
  html,
  loadPage,
  mount,
  recordMutations,
  Tags,
  values,
} from '../support/head';

function Page({ config }) {
  useMetaTags(config, []);
  return null;
}

describeModes('useMetaTags', () => {
  test('mixes with the other hooks, and says nothing without a config', async () => {
    const tree = (config) => (
      <Tags title="Shop" titleTemplate="%s!">
        <Page config={config} />
      </Tags>
    );
    const view = await mount(
      tree({ title: 'Boots', metas: [null], openGraph: { 'image:width': '1', image: '/a.png' } }),
    );
    expect([document.title, ...values('meta')]).toEqual(['Boots!', '/a.png', '1']);
    await view.rerender(tree(undefined));
    expect(html()).toBe('<title>Shop!</title>');
  });

  test("generateStaticHtml's tags hydrate without a mutation", async () => {
    const tree = (
      <Page config={{ title: 'Boots', description: 'Warm', links: [{ rel: 'me', href: '/' }] }} />
    );
    const first = await mount(tree);
    const page = generateStaticHtml();
    await first.unmount();
    loadPage(page);
    const mutations = recordMutations();
    const second = await mount(tree);
    expect(mutations()).toEqual([]);
    expect(values('meta')).toEqual(['Warm']);
    await second.unmount();
    expect(html()).toBe('');
  });
});
