import { Fragment, h } from '#ui';
import { Head } from 'kruin';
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
  uniqueSrc,
  values,
} from '../support/head';
import { withoutMarks } from '../support/parse';

describeModes('Head', () => {
  test('sets every kind of tag, renders nothing and takes it all away again', async () => {
    const messages = captureConsole();
    const src = uniqueSrc();
    const view = await mount(
      <Head titleTemplate="%s | Shop">
        <html lang="nl" />
        <body className="dark" style={{ marginTop: 4, opacity: 1, '--Gap': '1em', top: null }} />
        <title itemProp="name">Boots</title>
        <base href="/shop/" />
        <meta charSet="utf-8" />
        <link rel="alternate" hrefLang="de" href="/de" />
        <style>{'a > b {}'}</style>
        <script src={src} async />
        <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: '{"a":1}' }} />
      </Head>,
    );
    expect(
      all('*')
        .map((element) => withoutMarks(element.outerHTML))
        .sort(),
    ).toEqual([
      '<base href="/shop/">',
      '<link rel="alternate" hreflang="de" href="/de">',
      '<meta charset="utf-8">',
      `<script src="${src}" async=""></script>`,
      '<script type="application/ld+json">{"a":1}</script>',
      '<style>a > b {}</style>',
      '<title itemprop="name">Boots | Shop</title>',
    ]);
    expect(document.documentElement.lang).toBe('nl');
    expect(document.body.className).toBe('dark');
    expect(document.body.getAttribute('style')).toBe('margin-top: 4px; opacity: 1; --Gap: 1em;');
    expect(view.container.innerHTML).toBe('');
    await view.unmount();
    expect(html()).toBe('');
    expect(document.body.getAttributeNames()).toEqual([]);
    expect(messages()).toEqual([]);
  });

  test('takes fragments, lists, conditionals and a title of several children', async () => {
    const messages = captureConsole();
    const page = (count) => (
      <Head>
        <title>
          Cart ({count}){count > 1 && <> items</>}
        </title>{' '}
        <>
          {count > 0 && <meta name="robots" content="noindex" />}
          {['a', 'b'].map((tag) => [<meta key={tag} property="article:tag" content={tag} />])}
          {null}
        </>
      </Head>
    );
    const view = await mount(page(0));
    expect([document.title, ...values('meta')]).toEqual(['Cart (0)', 'a', 'b']);
    await view.rerender(page(2));
    expect([document.title, ...values('meta')]).toEqual(['Cart (2) items', 'a', 'b', 'noindex']);
    expect(messages()).toEqual([]);
  });

  test('keeps the source order of styles and stylesheets', async () => {
    await mount(
      <Head>
        <style>{'a {}'}</style>
        <link rel="stylesheet" href="/b.css" precedence="high" />
        <style>{'c {}'}</style>
      </Head>,
    );
    expect(html()).toBe(
      '<style>a {}</style><link rel="stylesheet" href="/b.css"><style>c {}</style>',
    );
  });

  test('ranks with hooks, and by priority', async () => {
    const tree = (priority) => (
      <>
        <Tags title="Hook" />
        <Head priority={priority}>
          <title>Head</title>
        </Head>
      </>
    );
    const view = await mount(tree(0));
    expect(document.title).toBe('Head');
    await view.rerender(tree(-1));
    expect(document.title).toBe('Hook');
  });

  test('an image that says nothing takes its details with it', async () => {
    await mount(
      <Head>
        <meta property="og:image" content="/a.png" />
        <link rel="me" href="/me" />
        <meta property="og:image:width" content="1" />
        <meta property="og:image" content={undefined} />
        <meta property="og:image:width" content="2" />
      </Head>,
    );
    expect(values('meta')).toEqual(['/a.png', '1']);
  });

  test("calls a script's onLoad", async () => {
    const onLoad = jest.fn();
    await mount(
      <Head>
        <script src={uniqueSrc()} onLoad={onLoad} />
      </Head>,
    );
    all('script')[0].dispatchEvent(new Event('load'));
    expect(onLoad).toHaveBeenCalledTimes(1);
  });

  test('hydrates without a mutation', async () => {
    const tree = (
      <Head>
        <title>Boots</title>
        <meta key="desc" name="description" content="Warm" />
        <meta key="wool" property="article:tag" content="wool" />
      </Head>
    );
    serve(tree);
    const mutations = recordMutations();
    await mount(tree);
    expect(mutations()).toEqual([]);
    expect(values('meta')).toEqual(['Warm', 'wool']);
  });

  test('says what it skips, and sets the rest', async () => {
    const messages = captureConsole();
    const Favicons = () => null;
    await mount(
      <Head>
        <Favicons />
        <div />
        oops
        <title>
          A<b>B</b>
        </title>
      </Head>,
    );
    expect(html()).toBe('<title>A</title>');
    expect([...new Set(messages())]).toEqual([
      expect.stringMatching(
        /^kruin: Head: <Favicons> is a component.*call useHead or another hook in it/,
      ),
      'kruin: Head: <div> is not a tag of the head. It is skipped.',
      'kruin: Head: The text "oops" is not a tag of the head. It is skipped.',
      'kruin: Head: <title> takes text, but holds <b>. That is skipped.',
    ]);
  });
});

