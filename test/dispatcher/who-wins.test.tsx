import { Component, Fragment, h, useState } from '#ui';
import {
  all,
  captureConsole,
  collect,
  describeModes,
  html,
  mount,
  Tags,
  update,
  values,
} from '../support/head';

const description = (content, more = {}) => ({ name: 'description', content, ...more });

describeModes('who wins', () => {
  /** The title in the browser, which must also be the server's. */
  async function titleOf(tree) {
    await mount(tree);
    expect(collect(tree).title ?? '').toBe(document.title);
    return document.title;
  }

  test('a child beats its parent, which returns when the child leaves', async () => {
    const app = (hasPage) => <Tags title="Layout">{hasPage && <Tags title="Page" />}</Tags>;
    const view = await mount(app(true));
    expect([document.title, collect(app(true)).title]).toEqual(['Page', 'Page']);
    await view.rerender(app(false));
    expect(document.title).toBe('Layout');
  });

  test('a later sibling beats an earlier one and its children', async () => {
    const tree = (
      <>
        <Tags title="First">
          <Tags title="Deep" />
        </Tags>
        <Tags title="Second" />
      </>
    );
    expect(await titleOf(tree)).toBe('Second');
  });

  test('a dialog opened later beats the page, wherever it stands', async () => {
    const app = (isOpen) => (
      <>
        {isOpen && <Tags title="Dialog" />}
        <Tags title="Page" />
      </>
    );
    const view = await mount(app(false));
    await view.rerender(app(true));
    expect(document.title).toBe('Dialog');
    await view.rerender(app(false));
    expect(document.title).toBe('Page');
  });

  test('an update never changes a rank, and a loser’s update is kept for later', async () => {
    let setTitle;
    function Layout({ children }) {
      const [title, set] = useState(undefined);
      setTitle = set;
      return <Tags title={title}>{children}</Tags>;
    }
    const view = await mount(
      <Layout>
        <Tags title="Page" />
      </Layout>,
    );
    await update(() => setTitle('Layout'));
    expect(document.title).toBe('Page');
    await view.rerender(<Layout />);
    expect(document.title).toBe('Layout');
  });

  test('a loser can leave from the middle of a queue', async () => {
    const app = (...titles) => (
      <>
        {titles.map((title) => (
          <Tags key={title} title={title} />
        ))}
      </>
    );
    const view = await mount(app('a', 'b', 'c'));
    await view.rerender(app('a', 'c'));
    expect(document.title).toBe('c');
    await view.rerender(app('a'));
    expect(document.title).toBe('a');
  });

  test('a higher priority beats any rank, also when it changes', async () => {
    const app = (priority) => (
      <Tags title="Layout" priority={priority}>
        <Tags title="Page" />
        <Tags title="Defaults" priority={-1} />
      </Tags>
    );
    const view = await mount(app(1));
    expect([document.title, collect(app(1)).title]).toEqual(['Layout', 'Layout']);
    await view.rerender(app(0));
    expect(document.title).toBe('Page');
  });

  test('a render that threw does not count', async () => {
    captureConsole();
    class Boundary extends Component {
      state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      render = () => (this.state.hasFailed ? null : this.props.children);
    }
    function Broken() {
      throw new Error('broken');
    }
    const app = (page) => (
      <Tags title="Layout">
        <Boundary>{page}</Boundary>
      </Tags>
    );
    const view = await mount(app(<Tags title="Page" />));
    await view.rerender(
      app(
        <Tags title="Broken" metas={description('Broken')}>
          <Broken />
        </Tags>,
      ),
    );
    expect(html()).toBe('<title>Layout</title>');
  });

  test.each([undefined, null, false])('%s says nothing', async (nothing) => {
    const messages = captureConsole();
    const canonical = (href) => ({ rel: 'canonical', href });
    await mount(
      <Tags title="Layout" lang="en" metas={description('Layout')} links={canonical('/')}>
        <Tags
          title={nothing}
          lang={nothing}
          titleTemplate={nothing}
          htmlAttributes={{ lang: nothing }}
        />
        <Tags metas={[nothing, description(nothing)]} links={canonical(nothing)} />
        <Tags metas={nothing} styles={{ text: nothing }} base={{ href: nothing }} />
      </Tags>,
    );
    expect(html()).toBe(
      '<title>Layout</title><meta name="description" content="Layout"><link rel="canonical" href="/">',
    );
    expect(document.documentElement.lang).toBe('en');
    expect(messages()).toEqual([]);
  });

  test('0, the empty string and the string "true" are values', async () => {
    const metas = [description(0), { name: 'a', content: 'true' }, { name: 'b', content: '' }];
    await mount(<Tags title={0} titleTemplate="%s left" metas={metas} />);
    expect([document.title, ...values('meta')]).toEqual(['0 left', '0', 'true', '']);
  });

  test('omit removes what it would have overridden, for as long as it wins', async () => {
    const app = (page) => <Tags metas={description('Layout')}>{page}</Tags>;
    const omitting = <Tags metas={{ name: 'description', omit: true }} />;
    const view = await mount(app(omitting));
    expect([all('meta'), collect(app(omitting)).metas]).toEqual([[], []]);
    await view.rerender(
      app(
        [omitting, <Tags metas={description('Dialog')} />].map((tags, at) => (
          <Fragment key={at}>{tags}</Fragment>
        )),
      ),
    );
    expect(values('meta')).toEqual(['Dialog']);
    await view.rerender(app(null));
    expect(values('meta')).toEqual(['Layout']);
  });

  test.each([
    [{ title: '$& $$ %s $1', titleTemplate: '%s | Shop' }, '$& $$ %s $1 | Shop'],
    [{ title: 'a', titleTemplate: '%s and %s' }, 'a and a'],
    [{ title: 'a', titleTemplate: (title) => title.toUpperCase() }, 'A'],
    [{ title: '- a -', defaultTitle: 'Default' }, '- a -'],
    [{ defaultTitle: 'Default', titleTemplate: '%s | Shop' }, 'Default'],
    [{ title: '', defaultTitle: 'Default' }, 'Default'],
    [{ titleTemplate: '%s | Shop' }, 'Shop'],
    [{ titleTemplate: 'Shop — %s' }, 'Shop'],
    [{ titleTemplate: 'Shop: %s' }, 'Shop'],
    [{ titleTemplate: 'Shop | %s | Amsterdam' }, 'Shop | Amsterdam'],
    [{ titleTemplate: (title) => `${title} · Shop` }, 'Shop'],
  ])('the title of %j is %s', async (input, expected) => {
    expect(await titleOf(<Tags {...input} />)).toBe(expected);
  });

  test('templates have a queue of their own, and do not nest', async () => {
    const tree = (
      <Tags title="Title" titleTemplate="%s | Outer">
        <Tags titleTemplate="%s | Inner" />
      </Tags>
    );
    expect(await titleOf(tree)).toBe('Title | Inner');
  });

  test('a template that leaves nothing gives the page’s own title', async () => {
    document.title = 'Own';
    await mount(<Tags titleTemplate="%s" />);
    expect(document.title).toBe('Own');
  });

  test('attributes fall back one by one, down to the page’s own', async () => {
    const root = document.documentElement;
    root.setAttribute('dir', 'ltr');
    const app = (hasPage) => (
      <Tags htmlAttributes={{ dir: 'rtl', 'data-theme': 'light' }}>
        {hasPage && <Tags htmlAttributes={{ 'data-theme': 'dark' }} />}
      </Tags>
    );
    const view = await mount(app(true));
    expect([root.dir, root.dataset.theme]).toEqual(['rtl', 'dark']);
    await view.rerender(app(false));
    expect([root.dir, root.dataset.theme]).toEqual(['rtl', 'light']);
    await view.unmount();
    expect([root.dir, root.dataset.theme]).toEqual(['ltr', undefined]);
  });

  test('classes add up, and those of other code are never touched', async () => {
    document.body.className = 'own shared';
    const app = (hasPage) => (
      <Tags bodyAttributes={{ class: 'layout both' }}>
        {hasPage && <Tags bodyAttributes={{ class: ' page\tboth shared' }} />}
      </Tags>
    );
    const view = await mount(app(true));
    expect(document.body.className).toBe('own shared layout both page');
    expect(collect(app(true)).bodyAttributes).toEqual({ class: 'layout both page shared' });
    document.body.classList.add('later');
    await view.rerender(app(false));
    expect(document.body.className).toBe('own shared layout both later');
    await view.unmount();
    expect(document.body.className).toBe('own shared later');
  });
});
