import { Fragment, h } from '#ui';
import {
  all,
  describeModes,
  html,
  mount,
  recordMutations,
  Tags,
  titlesIn,
  values,
} from '../support/head';

const sheets = (...names) => names.map((name) => ({ rel: 'stylesheet', href: name }));
const tags = (...names) => names.map((content) => ({ property: 'article:tag', content }));
const removedIn = (records) =>
  records.flatMap((record) => [...record.removedNodes]).filter((node) => node instanceof Element);

describeModes('writing to the document', () => {
  afterEach(() => jest.useRealTimers());

  test('needs no timer and no animation frame', async () => {
    jest.useFakeTimers();
    const view = await mount(<Tags title="a" metas={tags('a')} />);
    await view.rerender(<Tags title="b" metas={tags('b')} />);
    expect([document.title, ...values('meta')]).toEqual(['b', 'b']);
  });

  test('a mount writes each tag once, and only the winners', async () => {
    const mutations = recordMutations();
    await mount(
      <Tags title="Layout" metas={tags('layout')}>
        <Tags title="Section" />
        <Tags title="Page" metas={tags('page')} />
        <Tags titleTemplate="%s | Shop" />
      </Tags>,
    );
    expect(mutations().map(({ addedNodes }) => addedNodes[0].outerHTML)).toEqual([
      '<title data-hoofd="4">Page | Shop</title>',
      '<meta property="article:tag" content="page" data-hoofd="2">',
    ]);
  });

  test('only what changed is written', async () => {
    const page = (content, media) => (
      <Tags
        title="a"
        lang="nl"
        metas={[{ name: 'a', content }, ...tags('b')]}
        styles={{ id: 's', text: 'p{}', media }}
      />
    );
    const view = await mount(page('1', 'print'));
    const mutations = recordMutations();
    await view.rerender(page('2', undefined));
    expect(mutations().map(({ attributeName }) => attributeName)).toEqual(['content', 'media']);
    expect(all('style[media]')).toEqual([]);
  });

  test('a route change shows no in-between title and keeps what both routes have', async () => {
    const app = (name) => (
      <Tags title="Layout" titleTemplate="%s | Shop">
        <Fragment key={name}>
          <Tags title={`Section ${name}`} links={sheets('/shared.css')} />
          <Tags
            title={name}
            metas={[{ name: 'description', content: name }, ...tags(name, 'shared')]}
          />
          <Tags titleTemplate={`%s | ${name}`} bodyAttributes={{ class: 'page' }} />
        </Fragment>
      </Tags>
    );
    const view = await mount(app('First'));
    const mutations = recordMutations();
    await view.rerender(app('Second'));
    expect(titlesIn(mutations())).toEqual(['Second | Second']);
    expect(removedIn(mutations())).toEqual([]);
    expect(mutations()).toHaveLength(3);
  });

  test('nested pages that leave together show no in-between title', async () => {
    const section = (
      <Tags title="Section" titleTemplate="%s!">
        <Tags title="Page" />
      </Tags>
    );
    const view = await mount(<Tags title="Layout">{section}</Tags>);
    const mutations = recordMutations();
    await view.rerender(<Tags title="Layout" />);
    expect(titlesIn(mutations())).toEqual(['Layout']);
  });

  test('a list changes around the tags that stay', async () => {
    const view = await mount(<Tags metas={tags('a', 'b', 'c')} />);
    const [, b, c] = all('meta');
    await view.rerender(<Tags metas={tags('b', 'x', 'c', 'y')} />);
    expect(values('meta')).toEqual(['b', 'x', 'c', 'y']);
    expect(all('meta').map((meta) => [b, c].indexOf(meta))).toEqual([0, -1, 1, -1]);
    await view.rerender(<Tags metas={tags('y', 'c', 'c', 'b')} />);
    expect(values('meta')).toEqual(['y', 'c', 'c', 'b']);
  });

  test('a list that grows stays together', async () => {
    const page = (...names) => (
      <Tags metas={[...tags(...names), { name: 'other', content: 'other' }]} />
    );
    const view = await mount(page('a'));
    await view.rerender(page('a', 'b'));
    expect(values('meta')).toEqual(['a', 'b', 'other']);
  });

  test('styles keep rank order, and an unchanged one is never moved', async () => {
    const app = (theme, text) => (
      <Tags links={sheets('/reset', theme)} styles={{ text }}>
        <Tags links={sheets('/page')} />
        <Tags links={sheets('/reset')} />
      </Tags>
    );
    const order = () => all('*').map((tag) => tag.getAttribute('href') ?? tag.textContent);
    const view = await mount(app(undefined, undefined));
    const mutations = recordMutations();
    await view.rerender(app('/light', 'a{}'));
    expect(order()).toEqual(['/reset', '/light', 'a{}', '/page']);
    await view.rerender(app('/dark', 'b{}'));
    expect(order()).toEqual(['/reset', '/dark', 'b{}', '/page']);
    expect(removedIn(mutations())).toHaveLength(2);
  });

  test('a new route’s stylesheet goes before the one it shares with the old route', async () => {
    const view = await mount(<Tags key="a" links={sheets('/shared')} />);
    await view.rerender(<Tags key="b" links={sheets('/before', '/shared', '/after')} />);
    expect(values('link', 'href')).toEqual(['/before', '/shared', '/after']);
  });

  test('an update does the same work among 500 hooks as among 5', async () => {
    async function readsOfOneUpdate(count) {
      const others = Array.from({ length: count }, (_, at) => (
        <Tags key={at} title={`${at}`} metas={{ name: `m${at}`, content: 'a' }} />
      ));
      const app = (href) => (
        <>
          {others}
          <Tags title={href} links={{ rel: 'me', href }} />
        </>
      );
      const view = await mount(app('/a'));
      const spies = [
        jest.spyOn(Element.prototype, 'getAttribute'),
        jest.spyOn(Element.prototype, 'querySelectorAll'),
        jest.spyOn(Node.prototype, 'isConnected', 'get'),
      ];
      await view.rerender(app('/b'));
      const reads = spies.map((spy) => spy.mock.calls.length);
      jest.restoreAllMocks();
      await view.unmount();
      return reads;
    }
    expect(await readsOfOneUpdate(500)).toEqual(await readsOfOneUpdate(5));
  });

  test('tags that kruin does not manage are left alone', async () => {
    const foreign = '<meta name="other" content="a"><link rel="stylesheet" href="/a"><!-- note -->';
    document.head.innerHTML = foreign;
    const view = await mount(<Tags metas={tags('a')} links={sheets('/b')} />);
    await view.unmount();
    expect(html()).toBe(foreign);
  });

  test('a tag that other code removed returns with its next change', async () => {
    const page = (value) => <Tags title={value} metas={tags(value)} />;
    const view = await mount(page('a'));
    document.head.replaceChildren();
    await view.rerender(page('a'));
    expect(html()).toBe('');
    await view.rerender(page('b'));
    expect(html()).toBe('<title>b</title><meta property="article:tag" content="b">');
    document.head.replaceChildren();
    await view.unmount();
    expect(html()).toBe('');
  });

  test('what other code changed on a tag survives a change of another', async () => {
    const page = (title) => (
      <Tags
        title={title}
        links={{ rel: 'stylesheet', href: '/a', media: 'print' }}
        htmlAttributes={{ dir: 'ltr' }}
      />
    );
    const view = await mount(page('a'));
    all('link')[0].media = 'all';
    document.documentElement.dir = 'rtl';
    await view.rerender(page('b'));
    expect([...values('link', 'media'), document.documentElement.dir]).toEqual(['all', 'rtl']);
  });
});