describe('keys in Head', () => {
  const two = (first, second) => (
    <>
      <Head>{first}</Head>
      <Head>{second}</Head>
    </>
  );

  test('one key is one tag, and another key one more', async () => {
    await mount(
      two(
        [
          <link key="theme" rel="stylesheet" href="/light.css" />,
          <meta key="a" property="article:tag" content="a" />,
        ],
        [
          <link key="theme" rel="stylesheet" href="/dark.css" />,
          <meta key="b" property="article:tag" content="b" />,
        ],
      ),
    );
    expect(values('link', 'href')).toEqual(['/dark.css']);
    expect(values('meta')).toEqual(['a', 'b']);
  });

  test.each([
    [0, 0],
    ['.0', '.0'],
    ['.1:$0', '.1:$0'],
  ])('the index keys %p and %p name nothing', async (first, second) => {
    await mount(
      two(<meta key={first} name="a" content="a" />, <meta key={second} name="b" content="b" />),
    );
    expect(values('meta')).toEqual(['a', 'b']);
  });

  test('a key survives Children.toArray', async () => {
    await mount(
      two(<link key="me" rel="me" href="/a" />, <link key=".1:$me" rel="me" href="/b" />),
    );
    expect(values('link', 'href')).toEqual(['/b']);
  });

  test('a key never doubles a tag of which a page has one', async () => {
    const own = '<meta name="description" content="Own"><link rel="canonical" href="/own">';
    loadPage(own);
    const view = await mount(
      two(<meta property="og:title" content="Layout" />, [
        <meta key="desc" name="description" content="Page" />,
        <meta key="title" property="og:title" content="Page title" />,
        <link key="canonical" rel="canonical" href="/page" />,
      ]),
    );
    expect(values('meta')).toEqual(['Page', 'Page title']);
    expect(values('link', 'href')).toEqual(['/page']);
    await view.unmount();
    expect(html()).toBe(own);
  });
});

test('a noscript holds elements as HTML and text as text', () => {
  const { noscripts } = collect(
    <Head>
      <noscript>
        <img src="/p?a&b" style={{ display: 'none' }} />
        <style>{'a > b {}'}</style>
        <p className="note">{'1 < 2'}</p>
      </noscript>
      <noscript dangerouslySetInnerHTML={{ __html: '<b>Raw</b>' }} />
    </Head>,
  );
  expect(noscripts.map(({ text }) => text)).toEqual([
    '<img src="/p?a&amp;b" style="display:none"><style>a > b {}</style><p class="note">1 &lt; 2</p>',
    '<b>Raw</b>',
  ]);
});

test('text in a style inside a noscript cannot end either', () => {
  const css = 'a::after { content: "</style></noscript><img src=/live>" }';
  const [{ text }] = collect(
    <Head>
      <noscript>
        <style>{css}</style>
      </noscript>
    </Head>,
  ).noscripts;
  expect(text).toBe(
    '<style>a::after { content: "<\\/style><\\/noscript><img src=/live>" }</style>',
  );
});
