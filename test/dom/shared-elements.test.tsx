// Elements that other code changes too: the style of a root, and a link that switches itself on.
import { Fragment, h } from '#ui';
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
  Tags,
  values,
  visit,
} from '../support/head';

const declarations = ({ style }) =>
  Array.from(style)
    .map(
      (name) => `${name}:${style.getPropertyValue(name)}${style.getPropertyPriority(name) && '!'}`,
    )
    .sort();

describe('style on a root', () => {
  const styled = (style, children = null) => <Tags bodyAttributes={{ style }}>{children}</Tags>;

  test.each([
    ['documentElement', 'htmlAttributes'],
    ['body', 'bodyAttributes'],
  ])('falls back by declaration on %s', async (root, field) => {
    const own = 'style="color: blue !important; top: 1px"';
    const page = visit(`<html ${own}><body ${own}>`);
    const tags = (style, children = null) => <Tags {...{ [field]: { style } }}>{children}</Tags>;
    const view = await mount(tags('color: red; --Gap: 1', tags('--Gap: 2; LEFT: 2px')));
    expect(declarations(page[root])).toEqual(['--Gap:2', 'color:red', 'left:2px', 'top:1px']);
    await view.rerender(tags('color: red; --Gap: 1'));
    expect(declarations(page[root])).toEqual(['--Gap:1', 'color:red', 'top:1px']);
    await view.unmount();
    expect(declarations(page[root])).toEqual(['color:blue!', 'top:1px']);
  });

  test('leaves a dialog’s scroll lock, and never restores a stale one', async () => {
    const { body } = visit('<body>');
    body.style.overflow = 'hidden';
    const view = await mount(styled('color: red'));
    await view.rerender(styled('color: blue'));
    expect(declarations(body)).toEqual(['color:blue', 'overflow:hidden']);
    body.style.overflow = '';
    await view.unmount();
    expect(roots()[1]).toEqual({});
  });

  test('does not restore a lock that was lifted while a hook set the same property', async () => {
    const { body } = visit('<body>');
    body.style.overflow = 'hidden';
    const view = await mount(styled('overflow: auto'));
    body.style.overflow = '';
    await view.unmount();
    expect(declarations(body)).toEqual([]);
  });

  test.each([
    'color: red !important',
    'color:red!IMPORTANT',
    'color: red ! important',
    '/* a; b: c */ color: red /* ; */ !important',
  ])('reads %j as a browser does', async (style) => {
    const { body } = visit('<body>');
    await mount(styled(style));
    expect(declarations(body)).toEqual(['color:red!']);
  });

  test('takes a semicolon in quotes or brackets for text', async () => {
    const { body } = visit('<body>');
    await mount(
      styled(
        '--a: "x;y"; --b: url(data:a;b); --c: url("a);b"); --d: "a\\";b"; --e: if(style(--a): 1; else: 2)',
      ),
    );
    expect(declarations(body)).toEqual([
      '--a:"x;y"',
      '--b:url(data:a;b)',
      '--c:url("a);b")',
      '--d:"a\\";b"',
      '--e:if(style(--a): 1; else: 2)',
    ]);
  });

  test.each(['color: red', 'color: #f00'])(
    'hydrates %j without a mutation, and gives the template’s back',
    async (style) => {
      const tree = styled(`${style}; left: 0`);
      const { body } = visit(prerender('<body style="color: blue; top: 1px">', tree));
      const mutations = recordMutations();
      const view = await hydrate(tree);
      expect(mutations()).toEqual([]);
      await view.unmount();
      expect(declarations(body)).toEqual(['color:blue', 'top:1px']);
    },
  );

  describe('in HTML of format 1, which has one note for all of it,', () => {
    const own = btoa(JSON.stringify([['body', {}, 'color: blue; top: 1px']]));
    const served = `<body style="color: red; left: 2px" data-hoofd="1,BODY|style,${own}">`;

    test('hydrates, and gives the template’s back', async () => {
      const { body } = visit(served);
      const mutations = recordMutations();
      const view = await hydrate(styled('color: red; left: 2px'));
      expect(mutations()).toEqual([]);
      goTo('/help');
      await view.rerender(<Tags key="help" title="Help" />);
      expect(declarations(body)).toEqual(['color:blue', 'top:1px']);
    });

    test('leaves with its page if its hook never comes', async () => {
      const { body } = visit(served);
      const view = await hydrate(<Tags title="Layout" />);
      goTo('/help');
      await view.rerender(<Tags title="Help" />);
      expect(declarations(body)).toEqual(['color:blue', 'top:1px']);
    });
  });
});

