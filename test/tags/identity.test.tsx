import { Fragment, h } from '#ui';
import { all, collect, describeModes, mount, Tags, values } from '../support/head';

const meta = (attributes) => ({ metas: { content: 'a', ...attributes } });
const link = (rel, href, more = {}) => ({ links: { rel, href, ...more } });
const data = (attributes) => ({ scripts: { type: 'application/json', ...attributes } });
const og = (name, content, more = {}) => ({ property: `og:${name}`, content, ...more });

const SAME = {
  'a name in any letter case': [meta({ name: 'Robots' }), meta({ name: 'robots' })],
  'name and property': [meta({ name: 'og:title' }), meta({ property: 'og:title' })],
  httpEquiv: [meta({ httpEquiv: 'Default-Style' }), meta({ httpEquiv: 'default-style' })],
  itemprop: [meta({ itemprop: 'name' }), meta({ itemProp: 'NAME' })],
  charsets: [{ metas: { charset: 'latin1' } }, { metas: { charset: 'utf-8', key: 'a' } }],
  bases: [{ base: { href: '/a' } }, { base: { target: '_top' } }],
  'one key': [meta({ name: 'a', key: 'k' }), meta({ name: 'b', key: 'k' })],
  canonicals: [link('canonical', '/a'), link('Canonical', '/b')],
  manifests: [link('manifest', '/a'), link('manifest', '/b')],
  'shortcut icon and icon': [link('shortcut icon', '/a'), link('icon', '/b')],
  'icon shortcut and icon': [link('icon shortcut', '/a'), link('icon', '/b')],
  'one hreflang': [
    link('alternate', '/a', { hreflang: 'de' }),
    link('alternate', '/b', { hrefLang: 'DE' }),
  ],
  'one rel and href': [
    link('preload', '/a', { as: 'font' }),
    link('preload', '/a', { as: 'image' }),
  ],
  'one id': [data({ id: 'a', text: '1' }), data({ id: 'a', text: '2' })],
  'one src': [data({ src: '/a', async: true }), data({ src: '/a' })],
  'one style text': [{ styles: { text: 'p{}' } }, { styles: { text: 'p{}', title: 'b' } }],
  'one noscript id': [{ noscripts: { id: 'a', text: '1' } }, { noscripts: { id: 'a', text: '2' } }],
};

const DIFFERENT = {
  names: [meta({ name: 'a' }), meta({ name: 'b' })],
  'a name and an itemprop': [meta({ name: 'a' }), meta({ itemprop: 'a' })],
  'a name and an httpEquiv': [meta({ name: 'a' }), meta({ httpEquiv: 'a' })],
  'meta media': [meta({ name: 'theme-color' }), meta({ name: 'theme-color', media: 'print' })],
  keys: [meta({ name: 'a', key: 'Aa' }), meta({ name: 'a', key: 'BB' })],
  'a key and none': [meta({ name: 'a' }), meta({ name: 'a', key: 0 })],
  'icon rels': [link('icon', '/a'), link('apple-touch-icon', '/a')],
  'icon sizes': [link('icon', '/a'), link('icon', '/a', { sizes: '16x16' })],
  'icon types': [link('icon', '/a'), link('icon', '/a', { type: 'image/png' })],
  'icon media': [link('icon', '/a'), link('icon', '/a', { media: 'print' })],
  hreflangs: [
    link('alternate', '/', { hreflang: 'de' }),
    link('alternate', '/', { hreflang: 'nl' }),
  ],
  'hreflang types': [
    link('alternate', '/', { hreflang: 'de' }),
    link('alternate', '/', { hreflang: 'de', type: 'a' }),
  ],
  'link rels': [link('preload', '/a'), link('stylesheet', '/a')],
  'link hrefs': [link('me', '/a'), link('me', '/A')],
  'link media': [link('stylesheet', '/a'), link('stylesheet', '/a', { media: 'print' })],
  ids: [data({ id: 'a', text: '1' }), data({ id: 'b', text: '1' })],
  srcs: [data({ src: '/a' }), data({ src: '/b' })],
  texts: [data({ text: '1' }), data({ text: '2' })],
  'one key on two kinds': [meta({ name: 'a', key: 'k' }), link('me', '/', { key: 'k' })],
  imagesrcsets: [
    link('preload', null, { imagesrcset: '/a' }),
    link('preload', null, { imageSrcSet: '/b' }),
  ],
  kinds: [{ styles: { text: 'a' } }, { noscripts: { text: 'a' } }],
};

