import { Fragment, h, renderToString, useEffect } from '#ui';
import { createDispatcher, HoofdProvider } from 'kruin';
import DefaultHelmet, { Helmet, HelmetData, HelmetProvider } from 'kruin/helmet';
import {
  all,
  captureConsole,
  describeModes,
  html,
  loadPage,
  mount,
  recordMutations,
  Tags,
  uniqueSrc,
  values,
} from '../support/head';
import { Document, SAME } from './helmet-trees';
import { readPage, toPage } from './read-page';

afterEach(() => void (Helmet.canUseDOM = HelmetProvider.canUseDOM = true));

function collect(tree) {
  const context = {};
  renderToString(
    <HelmetProvider context={context} canUseDOM={false}>
      {tree}
    </HelmetProvider>,
  );
  return context.helmet;
}

describeModes('Helmet', () => {
  test('mixes with hooks, inside and outside a provider', async () => {
    const tree = (page) => (
      <>
        <Tags titleTemplate="%s | Shop" metas={{ name: 'a', content: 'hook' }} />
        <HelmetProvider context={{}}>
          <DefaultHelmet title="Layout" />
          {page}
        </HelmetProvider>
      </>
    );
    const view = await mount(
      tree(
        <>
          <Helmet meta={[{ name: 'a', content: 'helmet' }]} />
          <Tags title="Page" />
        </>,
      ),
    );
    expect([document.title, ...values('meta')]).toEqual(['Page | Shop', 'helmet']);
    await view.rerender(tree(null));
    expect([document.title, ...values('meta')]).toEqual(['Layout | Shop', 'hook']);
  });

  test('in the browser, a provider and helmetData keep to the dispatcher above', async () => {
    const frame = document.implementation.createHTMLDocument();
    await mount(
      <HoofdProvider value={createDispatcher({ document: frame })}>
        <HelmetProvider>
          <Helmet helmetData={new HelmetData({})} title="Frame" />
        </HelmetProvider>
      </HoofdProvider>,
    );
    expect([frame.title, document.title]).toEqual(['Frame', '']);
  });

  test('the title is current in an effect of the same commit', async () => {
    const seen = [];
    function Page({ title }) {
      useEffect(() => void seen.push(document.title), [title]);
      return <Helmet title={title} />;
    }
    const view = await mount(<Page title="A" />);
    await view.rerender(<Page title="B" />);
    expect([...new Set(seen)]).toEqual(['A', 'B']);
  });

  test('onChangeClientState gets the live elements, and the latest callback is called', async () => {
    const [first, second] = [jest.fn(), jest.fn()];
    const src = uniqueSrc();
    const view = await mount(<Helmet onChangeClientState={first} script={[{ src }]} />);
    const [script] = all('script');
    expect(first).toHaveBeenCalledTimes(1);
    expect(first.mock.calls[0][1].scriptTags[0]).toBe(script);

    document.head.append(document.createElement('style'));
    await view.rerender(<Helmet onChangeClientState={second} title="A" />);
    expect(second.mock.calls).toEqual([
      [expect.objectContaining({ title: 'A' }), {}, { scriptTags: [script] }],
    ]);
    await view.unmount();
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
  });

  describe.each([
    ['toString', toPage],
    ['toComponent', (helmet) => renderToString(<Document helmet={helmet} />)],
  ])('a page from %s', (_, render) => {
    test('hydrates without a mutation, and its tags leave with their Helmets', async () => {
      const messages = captureConsole();
      const onChange = jest.fn();
      // The tests share <html> and <body>, and kruin reads each mark on them once.
      const page = uniqueSrc();
      const tree = (
        <>
          <Helmet
            prioritizeSeoTags
            onChangeClientState={onChange}
            title="Layout"
            htmlAttributes={{ amp: undefined, hidden: true, class: page }}
          />
          {SAME['every kind of child'](Helmet)}
          <Helmet
            bodyAttributes={{ style: 'margin-top:0', class: page }}
            script={[{ src: uniqueSrc(), async: true }]}
          />
        </>
      );
      loadPage(render(collect(tree)));
      expect(all('*')).toHaveLength(11);
      const mutations = recordMutations();
      const view = await mount(<HelmetProvider>{tree}</HelmetProvider>);
      expect(mutations()).toEqual([]);
      expect(onChange.mock.calls).toEqual([
        [expect.objectContaining({ title: document.title }), {}, {}],
      ]);
      await view.unmount();
      // React before 18 marks the root that it rendered.
      document.documentElement.removeAttribute('data-reactroot');
      expect(readPage(document.documentElement.outerHTML)).toEqual([]);
      expect(messages()).toEqual([]);
    });
  });

  test('bad props are named, and the rest is set', async () => {
    const messages = captureConsole();
    await mount(<Helmet title="A" meta={['a', null]} htmlAttributes="nl" helmetData={{}} />);
    expect(html()).toBe('<title>A</title>');
    expect(messages().join()).toMatch(
      /Helmet: metas\[0\] must be an object.*htmlAttributes must be an object/,
    );
  });

  test.each([
    ['a plain object', { text: 'a' }],
    ['an object without a prototype', Object.create(null)],
    ['an object whose toString throws', { toString: () => JSON.parse('{') }],
  ])('%s as content is named and skipped', async (_, content) => {
    const messages = captureConsole();
    await mount(<Helmet title="A" meta={[{ name: 'a', content }]} />);
    expect(html()).toBe('<title>A</title>');
    expect(messages().join()).toMatch(/metas\[0\]\.content must be .*, but is an object/);
  });
});