const SWITCHING = {
  media: [{ rel: 'stylesheet', media: 'print', onload: "this.media='all'" }, { media: 'all' }],
  rel: [{ rel: 'preload', as: 'style', onload: "this.rel='stylesheet'" }, { rel: 'stylesheet' }],
  'media, with a key': [
    { rel: 'stylesheet', media: 'print', onload: "this.media='all'", key: 'late' },
    { media: 'all' },
  ],
  'rel, with a key': [
    { rel: 'preload', as: 'style', onload: "this.rel='stylesheet'", key: 'late' },
    { rel: 'stylesheet' },
  ],
  'media, in a callback': [
    { rel: 'stylesheet', media: 'print', onLoad: ({ target }) => (target.media = 'all') },
    { media: 'all' },
  ],
};

const fire = (target, type) => target.dispatchEvent(new Event(type));

describe('a stylesheet that switches itself on', () => {
  describe.each(Object.keys(SWITCHING))('by its %s', (way) => {
    const [link, switched] = SWITCHING[way];
    const tree = (title = 'a') => <Tags title={title} links={{ ...link, href: '/late.css' }} />;
    const expectOn = () =>
      expect(all('link').map(({ rel, media }) => ({ rel, media }))).toMatchObject([switched]);

    test('stays on through updates, and leaves with its hook', async () => {
      visit('<head>');
      const view = await mount(tree());
      fire(all('link')[0], 'load');
      await view.rerender(tree('b'));
      expectOn();
      await view.unmount();
      expect(html()).toBe('');
    });

    test('is neither doubled nor switched off by hydration', async () => {
      visit(prerender('<head>', tree()));
      Object.assign(all('link')[0], switched);
      const mutations = recordMutations();
      const view = await hydrate(tree());
      expect(mutations()).toEqual([]);
      await view.rerender(tree('b'));
      expectOn();
      await view.unmount();
      expect(html()).toBe('');
    });
  });

  test('that is the page’s own stays on when a hook that repeats it leaves', async () => {
    visit(`<link rel="stylesheet" href="/late.css" media="print" onload="this.media='all'">`);
    const view = await mount(<Tags links={{ ...SWITCHING.media[0], href: '/late.css' }} />);
    fire(all('link')[0], 'load');
    await view.unmount();
    expect(values('link', 'media')).toEqual(['all']);
  });

  test('that is the page’s own stays on under a hook that asks for it plainly', async () => {
    visit(`<link rel="stylesheet" href="/late.css" media="print" onload="this.media='all'">`);
    const view = await mount(<Tags links={{ rel: 'stylesheet', href: '/late.css' }} />);
    fire(all('link')[0], 'load');
    await view.unmount();
    expect(values('link', 'media')).not.toContain('print');
  });

  test('is not taken for the plain preload of the same file', async () => {
    visit('<link rel="preload" as="style" href="/late.css">');
    await mount(<Tags links={{ ...SWITCHING.media[0], href: '/late.css' }} />);
    expect(values('link', 'rel')).toEqual(['preload', 'stylesheet']);
  });
});

