import { h } from '#ui';
import { SeoProvider, useJsonLd, useSeo } from 'kruin';
import { auditHead } from 'kruin/seo';
import {
  all,
  captureConsole,
  collect,
  describeModes,
  html,
  loadPage,
  mount,
  recordMutations,
  serve,
  Tags,
  values,
} from '../support/head';

function Seo({ children = null, ...config }) {
  useSeo(config);
  return children;
}

function Data({ data }) {
  useJsonLd(data);
  return null;
}

const site = {
  siteUrl: 'https://example.com',
  titleTemplate: '%s | Shop',
  defaultTitle: 'Shop',
  description: 'All we sell',
  openGraph: { siteName: 'Shop', images: { url: '/site.png', alt: 'The logo', width: 100 } },
  twitter: { site: 'shop' },
};
const Site = ({ children = null, ...config }) => (
  <SeoProvider value={{ ...site, ...config }}>{children}</SeoProvider>
);
const meta = (name) => values(`meta[name="${name}"], meta[property="${name}"]`);
const robots = (name = 'robots') => meta(name);
const nodes = () => all('script').map((script) => JSON.parse(script.textContent));

describeModes('the SEO hooks', () => {
  test('a provider alone shows the defaults, and takes them away', async () => {
    const view = await mount(<Site />);
    expect(document.title).toBe('Shop');
    expect(meta('og:title')).toEqual(['Shop']);
    expect(meta('og:image')).toEqual(['https://example.com/site.png']);
    expect(meta('twitter:card')).toEqual(['summary_large_image']);
    await view.unmount();
    expect(html()).toBe('');
  });

  test("a page's values beat the site's, with no detail of the other image left", async () => {
    const view = await mount(
      <Site twitter={{ title: 'Site', images: { url: '/x.png', alt: 'X' } }}>
        <Seo title="Boots" description="Dry feet" openGraph={{ images: '/boots.png' }} />
      </Site>,
    );
    expect(document.title).toBe('Boots | Shop');
    for (const prefix of ['og', 'twitter']) {
      expect(meta(`${prefix}:title`)).toEqual(['Boots']);
      expect(meta(`${prefix}:description`)).toEqual(['Dry feet']);
      expect(meta(`${prefix}:image`)).toEqual(['https://example.com/boots.png']);
      expect(meta(`${prefix}:image:alt`)).toEqual([]);
    }
    expect(meta('og:image:width')).toEqual([]);
    await view.rerender(<Site />);
    expect(meta('twitter:image:alt')).toEqual(['The logo']);
  });

  test('a widget changes its own field and nothing else', async () => {
    const page = (widget) => (
      <Site>
        <Seo title="Boots" canonical="/boots" openGraph={{ type: 'product', images: '/b.png' }}>
          {widget}
        </Seo>
      </Site>
    );
    const view = await mount(page(null));
    const before = html();
    await view.rerender(page(<Seo title="Sizes" />));
    expect(html()).toBe(before.replace(/Boots/g, 'Sizes'));
    await view.rerender(page(<Seo openGraph={{ section: 'Shoes' }} />));
    expect(html().replace('<meta property="article:section" content="Shoes">', '')).toBe(before);
  });

  test('what is said beats what is guessed, at any level', async () => {
    await mount(
      <Site twitter={{ card: 'summary' }}>
        <Seo title="News" openGraph={{ images: '/n.png', publishedTime: '2025-03-31' }}>
          <SeoProvider value={{ defaultTitle: 'Section' }} />
        </Seo>
      </Site>,
    );
    expect(meta('twitter:card')).toEqual(['summary']);
    expect(meta('og:type')).toEqual(['article']);
    expect(meta('og:title')).toEqual(['News']);
  });

  test('robots directives fall back one by one', async () => {
    const page = (widget) => (
      <Site robots={{ index: true, noarchive: true, maxSnippet: 20 }}>
        <Seo robots={{ index: false }}>
          <Seo robots={widget} />
        </Seo>
      </Site>
    );
    const view = await mount(page({ maxSnippet: -1, noarchive: false, follow: false }));
    expect(robots()).toEqual(['noindex, max-snippet:-1, nofollow']);
    await view.rerender(page({ googleBot: { nosnippet: true } }));
    expect(robots()).toEqual(['noindex, noarchive, max-snippet:20']);
    expect(robots('googlebot')).toEqual(['nosnippet']);
    await view.rerender(page('index, max-snippet:5'));
    expect(robots()).toEqual(['index, max-snippet:5']);
    await view.rerender(page('max-snippet:5, nofollow'));
    expect(robots()).toEqual(['noindex, noarchive, max-snippet:5, nofollow']);
  });

  test.each([
    'Wed, 25 Jun 2031 15:00:00 GMT',
    'Wednesday, 25-Jun-31 15:00:00 GMT',
    'Wed, June 25, 2031',
    '2031-06-25T15:00:00Z',
  ])('the date %s stays whole among robots directives', async (date) => {
    const page = (widget) => (
      <Seo robots={`NoArchive unavailable_after: ${date}, nofollow`}>
        <Seo robots={widget} />
      </Seo>
    );
    const view = await mount(page({ follow: true }));
    expect(robots()).toEqual([`noarchive, unavailable_after:${date}, follow`]);
    await view.rerender(page({ unavailableAfter: '2032-01-01' }));
    expect(robots()).toEqual(['noarchive, unavailable_after:2032-01-01, nofollow']);
  });

  test("the HTML's own canonical and robots are replaced, not doubled", async () => {
    loadPage('<link rel="canonical" href="/old"><meta name="robots" content="noindex">');
    await mount(
      <Site canonical="/">
        <Tags links={{ rel: 'canonical', href: '/hook' }} />
        <Seo canonical="/a" alternates={{ canonical: '/b' }} robots={{ index: true }} />
      </Site>,
    );
    expect(values('link[rel=canonical]', 'href')).toEqual(['https://example.com/a']);
    expect(robots()).toEqual(['index']);
  });

  test('providers nest, and a change of params reaches a hook that is not rendered anew', async () => {
    const page = <Seo title="{shop}: {slug}" canonical="/{slug}" params={{ slug: 'a b' }} />;
    const tree = (shop) => (
      <Site params={{ shop }}>
        <SeoProvider value={{ siteUrl: 'https://example.com/de', titleTemplate: '%s!' }}>
          {page}
        </SeoProvider>
      </Site>
    );
    const view = await mount(tree('One'));
    expect(meta('og:url')).toEqual(['https://example.com/de/a%20b']);
    expect(meta('og:site_name')).toEqual(['Shop']);
    await view.rerender(tree('Two'));
    expect(document.title).toBe('Two: a b!');
  });

  test('a bad field is reported, and its tag alone is skipped', async () => {
    const messages = captureConsole();
    const loop = { '@type': 'Thing' };
    loop.self = loop;
    const tree = () => (
      <Site>
        <Seo
          title="Boots"
          canonical="https://"
          jsonLd={[loop, { '@type': 'Person' }]}
          openGraph={{
            modifiedTime: new Date(NaN),
            images: [{ url: 'http://[', alt: 'Bad' }, '/b.png'],
          }}
        />
      </Site>
    );
    await (await mount(tree())).rerender(tree());
    expect(document.title).toBe('Boots | Shop');
    expect(all('link')).toEqual([]);
    expect(meta('og:image')).toEqual(['https://example.com/b.png']);
    expect(meta('og:image:alt')).toEqual([]);
    expect(nodes().map((node) => node['@type'])).toEqual(['Person']);
    expect([...new Set(messages())].map((message) => message.split(' ', 3).join(' '))).toEqual([
      'kruin: useSeo: canonical',
      'kruin: useSeo: openGraph.images[0].url',
      'kruin: useSeo: openGraph.modifiedTime',
      'kruin: useSeo: jsonLd[0].self',
    ]);
  });

  test('JSON-LD adds up, updates in place, and is replaced by its @id', async () => {
    const shop = (name) => ({ '@type': 'Organization', '@id': '/#shop', name });
    const tree = (name, later = null) => (
      <Site>
        <Data data={[shop('Site'), { '@type': 'Person', name }, null]} />
        <Data data={later} />
      </Site>
    );
    const view = await mount(tree('A'));
    const scripts = all('script');
    await view.rerender(tree('</script>', shop('Page')));
    expect(all('script').every((script) => scripts.includes(script))).toBe(true);
    expect(nodes().map(({ name }) => name)).toEqual(['Page', '</script>']);
    expect(nodes()[0]).toMatchObject({
      '@context': 'https://schema.org',
      '@id': 'https://example.com/#shop',
    });
  });

  test('the server gives a head without findings, which the browser takes over unchanged', async () => {
    const tree = (
      <Site robots={{ index: true, maxImagePreview: 'large' }}>
        <Seo
          title="Boots"
          canonical="/boots"
          robots={{ follow: false }}
          openGraph={{ images: '/b.png' }}
        />
        <Data data={{ '@type': 'Organization', '@id': '/#shop', name: 'Shop' }} />
      </Site>
    );
    expect(auditHead(collect(tree))).toEqual([]);
    serve(tree);
    const mutations = recordMutations();
    await mount(tree);
    expect(mutations()).toEqual([]);
    expect(robots()).toEqual(['index, max-image-preview:large, nofollow']);
  });
});