describeModes('identity', () => {
  async function countTags([outer, inner]) {
    const tree = (
      <Tags {...outer}>
        <Tags {...inner} />
      </Tags>
    );
    await mount(tree);
    const { metas, links, scripts, styles, noscripts, base } = collect(tree);
    expect([metas, links, scripts, styles, noscripts, base ?? []].flat()).toHaveLength(
      all('*').length,
    );
    expect(all('[key]')).toEqual([]);
    return all('*').length;
  }

  test.each(Object.entries(SAME))('the same tag: %s', async (_name, pair) => {
    expect(await countTags(pair)).toBe(1);
  });

  test.each(Object.entries(DIFFERENT))('different tags: %s', async (_name, pair) => {
    expect(await countTags(pair)).toBe(2);
  });

  /** The metas' contents when each list is a hook call, which must also be the server's. */
  async function contentsOf(...lists) {
    const tree = (
      <>
        {lists.map((metas, at) => (
          <Tags key={at} metas={metas} />
        ))}
      </>
    );
    const view = await mount(tree);
    const contents = values('meta');
    expect(collect(tree).metas.map(({ content }) => content)).toEqual(contents);
    await view.unmount();
    return contents.join(' ');
  }

  test('a list is kept in order, and replaces the whole of a loser’s', async () => {
    const tags = (...names) => names.map((content) => ({ property: 'article:tag', content }));
    expect(await contentsOf(tags('a', 'b', 'c'), tags('e', 'd'))).toBe('e d');
  });

  test('details stay behind their image and go with it', async () => {
    const two = [og('image', 'a'), og('image:width', 1), og('image', 'b'), og('image:width', 2)];
    expect(await contentsOf(two)).toBe('a 1 b 2');
    expect(await contentsOf(two, og('image', 'c'))).toBe('c');
    expect(await contentsOf(two, og('image', null, { omit: true }), og('image:alt', 'x'))).toBe('');
    expect(await contentsOf([og('video', 'v'), og('image', 'a'), og('video:width', 1)])).toBe(
      'v 1 a',
    );
  });

  test.each(['image', 'video', 'audio'])('og:%s takes its details along', async (kind) => {
    expect(await contentsOf([og(kind, 'a'), og(`${kind}:type`, 't')], og(kind, 'b'))).toBe('b');
  });

  test('details from their own hook calls belong to the image before them', async () => {
    const [a, b] = [og('image', 'a'), og('image', 'b')];
    expect(await contentsOf(a, og('title', 't'), og('image:width', 1))).toBe('a 1 t');
    expect(await contentsOf(a, og('image:width', 1), b)).toBe('b');
    expect(await contentsOf(a, og('image:width', 1), b, og('image:alt', 'x'))).toBe('b x');
    expect(await contentsOf([a, og('image:width', 1)], og('image:width', 2))).toBe('a 2');
    expect(await contentsOf([a, og('image:width', 1), b], og('image:width', 2))).toBe('a 1 b 2');
  });

  test('the details of an image that says nothing do not describe the fallback', async () => {
    const [a, loading, width] = [og('image', 'a'), og('image', undefined), og('image:width', 1)];
    expect(await contentsOf(a, [loading, width])).toBe('a');
    expect(await contentsOf(a, loading, width)).toBe('a');
  });

  test('the details of a keyed image follow it', async () => {
    const extra = [og('image', 'b', { key: 'extra' }), og('image:width', 2)];
    expect(await contentsOf([og('image', 'a'), og('image:width', 1)], extra)).toBe('a 1 b 2');
  });
});