describeModes('a link’s callbacks', () => {
  test('hear of an event that comes as the link is inserted, as in happy-dom', async () => {
    const { insertBefore } = Node.prototype;
    jest.spyOn(document.head, 'insertBefore').mockImplementation((link, next) => {
      insertBefore.call(document.head, link, next).dispatchEvent(new Event('error'));
    });
    const onError = jest.fn();
    await mount(<Tags links={{ rel: 'stylesheet', href: '/a.css', onError }} />);
    expect(onError).toHaveBeenCalledTimes(1);
  });

  let heard;
  beforeEach(() => void (heard = []));
  const User = ({ name, href = '/map.css', ...rest }) => (
    <Tags
      links={{
        rel: 'stylesheet',
        href,
        onLoad: ({ type }) => heard.push(`${name} ${type}`),
        onError: ({ type }) => heard.push(`${name} ${type}`),
        ...rest,
      }}
    />
  );
  const users = (...names) => (
    <>
      {names.map((name) => (
        <User key={name} name={name} />
      ))}
    </>
  );

  test('of an address that a keyed link has left hear nothing of the next', async () => {
    visit('<head>');
    const keyed = (name, fields) => (
      <Tags
        key={name}
        links={{ key: 'theme', rel: 'preload', onLoad: () => heard.push(name), ...fields }}
      />
    );
    const app = (...more) => <>{[keyed('outer', { imagesrcset: '/a' }), ...more]}</>;
    const view = await mount(app());
    await view.rerender(app(keyed('inner', { imagesrcset: '/b' })));
    fire(all('link')[0], 'load');
    expect(heard).toEqual(['inner']);
    await view.rerender(app());
    fire(all('link')[0], 'load');
    expect(heard).toEqual(['inner', 'outer']);
  });

  test('tell each user once, also a late one, and are no attributes', async () => {
    visit('<head>');
    const view = await mount(users('a', 'b'));
    expect([heard, html()]).toEqual([[], '<link rel="stylesheet" href="/map.css">']);
    fire(all('link')[0], 'load');
    await view.rerender(users('a', 'b', 'c'));
    await view.rerender(users('a', 'b'));
    expect(heard).toEqual(['a load', 'b load', 'c load']);
  });

  test('are the latest, and are not called after their hook has left', async () => {
    visit('<head>');
    const view = await mount(
      <>
        <User name="old" />
        <User name="gone" />
      </>,
    );
    await view.rerender(
      <>
        <User name="new" />
        {null}
      </>,
    );
    fire(all('link')[0], 'load');
    expect(heard).toEqual(['new load']);
  });

  test('hear of a failure, which is tried again for a new user', async () => {
    visit('<head>');
    const view = await mount(users('a'));
    fire(all('link')[0], 'error');
    const mutations = recordMutations();
    await view.rerender(users('a', 'b'));
    expect([heard, mutations().flatMap(({ addedNodes }) => addedNodes).length]).toEqual([
      ['a error'],
      1,
    ]);
    fire(all('link')[0], 'load');
    expect(heard).toEqual(['a error', 'b load']);
  });

  test('hear once of each address that a keyed link is given', async () => {
    visit('<head>');
    const theme = (name) => (
      <Tags
        links={{ rel: 'stylesheet', key: 'theme', href: name, onLoad: () => heard.push(name) }}
      />
    );
    const view = await mount(theme('light'));
    fire(all('link')[0], 'load');
    await view.rerender(theme('dark'));
    await view.rerender(theme('sepia'));
    fire(all('link')[0], 'load');
    expect(heard).toEqual(['light', 'sepia']);
  });

  test('hear of a failure of any kind of link, with only onError', async () => {
    visit('<head>');
    await mount(<User name="a" rel="prefetch" onLoad={undefined} />);
    fire(all('link')[0], 'error');
    expect(heard).toEqual(['a error']);
  });

  test.each([
    [200, 'a load'],
    [404, 'a error'],
  ])('hear of a status %i from before hydration', async (responseStatus, expected) => {
    const page = visit(prerender('<head>', users('a')));
    page.defaultView.performance.getEntriesByName = () => [{ responseStatus }];
    await hydrate(users('a'));
    fire(page.defaultView, 'load');
    expect(heard).toEqual([expected]);
  });
});

test('a lock that was lifted does not return after the hook has changed its value', async () => {
  const { body } = visit('<body>');
  body.style.overflow = 'hidden';
  const view = await mount(<Tags bodyAttributes={{ style: 'overflow: hidden' }} />);
  body.style.overflow = '';
  await view.rerender(<Tags bodyAttributes={{ style: 'overflow: auto' }} />);
  await view.unmount();
  expect(declarations(body)).toEqual([]);
});

test('a keyed stylesheet with a callback gets the media that it has in the browser', async () => {
  const sheet = (media) => (
    <Tags links={{ rel: 'stylesheet', href: '/dark.css', key: 'dark', onLoad() {}, media }} />
  );
  visit(prerender('<head>', sheet('(prefers-color-scheme: dark)')));
  await hydrate(sheet('all'));
  expect(values('link', 'media')).toEqual(['all']);
});

test('a server keeps the fallback declarations of a template’s style', () => {
  const template = '<body style="min-height:100vh;min-height:-webkit-fill-available">';
  expect(prerender(template, <Tags bodyAttributes={{ style: 'color: red' }} />)).toContain('100vh');
});