describe('collecting beside a document', () => {
  test('each provider has its own head, which hooks add to', () => {
    HelmetProvider.canUseDOM = false;
    const contexts = [{}, {}];
    renderToString(
      <>
        <HelmetProvider context={contexts[0]}>
          <Helmet titleTemplate="%s!" />
          <Tags title="A" />
        </HelmetProvider>
        <HelmetProvider context={contexts[1]}>
          <Helmet title="B" />
        </HelmetProvider>
      </>,
    );
    expect(contexts.map(({ helmet }) => readPage(toPage(helmet)))).toEqual([
      ['title A!'],
      ['title B'],
    ]);
    expect(html()).toBe('');
  });

  test('a context that is used again holds only the last render', () => {
    const context = {};
    for (const props of [
      { title: 'A', prioritizeSeoTags: true },
      { meta: [{ charset: 'utf-8' }] },
    ]) {
      renderToString(
        <HelmetProvider context={context} canUseDOM={false}>
          <Helmet {...props} />
        </HelmetProvider>,
      );
    }
    expect(readPage(`${context.helmet.title}${context.helmet.meta}`)).toEqual([
      'meta charset=utf-8',
    ]);
  });

  test('a provider without a context leaves the tags to the HoofdProvider above', () => {
    const dispatcher = createDispatcher({ document: null });
    renderToString(
      <HoofdProvider value={dispatcher}>
        <HelmetProvider canUseDOM={false}>
          <Helmet title="A" />
        </HelmetProvider>
      </HoofdProvider>,
    );
    expect(dispatcher.toStatic().title).toBe('A');
  });

  test('helmetData collects without a provider, also as a plain object', () => {
    HelmetProvider.canUseDOM = false;
    for (const helmetData of [new HelmetData({}), { context: {} }]) {
      renderToString(
        <>
          <Helmet helmetData={helmetData} titleTemplate="%s!" />
          <Helmet helmetData={helmetData} title="A" />
        </>,
      );
      expect(readPage(toPage(helmetData.context.helmet))).toEqual(['title A!']);
    }
  });

  test('renderStatic takes the head and its options, and peek leaves them', () => {
    Helmet.canUseDOM = false;
    renderToString(<Helmet title="A &amp;amp; B" encodeSpecialCharacters={false} />);
    expect(readPage(toPage(Helmet.peek()))).toEqual(['title A & B']);
    const first = Helmet.renderStatic();
    renderToString(<Helmet meta={[{ name: 'a', content: '&amp;' }]} />);
    expect(readPage(toPage(Helmet.rewind()))).toEqual(['meta content=&amp; name=a']);
    expect(readPage(Object.values(first).join(''))).toEqual(['title A & B']);
    expect(Object.keys(first)).not.toContain('context');
    expect(html()).toBe('');
  });

  test('a mounted Helmet collects too', async () => {
    Helmet.canUseDOM = false;
    await mount(<Helmet title="A" />);
    expect(readPage(toPage(Helmet.rewind()))).toEqual(['title A']);
    expect(html()).toBe('');
  });

  test('renderStatic in the browser says what to do', () => {
    expect(() => Helmet.renderStatic()).toThrow('Helmet.canUseDOM = false');
  });
});

test('Helmet can be called as a function component', async () => {
  const Page = () => Helmet({ title: 'Boots' });
  await mount(<Page />);
  expect(document.title).toBe('Boots');
});
