// A page that is lazy in the browser is a hook that mounts later than its layout's.
import { Fragment, h } from '#ui';
import { createTemplate, renderHead } from 'kruin/server';
import {
  all,
  captureConsole,
  collect,
  describeModes,
  html,
  hydrate,
  loadPage,
  mount,
  recordMutations,
  serve,
  Tags,
  values,
} from '../support/head';

const description = (content) => ({ name: 'description', content });
const jsonLd = (text) => ({ type: 'application/ld+json', text });
const tag = (content, key) => ({ property: 'article:tag', content, key });

const Layout = ({ children = null }) => (
  <Tags
    title="Layout"
    titleTemplate="%s | Shop"
    lang="en"
    metas={[description('Layout'), tag('layout'), { name: 'author', content: 'Shop' }]}
    links={[
      { rel: 'stylesheet', href: '/layout.css' },
      { rel: 'canonical', href: '/' },
    ]}
    bodyAttributes={{ class: 'shop' }}
  >
    {children}
  </Tags>
);

const Page = ({ value = 'Page' }) => (
  <Tags
    title={value}
    lang={value}
    metas={[
      description(value),
      tag(value, 'extra'),
      { name: 'robots', content: 'noindex' },
      { name: 'author', omit: true },
    ]}
    links={[
      { rel: 'stylesheet', href: '/page.css' },
      { rel: 'canonical', href: value },
    ]}
    scripts={[jsonLd(JSON.stringify(`${value}</script>`)), { src: '/page.js', async: true }]}
    styles={{ text: 'p{}\r\n/*</style>*/' }}
    noscripts={{ text: 'Off' }}
    bodyAttributes={{ class: 'page', 'data-page': value }}
  />
);

const app = (page = <Page />) => <Layout>{page}</Layout>;

const state = () => ({
  tags: all('*')
    .map((element) => element.outerHTML.replace(/ data-hoofd="[^"]*"/, ''))
    .sort(),
  lang: document.documentElement.lang,
  body: [document.body.className, document.body.dataset.page],
});

describeModes('hydration', () => {
  /** What a browser that never saw a server makes of a tree. */
  async function stateOf(tree) {
    const view = await mount(tree);
    const result = state();
    await view.unmount();
    return result;
  }

  test('makes no mutation, and the server’s tags leave with their page', async () => {
    const layoutAlone = await stateOf(app(null));
    serve(app());
    const mutations = recordMutations();
    const view = await hydrate(app());
    expect(mutations()).toEqual([]);
    await view.rerender(app(null));
    expect(state()).toEqual(layoutAlone);
    await view.unmount();
    expect(state()).toEqual({ tags: [], lang: '', body: ['', undefined] });
  });

  test('holds a lazy page’s tags until it arrives', async () => {
    const layoutAlone = await stateOf(app(null));
    serve(app());
    const mutations = recordMutations();
    const view = await hydrate(app(null));
    await view.rerender(app(null));
    await view.rerender(app());
    expect(mutations()).toEqual([]);
    await view.rerender(app(null));
    expect(state()).toEqual(layoutAlone);
  });

  test('drops tags whose owner never arrives when the path changes', async () => {
    const layoutAlone = await stateOf(app(null));
    serve(app());
    const view = await hydrate(app(null));
    history.pushState(null, '', '/?query#fragment');
    await view.rerender(app(null));
    expect(document.title).toBe('Page | Shop');
    history.pushState(null, '', '/elsewhere');
    await view.rerender(app(null));
    expect(state()).toEqual(layoutAlone);
  });

  test('notices the back button without any render', async () => {
    serve(app());
    await hydrate(app(null));
    history.pushState(null, '', '/elsewhere');
    window.dispatchEvent(new Event('popstate'));
    await Promise.resolve();
    expect(all('[name=robots]')).toEqual([]);
  });

  test('a value that differs in the browser replaces the server’s', async () => {
    const differing = app(<Page value="Browser" />);
    const expected = await stateOf(differing);
    serve(app());
    const view = await hydrate(differing);
    expect(state()).toEqual(expected);
    await view.unmount();
    expect(html()).toBe('');
  });

  test('a hook that ran twice on the server holds nothing up', async () => {
    serve(
      app(
        <>
          <Tags title="Server" />
          <Tags title="Server" />
        </>,
      ),
    );
    await hydrate(app(<Tags title="Browser" />));
    expect(document.title).toBe('Browser | Shop');
  });

  test('a hook that only the server saw holds nothing up once both sides agree', async () => {
    serve(
      app(
        <>
          <Tags title="Loading" />
          <Tags title="Page" />
        </>,
      ),
    );
    const view = await hydrate(app(<Tags title="Page" />));
    await view.rerender(app(<Tags title="Changed" />));
    expect(document.title).toBe('Changed | Shop');
  });

  test('a template’s own tags return when the page that replaced them leaves', async () => {
    const own =
      '<title>Crème</title><meta name="description" content="Own"><meta name="author" content="Own">';
    const template = createTemplate(
      `<html lang="nl"><head>${own}</head><body class="page"><p id="root">`,
    );
    const page = template.render(collect(<Page />), '');
    expect(page).not.toMatch(/Crème|Own/);
    loadPage(page);
    const mutations = recordMutations();
    const view = await hydrate(<Page />);
    expect(mutations()).toEqual([]);
    await view.unmount();
    expect([html(), document.documentElement.lang, document.body.className]).toEqual([
      own,
      'nl',
      'page',
    ]);
  });

  test('a template’s own tag returns also when a list replaced it', async () => {
    const page = <Tags metas={[tag('a'), tag('b')]} />;
    const template = createTemplate('<meta property="article:tag" content="own"><p id="root">');
    loadPage(template.render(collect(page), ''));
    await (await mount(page)).unmount();
    expect(values('meta')).toEqual(['own']);
  });

  test('a default that the page has beside renderHead’s output is the fallback', async () => {
    const page = <Tags metas={description('Page')} />;
    loadPage(`<meta name="description" content="Own">${renderHead(collect(page)).head}`);
    const view = await mount(page);
    expect(values('meta')).toEqual(['Page']);
    await view.unmount();
    expect(values('meta')).toEqual(['Own']);
  });

  test('with a hand-written template nothing is doubled and nothing goes stale', async () => {
    const layoutAlone = await stateOf(app(null));
    const data = collect(app());
    const attributes = ({ text: _, ...rest }) =>
      Object.entries(rest)
        .map(([name, value]) => `${name}="${value}"`)
        .join(' ');
    const paste = (kind, end = `</${kind}>`) =>
      data[`${kind}s`]
        .map((item) => `<${kind} ${attributes(item)}>${item.text ?? ''}${end}`)
        .join('');
    loadPage(
      `<html lang="${data.lang}"><title>${data.title}</title>${paste('meta', '')}${paste('link', '')}` +
        `${paste('script')}${paste('style')}<body ${attributes(data.bodyAttributes)}>`,
    );
    document.head.insertAdjacentHTML('beforeend', paste('noscript'));
    const mutations = recordMutations();
    const view = await hydrate(app());
    expect(mutations()).toEqual([]);
    await view.rerender(app(null));
    expect(state()).toEqual(layoutAlone);
  });

  test('a damaged mark costs nothing but its notes', async () => {
    captureConsole();
    document.head.innerHTML = '<title data-hoofd="9,%,!">Server</title>';
    await mount(<Tags title="Page" metas={description('Page')} />);
    expect(html()).toBe('<title>Page</title><meta name="description" content="Page">');
  });
});
