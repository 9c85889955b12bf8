// Whether a tag in the page is the page's own, which returns, or a server's, which leaves with its page.
import { Fragment, h, reactMajor } from '#ui';
import { useTitle } from 'kruin';
import {
  all,
  describeModes,
  goTo,
  html,
  hydrate,
  mount,
  prerender,
  recordMutations,
  roots,
  savePage,
  Tags,
  values,
  visit,
} from '../support/head';

/** Only React 18 and later tell a hook whether it hydrates. */
const canTell = reactMajor >= 18;
const testIf = (condition) => (condition ? test : () => {});

const description = (content) => ({ name: 'description', content });
const OWN = '<title>Shop</title><meta name="description" content="Own">';
const TEMPLATE = `<html lang="nl"><head>${OWN}</head><body class="own"></body></html>`;
const OWN_ROOTS = [{ lang: 'nl' }, { class: 'own' }];

const Layout = ({ children = null }) => (
  <Tags metas={{ name: 'author', content: 'Shop' }}>{children}</Tags>
);
const LAYOUT = `${OWN}<meta name="author" content="Shop">`;

const Product = () => (
  <Tags
    title="Kettle"
    lang="en"
    metas={[description('Boils'), { name: 'robots', content: 'noindex' }]}
    links={[
      { rel: 'canonical', href: '/kettle' },
      { rel: 'stylesheet', href: '/kettle.css' },
    ]}
    styles={{ text: 'p{}' }}
    scripts={[
      { text: 'window.runs = (window.runs || 0) + 1' },
      { type: 'application/ld+json', text: '{}' },
    ]}
    htmlAttributes={{ dir: 'rtl' }}
    bodyAttributes={{ class: 'product', style: 'color: red' }}
  />
);

const app = (page = <Product />) => <Layout>{page}</Layout>;

function Title({ text, children = null }) {
  useTitle(text);
  return children;
}

