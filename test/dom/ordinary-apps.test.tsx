// What an app does around kruin: several dispatchers, other code in the head, callbacks that render.
import { Fragment, h, render } from '#ui';
import { createDispatcher, HoofdProvider } from 'kruin';
import {
  all,
  describeModes,
  html,
  hydrate,
  loadPage,
  mount,
  serve,
  Tags,
  uniqueSrc,
  values,
} from '../support/head';

const jsonLd = (type, name) => ({
  type: 'application/ld+json',
  text: JSON.stringify({ '@type': type, name }),
});
const names = () => all('script').map(({ text }) => JSON.parse(text).name);

describeModes('several dispatchers on one document', () => {
  test('one that comes later leaves the hydrated attributes of another alone', async () => {
    const page = <Tags lang="nl" bodyAttributes={{ class: 'shop' }} />;
    serve(page);
    await mount(page);
    const widget = createDispatcher().add({ metas: { name: 'widget', content: 'a' } });
    await Promise.resolve();
    history.pushState(null, '', '/elsewhere');
    widget.remove();
    await Promise.resolve();
    expect([document.documentElement.lang, document.body.className]).toEqual(['nl', 'shop']);
  });

  test('one made anew on each render leaves no observer behind', async () => {
    const app = (title) => (
      <HoofdProvider value={createDispatcher()}>
        <Tags title={title} />
      </HoofdProvider>
    );
    const view = await mount(app('a'));
    const observe = jest.spyOn(MutationObserver.prototype, 'observe');
    for (const title of ['b', 'c']) await view.rerender(app(title));
    expect([html(), observe.mock.calls.length]).toEqual(['<title>c</title>', 0]);
  });

  test('the later one borrows a tag that both have, and gives it back', async () => {
    await mount(<Tags title="App" />);
    const widget = createDispatcher().add({ title: 'Widget' });
    expect(html()).toBe('<title>Widget</title>');
    widget.remove();
    expect(html()).toBe('<title>App</title>');
  });
});

describeModes('other code', () => {
  test('that keeps adding styles does not make an update read the head again', async () => {
    async function readsOfOneUpdate(count) {
      const addStyle = () => document.head.append(document.createElement('style'));
      Array.from({ length: count }, addStyle);
      const view = await mount(<Tags title="a" />);
      addStyle();
      const reads = jest.spyOn(Node.prototype, 'textContent', 'get');
      await view.rerender(<Tags title="b" />);
      const { length } = reads.mock.calls;
      reads.mockRestore();
      await view.unmount();
      return length;
    }
    expect(await readsOfOneUpdate(200)).toBe(await readsOfOneUpdate(2));
  });

  test('that builds a list out of order gets it back in the order of the page', async () => {
    const image = (content) => `<meta property="og:image" content="${content}">`;
    const view = await mount(<Tags title="a" />);
    document.head.insertAdjacentHTML('beforeend', image('second'));
    document.head.insertAdjacentHTML('afterbegin', image('first'));
    await view.rerender(<Tags metas={{ property: 'og:image', content: 'hook' }} />);
    await view.unmount();
    expect(values('meta')).toEqual(['first', 'second']);
  });
});

describeModes('a test suite that resets the page', () => {
  test('is not held up by the marks of an earlier case', async () => {
    await (await mount(<Tags title="a" />)).unmount();
    serve(<Tags lang="en" children={<Tags lang="nl" />} />);
    await Promise.resolve();
    loadPage('');
    await mount(<Tags lang="de" title="b" />);
    expect([document.documentElement.lang, html()]).toEqual(['de', '<title>b</title>']);
  });
});

