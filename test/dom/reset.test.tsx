// Other code resets the document, swaps its head or translates it.
import { h } from '#ui';
import { createDispatcher, HoofdProvider } from 'kruin';
import {
  all,
  describeModes,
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

const description = (content) => ({ name: 'description', content });

const Site = ({ children = null }) => (
  <Tags
    title="Site"
    lang="nl"
    htmlAttributes={{ dir: 'ltr', class: 'dark' }}
    bodyAttributes={{ class: 'site', style: 'color: red' }}
    metas={description('Site')}
    links={{ rel: 'stylesheet', href: '/site.css' }}
    scripts={{ text: 'window.runs = (window.runs || 0) + 1' }}
  >
    {children}
  </Tags>
);

function state() {
  const [root, { style, ...body }] = roots();
  return [
    html()
      .split(/(?=<[a-z])/)
      .sort(),
    root,
    body,
    style?.replace(/[ ;]/g, ''),
  ];
}

/** Lets kruin's observer hear of a change, and kruin answer it. */
const answered = () => new Promise((resolve) => setTimeout(resolve));

const wipe = (root) => root.getAttributeNames().forEach((name) => root.removeAttribute(name));

const RESETS = {
  'wiped attributes': (page) => [page.documentElement, page.body].forEach(wipe),
  'wiped attributes and an emptied head'(page) {
    [page.documentElement, page.body].forEach(wipe);
    page.head.replaceChildren();
  },
  'a new <html>'(page) {
    const root = page.createElement('html');
    root.innerHTML = '<head></head><body></body>';
    page.documentElement.replaceWith(root);
  },
  'a new <head>': (page) => page.head.replaceWith(page.createElement('head')),
  'a new <body>': (page) => page.body.replaceWith(page.createElement('body')),
  'another page’s head': (page) => (page.head.innerHTML = '<title>Next</title>'),
};

const STARTS = {
  rendered() {
    const page = visit('<title>Own</title>');
    return [page, mount(<Site />)];
  },
  hydrated() {
    const page = visit(prerender('<title>Own</title>', <Site />));
    return [page, hydrate(<Site />)];
  },
};

describe('what mounted hooks say', () => {
  describe.each(Object.keys(STARTS))('in a %s app', (start) => {
    test.each(Object.keys(RESETS))('returns after %s, each time', async (reset) => {
      const [page, started] = STARTS[start]();
      await started;
      const before = state();
      for (const _ of [1, 2]) {
        RESETS[reset](page);
        await answered();
        expect(state()).toEqual(before);
      }
      expect(page.defaultView.runs).toBe(1);
    });
  });

  test('falls back on the head that was swapped in, not on the one before', async () => {
    const page = visit('<title>Own</title><meta name="description" content="Own">');
    const view = await mount(<Site />);
    page.head.innerHTML = '<title>Next</title>';
    await answered();
    await view.unmount();
    expect(html()).toBe('<title>Next</title>');
  });

  test('returns to a head that was swapped in, also if no hook gives a title', async () => {
    const page = visit('<title>Own</title>');
    await mount(<Tags metas={description('Site')} />);
    page.head.innerHTML = '<title>Next</title>';
    await answered();
    expect(values('meta')).toEqual(['Site']);
  });

  test('beats the tags of a head that was swapped in', async () => {
    const page = visit('<title>Own</title>');
    const view = await mount(<Site />);
    const next = '<title>Next</title><meta name="description" content="Next">';
    page.head.innerHTML = next;
    await answered();
    expect([page.title, values('meta')]).toEqual(['Site', ['Site']]);
    await view.unmount();
    expect(html()).toBe(next);
  });

  test('returns when a hydration fails and the app renders the document anew', async () => {
    const page = visit(
      prerender(
        '<head></head>',
        <Site>
          <Tags title="Lazy" lang="fr" />
        </Site>,
      ),
    );
    RESETS['wiped attributes and an emptied head'](page);
    await mount(<Site />);
    expect([page.title, page.documentElement.lang, page.defaultView.runs]).toEqual([
      'Site',
      'nl',
      1,
    ]);
  });

  test('returns after a wipe at another address, also if it only repeated the page', async () => {
    const page = visit(prerender('<html lang="nl">', <Tags title="Home" />, { path: '/' }), '/a');
    await hydrate(<Tags lang="nl" />);
    wipe(page.documentElement);
    await answered();
    expect(page.documentElement.lang).toBe('nl');
  });

  test('does not wait for a lazy page whose tags were wiped', async () => {
    const page = visit(
      prerender(
        '<head></head>',
        <Site>
          <Tags title="Lazy" lang="fr" />
        </Site>,
      ),
    );
    await hydrate(<Site />);
    RESETS['wiped attributes and an emptied head'](page);
    await answered();
    expect([page.title, page.documentElement.lang]).toEqual(['Site', 'nl']);
  });

  test('does not undo a translator, until the hooks say something else', async () => {
    const page = visit('<title>Own</title>');
    const app = (title, lang = 'nl') => (
      <Site>
        <Tags key={title} title={title} lang={lang} htmlAttributes={{ class: title }} />
      </Site>
    );
    const view = await mount(app('start'));
    page.documentElement.lang = 'en';
    page.documentElement.classList.add('translated');
    all('title')[0].replaceChildren('Home');
    await answered();
    const mutations = recordMutations();
    await view.rerender(app('start'));
    expect(mutations()).toEqual([]);
    await view.rerender(app('contact'));
    expect([page.title, roots()[0]]).toEqual([
      'contact',
      { lang: 'en', dir: 'ltr', class: 'dark translated contact' },
    ]);
    await view.rerender(app('contact', 'de'));
    expect(page.documentElement.lang).toBe('de');
  });
});

describeModes('dispatchers that write to one document', () => {
  const widget = (dispatcher, title) => (
    <HoofdProvider value={dispatcher}>
      <Tags
        title={title}
        lang={title}
        metas={description(title)}
        scripts={{ text: 'window.runs = (window.runs || 0) + 1' }}
      />
    </HoofdProvider>
  );

  test.each([
    [0, 'second'],
    [1, 'first'],
  ])('fall back on each other when number %i leaves', async (leaving, left) => {
    const page = visit(
      '<html lang="own"><title>own</title><meta name="description" content="own">',
    );
    const read = () => [
      all('title').length,
      page.title,
      page.documentElement.lang,
      ...values('meta'),
    ];
    const views = [];
    for (const title of ['first', 'second'])
      views.push(await mount(widget(createDispatcher({ document: page }), title)));
    expect([read(), page.defaultView.runs]).toEqual([[1, 'second', 'second', 'second'], 1]);
    await views[leaving].unmount();
    expect(read()).toEqual([1, left, left, left]);
    await views[1 - leaving].unmount();
    expect(read()).toEqual([1, 'own', 'own', 'own']);
  });

  test('each report only their own tags', async () => {
    const page = visit('<title>own</title>');
    const dispatchers = [1, 2].map(() => createDispatcher({ document: page }));
    await mount(widget(dispatchers[0], 'first'));
    await mount(widget(dispatchers[1], 'second'));
    expect(dispatchers.map((dispatcher) => dispatcher.toStatic().title)).toEqual([
      'first',
      'second',
    ]);
    expect(page.title).toBe('second');
  });
});

describe('a router that swaps in a server’s next page, as Astro’s does,', () => {
  const TEMPLATE =
    '<html lang="en"><title>Own</title><meta name="astro-view-transitions-enabled" content="true">';
  const inline = { text: 'window.runs = (window.runs || 0) + 1' };

  function swapIn(page, served) {
    const next = new DOMParser().parseFromString(served, 'text/html');
    wipe(page.documentElement);
    for (const { name, value } of next.documentElement.attributes) {
      page.documentElement.setAttribute(name, value);
    }
    page.head.innerHTML = next.head.innerHTML;
    page.body.replaceWith(page.createElement('body'));
  }

  /** Such a router flags the scripts that have run, and runs a copy of any other after a swap. */
  const flagScripts = () => all('script').forEach((script) => (script.dataset.astroExec = ''));
  function runUnflaggedScripts(page) {
    for (const script of all('script:not([data-astro-exec])')) {
      script.replaceWith(Object.assign(page.createElement('script'), { text: script.text }));
    }
  }

  test('does not run a script again that a hook added in the browser', async () => {
    const page = visit(TEMPLATE);
    await mount(<Tags scripts={inline} />);
    swapIn(page, TEMPLATE);
    await answered();
    runUnflaggedScripts(page);
    expect(page.defaultView.runs).toBe(1);
  });

  test('does not run a script again that both pages have from the server', async () => {
    const served = prerender(TEMPLATE, <Tags scripts={inline} />);
    const page = visit(served);
    flagScripts();
    await hydrate(<Tags scripts={inline} />);
    swapIn(page, served);
    flagScripts();
    await answered();
    runUnflaggedScripts(page);
    expect(page.defaultView.runs).toBe(1);
  });

  test('keeps what a hook set on <html>, also if the next page has a mark there', async () => {
    const themed = (children = null) => <Tags htmlAttributes={{ dir: 'ltr' }}>{children}</Tags>;
    const served = prerender(TEMPLATE, themed());
    const page = visit(served);
    const view = await hydrate(themed());
    await view.rerender(themed(<Tags htmlAttributes={{ class: 'dark' }} />));
    swapIn(page, served);
    await answered();
    expect(roots()[0]).toEqual({ lang: 'en', dir: 'ltr', class: 'dark' });
  });

  test('keeps the hooks’ tags, also if the next page has no title', async () => {
    const page = visit(TEMPLATE);
    await mount(<Tags title="Site" metas={description('Site')} />);
    page.head.innerHTML = '<meta charset="utf-8">';
    await answered();
    expect([page.title, values('[name]')]).toEqual(['Site', ['Site']]);
  });
});

test('a language that a hook only repeated returns after a swap', async () => {
  const page = visit('<html lang="nl"><title>Own</title>');
  await mount(<Tags lang="nl" />);
  wipe(page.documentElement);
  page.head.innerHTML = '<title>Next</title>';
  await answered();
  expect(page.documentElement.lang).toBe('nl');
});