describeModes('an app that renders afresh', () => {
  const home = (
    <Tags title="Shop" lang="nl" metas={description('Own')} bodyAttributes={{ class: 'own' }} />
  );

  testIf(canTell)('leaves the page what a hook only repeats', async () => {
    visit(TEMPLATE);
    const view = await mount(app(home));
    await view.rerender(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
    await view.rerender(app());
    await view.unmount();
    expect([html(), roots()]).toEqual([OWN, OWN_ROOTS]);
  });

  test('never leaves the tab without the title that it had', async () => {
    const page = visit(TEMPLATE);
    await (await mount(home)).unmount();
    expect(page.title).toBe('Shop');
  });

  testIf(canTell)('drops at once what a server rendered for another page', async () => {
    visit(prerender(TEMPLATE, app()), '/account');
    await mount(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });

  test('takes over the server’s elements that its hooks want, and runs no script again', async () => {
    const page = visit(prerender(TEMPLATE, app()));
    const mutations = recordMutations();
    const view = await mount(app());
    expect([mutations(), page.defaultView.runs]).toEqual([[], 1]);
    await view.rerender(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });
});

describeModes('a page that waits for its hooks', () => {
  const dialog = <Tags bodyAttributes={{ 'data-dialog': 'open' }} />;

  test('outlasts a dialog and a second root that mount meanwhile', async () => {
    visit(prerender(TEMPLATE, app()));
    const served = html();
    const view = await hydrate(app(null));
    await view.rerender(app(dialog));
    await (await mount(dialog)).unmount();
    expect(html()).toBe(served);
    await view.rerender(app());
    await view.rerender(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });

  testIf(canTell)(
    'keeps its own tag if a hook that mounts after hydration repeats it',
    async () => {
      visit(prerender(TEMPLATE, app(null)));
      const view = await hydrate(app(null));
      await view.rerender(app(<Tags title="Shop" metas={description('Own')} />));
      await view.rerender(app(null));
      expect(html()).toBe(LAYOUT);
    },
  );
});

describe('a server that states its path', () => {
  test.each([
    ['/a', '/a/'],
    ['/a', '/a.html'],
    ['/a/', '/a/index.html'],
    ['/a.html', '/a'],
    ['a', '/a?query#fragment'],
    ['/a?query', '/a'],
    ['https://shop.example/a', '/a'],
    ['/', '/index.html'],
    ['', '/'],
    ['/crème brûlée, 100%', '/crème brûlée, 100%'],
    ['/crème', '/cr%C3%A8me'],
    ['/cr%C3%A8me', '/cr%c3%a8me'],
    ['/@ada/a,b', '/%40ada/a%2Cb'],
  ])('has its page for %j wait at %j', async (path, address) => {
    visit(prerender(TEMPLATE, app(), { path }), address);
    const mutations = recordMutations();
    await hydrate(app(null));
    expect(mutations()).toEqual([]);
  });

  test.each([
    ['/', '/a'],
    ['/a', '/'],
    ['/a', '/a/b'],
    ['/a', '/ab'],
    ['/a', '/100%'],
  ])('has its page for %j go at %j', async (path, address) => {
    visit(prerender(TEMPLATE, app(), { path }), address);
    await hydrate(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });

  test('gives way to the first title at another address', async () => {
    const layout = (page) => <Title text="Layout">{page}</Title>;
    const page = visit(prerender(TEMPLATE, layout(<Product />), { path: '/' }), '/account');
    await hydrate(layout(null));
    expect(page.title).toBe('Layout');
  });

  test('keeps the page’s own tag that a hook repeats at another address', async () => {
    visit(prerender(TEMPLATE, app(null), { path: '/' }), '/account');
    const view = await hydrate(app(<Tags metas={description('Own')} />));
    await view.rerender(app(null));
    expect(html()).toBe(LAYOUT);
  });

  test('is heard also if its hooks gave only root attributes', async () => {
    visit(prerender(TEMPLATE, <Tags bodyAttributes={{ class: 'home' }} />, { path: '/' }), '/a');
    await hydrate(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });
});

describe('a saved DOM', () => {
  async function save(...trees) {
    visit(TEMPLATE);
    const view = await mount(null);
    for (const tree of trees) await view.rerender(tree);
    const saved = savePage();
    await view.unmount();
    return saved;
  }

  test.each([
    ['hydrates', hydrate],
    ['renders', mount],
  ])('is taken over by an app that %s, and gives its own tags back', async (_, start) => {
    visit(await save(app()));
    const mutations = recordMutations();
    const view = await start(app());
    expect(mutations()).toEqual([]);
    await view.rerender(app(null));
    expect([html(), roots()]).toEqual([LAYOUT, OWN_ROOTS]);
  });

  test('holds a lazy page’s tags', async () => {
    const layout = (page) => (
      <Tags title="Layout" lang="de" metas={description('Layout')}>
        {page}
      </Tags>
    );
    visit(await save(layout(null), layout(<Product />)));
    const mutations = recordMutations();
    const view = await hydrate(layout(null));
    await view.rerender(layout(<Product />));
    expect(mutations()).toEqual([]);
  });

  test('has no trace of the pages that were left before it was saved', async () => {
    visit(TEMPLATE);
    const untouched = savePage();
    expect(await save(app(), null)).toBe(untouched);
  });

  testIf(canTell)('keeps its own tags that a hook only repeated', async () => {
    const home = <Tags title="Shop" metas={description('Own')} />;
    visit(await save(app(home)));
    await (await hydrate(app(home))).rerender(app(null));
    expect(html()).toBe(LAYOUT);
  });

  test('keeps its charset within 1,024 bytes', async () => {
    visit('<meta charset="utf-8">');
    const names = Array.from({ length: 80 }, (_, at) => `c${at}`);
    await mount(<Tags htmlAttributes={{ class: names.join(' ') }} />);
    expect(savePage().indexOf('<meta charset')).toBeLessThan(1000);
  });

  test('gives back its own list after the first of a hook’s has gone', async () => {
    const list = (...contents) => <Tags metas={contents.map(description)} />;
    visit(await save(list('a', 'b'), list('b')));
    await (await hydrate(list('b'))).unmount();
    expect(values('meta')).toEqual(['Own']);
  });
});

describe('a server’s tag of a kind that no hook uses', () => {
  async function leaveProduct(template = TEMPLATE, product = <Product />) {
    const page = visit(prerender(template, <Title text="Layout">{product}</Title>));
    const mutations = recordMutations();
    const view = await hydrate(<Title text="Layout" />);
    expect(mutations()).toEqual([]);
    goTo('/help');
    await view.rerender(<Title text="Help" />);
    return { page, view };
  }

  test('leaves with its page, as do the values of the roots', async () => {
    await leaveProduct();
    expect([html(), roots()]).toEqual([OWN.replace('Shop', 'Help'), OWN_ROOTS]);
  });

  test('does not run again when its page returns', async () => {
    const { page, view } = await leaveProduct();
    await view.rerender(
      <Title text="Layout">
        <Product />
      </Title>,
    );
    expect([page.defaultView.runs, all('script').length]).toEqual([1, 2]);
  });

  test('gives back a list, and what it omitted, in the template’s order', async () => {
    const tag = (content) => ({ property: 'article:tag', content });
    const own = ['a', 'b'].map((content) => `<meta property="article:tag" content="${content}">`);
    await leaveProduct(
      `<head>${own.join('')}${OWN}</head>`,
      <Tags
        title="Kettle"
        metas={[tag('x'), tag('y'), tag('z'), { name: 'description', omit: true }]}
      />,
    );
    expect([values('[property]'), values('[name]')]).toEqual([['a', 'b'], ['Own']]);
  });
});

describe('a saved DOM gives back', () => {
  async function saveAndLeave(template, tree) {
    visit(template);
    const view = await mount(tree);
    const saved = savePage();
    await view.unmount();
    visit(saved);
    await (await hydrate(tree)).unmount();
  }

  test('its title without a hook’s attributes', async () => {
    await saveAndLeave('<title>Own</title>', <Tags titleAttributes={{ itemprop: 'name' }} />);
    expect(html()).toBe('<title>Own</title>');
  });
});

test('a server puts a hook’s attributes on the template’s own title, and they leave with it', async () => {
  const tree = <Tags titleAttributes={{ itemprop: 'name' }} />;
  const page = visit(prerender('<title>Own &amp; all</title>', tree));
  expect([page.title, values('title', 'itemprop')]).toEqual(['Own & all', ['name']]);
  await (await hydrate(tree)).unmount();
  expect(html()).toBe('<title>Own &amp; all</title>');
});
