import { h } from '#ui';
import useMetaTags, { generateStaticHtml } from 'kruin/metatags';
import {
  describeModes,
  html,
  hydrate,
  loadPage,
  mount,
  recordMutations,
  Tags,
  uniqueSrc,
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

  test('of two tags in a list that contradict each other, the last that says something counts', async () => {
    const metas = [
      { name: 'description', content: 'default' },
      { name: 'theme-color', media: 'print', content: 'white' },
      { property: 'article:tag', content: 'warm' },
      { name: 'description', content: 'own' },
      { name: 'description', content: undefined },
      { name: 'theme-color', content: 'red' },
      { property: 'article:tag', content: 'dry' },
    ];
    const links = [
      { rel: 'canonical', href: '/default' },
      { rel: 'alternate', hrefLang: 'de', href: '/de' },
      { rel: 'alternate', hrefLang: 'nl', href: '/nl' },
      { rel: 'canonical', href: '/own' },
    ];
    await mount(<Page config={{ metas, links }} />);
    expect(values('meta').sort()).toEqual(['dry', 'own', 'red', 'warm', 'white']);
    expect(values('link', 'href').sort()).toEqual(['/de', '/nl', '/own']);
  });

  test("an image with an id stays beside openGraph's", async () => {
    const metas = [{ id: 'back', property: 'og:image', content: '/back.png' }];
    await mount(<Page config={{ metas, openGraph: { image: '/front.png' } }} />);
    expect(values('meta')).toEqual(['/back.png', '/front.png']);
  });

  test("the page's own links return, and are replaced again", async () => {
    const own = '<link rel="stylesheet" id="theme" href="/a.css"><link rel="icon" href="/a.ico">';
    loadPage(own);
    const links = [
      { rel: 'stylesheet', id: 'theme', href: '/b.css' },
      { rel: 'icon', type: 'image/png', href: '/b.png' },
    ];
    for (let visit = 0; visit < 2; visit++) {
      const view = await mount(<Page config={{ links }} />);
      expect(values('link', 'href')).toEqual(['/b.css', '/b.png']);
      await view.unmount();
      expect(html()).toBe(own);
    }
  });

  test("a link with only an id and an href keeps the rel of the page's own", async () => {
    const own = '<link id="favicon" rel="icon" href="/a.ico">';
    loadPage(own);
    const tree = (href) => <Page config={{ links: [{ id: 'favicon', href }] }} />;
    const view = await mount(tree('/b.ico'));
    expect(values('[rel=icon]', 'href')).toEqual(['/b.ico']);
    await view.rerender(tree('/c.ico'));
    expect(values('[rel=icon]', 'href')).toEqual(['/c.ico']);
    await view.unmount();
    expect(html()).toBe(own);
  });

  test("a link does not take an element of other sizes, another hook's or a server's", async () => {
    loadPage(`<link rel="icon" sizes="1x1" href="/sized"><link rel="me" href="${uniqueSrc()}" data-hoofd="1">
      <link rel="author" href="/hook">`);
    const [served] = values('[rel=me]', 'href');
    const links = ['icon', 'me', 'author'].map((rel) => ({ rel, href: '/mine' }));
    const tree = (config) => (
      <Tags links={{ rel: 'author', href: '/hook' }}>
        <Page config={config} />
      </Tags>
    );
    const view = await hydrate(tree(undefined));
    await view.rerender(tree({ links }));
    expect(values('link', 'href')).toEqual(['/sized', served, '/hook', '/mine', '/mine', '/mine']);
  });

  test("its icon and canonical replace another hook's, which return", async () => {
    const linksTo = (href) => ['icon', 'canonical'].map((rel) => ({ rel, href }));
    const tree = (config) => (
      <Tags links={linksTo('/outer')}>
        <Page config={config} />
      </Tags>
    );
    const view = await mount(tree({ links: linksTo('/inner') }));
    expect(values('link', 'href')).toEqual(['/inner', '/inner']);
    await view.rerender(tree({ links: [{ rel: 'icon', href: undefined }] }));
    expect(values('link', 'href')).toEqual(['/outer', '/outer']);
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
