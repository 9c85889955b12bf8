import { Fragment, h, renderToString } from '#ui';
import {
  createDispatcher,
  HoofdProvider,
  toStatic,
  useDispatcher,
  useLang,
  useLink,
  useMeta,
  useScript,
  useTitle,
  useTitleTemplate,
} from 'kruin';
import {
  all,
  captureConsole,
  collect,
  describeModes,
  html,
  mount,
  recordMutations,
  Tags,
  uniqueSrc,
  values,
} from '../support/head';

describeModes('hooks', () => {
  test('each hook sets its part of the head and takes it away again', async () => {
    const src = uniqueSrc();
    function Page() {
      useLang('nl');
      useTitleTemplate('%s | Shop');
      useTitle('Boots');
      useMeta({ name: 'author', content: 'Shop' });
      useLink([{ rel: 'me', href: '/me' }]);
      useScript({ src, module: true, async: true });
      return null;
    }
    const view = await mount(<Page />);
    expect(document.documentElement.lang).toBe('nl');
    expect(html()).toBe(
      '<title>Boots | Shop</title><meta name="author" content="Shop"><link rel="me" href="/me">' +
        `<script src="${src}" async="" type="module"></script>`,
    );
    await view.unmount();
    expect(html()).toBe('');
    expect(document.documentElement.hasAttribute('lang')).toBe(false);
  });

  test('useHead takes every field', async () => {
    await mount(
      <Tags
        title="Boots"
        titleAttributes={{ itemProp: 'name' }}
        language="de"
        base={{ href: '/shop/' }}
        styles={[{ text: 'p{}', media: 'print' }]}
        noscripts={[{ text: '<link rel="stylesheet" href="/plain.css">' }]}
        htmlAttributes={{ dir: 'rtl', amp: true }}
        bodyAttributes={{ 'data-page': 3 }}
      />,
    );
    expect(all('title[itemprop=name], base[href="/shop/"], style[media=print]')).toHaveLength(3);
    expect(all('noscript')[0].textContent).toBe('<link rel="stylesheet" href="/plain.css">');
    expect(document.documentElement.matches('[lang=de][dir=rtl][amp=""]')).toBe(true);
    expect(document.body.dataset.page).toBe('3');
  });

  test('attribute names are taken in HTML or JSX spelling', async () => {
    await mount(
      <Tags
        metas={[{ charSet: 'utf-8' }, { httpEquiv: 'default-style', content: 'a' }]}
        links={{ rel: 'alternate', hrefLang: 'de', href: '/de', crossOrigin: 'anonymous' }}
        bodyAttributes={{ className: 'a' }}
      >
        <Tags
          metas={{ 'http-equiv': 'default-style', content: 'b' }}
          bodyAttributes={{ class: 'b' }}
        />
      </Tags>,
    );
    expect(html()).toBe(
      '<meta charset="utf-8"><meta http-equiv="default-style" content="b">' +
        '<link rel="alternate" hreflang="de" href="/de" crossorigin="anonymous">',
    );
    expect(document.body.className).toBe('a b');
  });

  test('inputs are compared by value and never changed', async () => {
    const page = () => (
      <Tags
        title="Boots"
        titleTemplate={(title) => `${title}!`}
        metas={Object.freeze([Object.freeze({ name: 'a', content: 'b', key: 'c' })])}
        links={Object.freeze({ rel: 'canonical', href: new URL('https://shop.example/') })}
        bodyAttributes={Object.freeze({ class: 'a', id: 'b' })}
      />
    );
    const view = await mount(page());
    const mutations = recordMutations();
    await view.rerender(page());
    expect(mutations()).toEqual([]);
    expect(values('link', 'href')).toEqual(['https://shop.example/']);
  });

  test('a template function is always the latest', async () => {
    const page = (unread) => (
      <Tags title="Inbox" titleTemplate={(title) => `(${unread}) ${title}`} />
    );
    const view = await mount(page(1));
    await view.rerender(page(2));
    expect(document.title).toBe('(2) Inbox');
  });

  test('useDispatcher gives the provider’s dispatcher, else the default one', async () => {
    const dispatcher = createDispatcher();
    const seen = {};
    const Probe = ({ name }) => ((seen[name] = useDispatcher()), null);
    await mount(
      <>
        <Tags title="Default" />
        <Probe name="outside" />
        <HoofdProvider value={dispatcher}>
          <Probe name="inside" />
        </HoofdProvider>
      </>,
    );
    expect(seen.inside).toBe(dispatcher);
    expect(seen.outside.peek().title).toBe('Default');
    expect(toStatic().title).toBe('Default');
  });

  test('tags move with a provider that changes its dispatcher', async () => {
    document.head.innerHTML = '<title>Own</title>';
    const app = (dispatcher) => (
      <HoofdProvider value={dispatcher}>
        <Tags title="Page" metas={{ name: 'robots', content: 'noindex' }} />
      </HoofdProvider>
    );
    const [first, second] = [createDispatcher(), createDispatcher()];
    const view = await mount(app(first));
    await view.rerender(app(second));
    expect(html()).toBe('<title>Page</title><meta name="robots" content="noindex">');
    expect([first.peek().title, second.peek().title]).toEqual([undefined, 'Page']);
    await view.unmount();
    expect(html()).toBe('<title>Own</title>');
  });

  test('a server render prints nothing and leaves the document alone', () => {
    const messages = captureConsole();
    expect(collect(<Tags title="Server" />).title).toBe('Server');
    expect(messages()).toEqual([]);
    expect(html()).toBe('');
  });

  test('two server dispatchers share nothing', () => {
    const dispatchers = [1, 2].map(() => createDispatcher({ document: null }));
    dispatchers.forEach((dispatcher, at) =>
      renderToString(
        <HoofdProvider value={dispatcher}>
          <Tags metas={{ name: `request-${at}`, content: 'yes' }} />
        </HoofdProvider>,
      ),
    );
    expect(dispatchers.map((dispatcher) => dispatcher.toStatic().metas)).toEqual([
      [{ name: 'request-0', content: 'yes' }],
      [{ name: 'request-1', content: 'yes' }],
    ]);
  });
});