describeModes('scripts', () => {
  let log;
  beforeEach(() => void (log = window.log = []));
  const logging = (word) => `log.push('${word}') // ${uniqueSrc()}`;

  test('one that the page has in its body is not added again', async () => {
    const src = uniqueSrc();
    const script = Object.assign(document.createElement('script'), { src });
    script.setAttribute('async', '');
    document.body.append(script);
    await mount(<Tags scripts={{ src, async: true }} />);
    expect([all('script'), script.parentNode]).toEqual([[], document.body]);
    script.remove();
  });

  test('one in the body is replaced by a new source under its id', async () => {
    const [id, src] = [uniqueSrc(), uniqueSrc()];
    document.body.insertAdjacentHTML('beforeend', `<script id="${id}" src="/old" async></script>`);
    await mount(<Tags scripts={{ id, src, async: true }} />);
    expect([...document.scripts].map((script) => script.getAttribute('src'))).toEqual([src]);
  });

  test('one that innerHTML brought has never run, and is added', async () => {
    const src = uniqueSrc();
    await mount(<p dangerouslySetInnerHTML={{ __html: `<script src="${src}"></script>` }} />);
    await mount(<Tags scripts={{ src, async: true }} />);
    expect(values('script', 'src')).toEqual([src]);
  });

  test('a callback that renders makes no other user hear twice', async () => {
    const src = uniqueSrc();
    const app = (title) => (
      <>
        <Tags title={title} scripts={{ src, async: true, onLoad: () => view.rerender(app('b')) }} />
        <Tags scripts={{ src, async: true, onLoad: () => log.push('load') }} />
      </>
    );
    const view = render(app('a'));
    await Promise.resolve();
    all('script')[0].dispatchEvent(new Event('load'));
    await Promise.resolve();
    expect(log).toEqual(['load']);
  });

  test('inline code that removes itself and renders leaves nothing behind', async () => {
    const view = render(<Tags title="a" />);
    await Promise.resolve();
    const handle = createDispatcher().add({ scripts: { text: `leave() // ${uniqueSrc()}` } });
    window.leave = () => {
      handle.remove();
      view.rerender(<Tags title="b" />);
    };
    await new Promise((resolve) => setTimeout(resolve));
    expect(html()).toBe('<title>b</title>');
  });

  test('inline code does not wait for a nomodule script, which never loads', async () => {
    await mount(
      <Tags scripts={[{ src: uniqueSrc(), nomodule: true }, { text: logging('ran') }]} />,
    );
    expect(log).toEqual(['ran']);
  });
});

describeModes('a stylesheet that the server did not render', () => {
  test('goes before the server’s of a later hook that hydrates with it', async () => {
    const app = (href) => (
      <Tags links={{ rel: 'stylesheet', href }}>
        <Tags links={{ rel: 'stylesheet', href: '/page' }} />
      </Tags>
    );
    serve(app(undefined));
    await hydrate(app('/dark'));
    expect(values('link', 'href')).toEqual(['/dark', '/page']);
  });

  test('keeps its place before a lazy page’s if it has a key', async () => {
    const app = (href, page = null) => (
      <Tags links={{ rel: 'stylesheet', href, key: 'theme' }}>{page}</Tags>
    );
    serve(app('/light', <Tags links={{ rel: 'stylesheet', href: '/page' }} />));
    const view = await hydrate(app('/light'));
    await view.rerender(app('/dark'));
    expect(values('link', 'href')).toEqual(['/dark', '/page']);
  });
});

describeModes('JSON-LD without an id, while a lazy page’s is held', () => {
  const page = <Tags scripts={jsonLd('Product', 'Boots')} />;

  test('one of another type is added beside it', async () => {
    serve(page);
    await hydrate(<Tags scripts={jsonLd('Organization', 'Shop')} />);
    expect(names()).toEqual(['Boots', 'Shop']);
  });

  test('one that differs replaces the server’s of its own type', async () => {
    serve(
      <>
        {page}
        <Tags scripts={jsonLd('Organization', 'Server')} />
      </>,
    );
    await hydrate(<Tags scripts={jsonLd('Organization', 'Browser')} />);
    expect(names()).toEqual(['Boots', 'Browser']);
  });
});
