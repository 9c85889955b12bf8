import './quick-frames';
import { Fragment, h } from '#ui';
import * as kruin from 'kruin/helmet';
import { Helmet as ReactHelmet } from 'react-helmet';
import { Helmet as ReactHelmet5 } from 'react-helmet-5';
import * as async from 'react-helmet-async';
import { act, render } from '@testing-library/react';
import { captureConsole, loadPage, resetPage, uniqueSrc } from '../support/head';
import { DIFFERENT, SAME, valueless } from './helmet-trees';
import { readDocument } from './read-page';

// react-helmet warns of a title that is a list, and of its own lifecycle methods.
beforeEach(() => void captureConsole());

// The real Helmets write in an animation frame.
const frame = () => act(() => new Promise((resolve) => requestAnimationFrame(() => resolve())));

describe.each([
  [
    'react-helmet',
    { Helmet: ReactHelmet, HelmetProvider: Fragment },
    { Helmet: kruin.Helmet, HelmetProvider: Fragment },
  ],
  [
    'react-helmet 5',
    { Helmet: ReactHelmet5, HelmetProvider: Fragment },
    { Helmet: kruin.Helmet, HelmetProvider: Fragment },
  ],
  ['react-helmet-async', async, kruin],
])('beside %s', (_, theirs, ours) => {
  /** Plays one story with each library. `show` renders a tree and returns the head. */
  async function both(story, page = '') {
    const results = [];
    for (const { Helmet, HelmetProvider } of [theirs, ours]) {
      loadPage(page);
      const view = render(null);
      const show = async (tree) => {
        view.rerender(<HelmetProvider>{tree}</HelmetProvider>);
        await frame();
        return readDocument();
      };
      results.push(await story(show, Helmet));
      await show(null);
      await resetPage();
    }
    return results;
  }

  test.each(Object.entries({ ...SAME, valueless }))('the same: %s', async (_, tree) => {
    const [expected, actual] = await both((show, Helmet) => show(tree(Helmet)));
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });

  test('the same: from each tree to the next, under a layout', async () => {
    const [expected, actual] = await both(async (show, Helmet) => {
      const heads = [];
      for (const [name, tree] of Object.entries(SAME)) {
        const layout = (
          <Helmet defaultTitle="Shop" meta={[{ name: 'description', content: 'Shop' }]} />
        );
        heads.push(
          await show(
            <>
              {layout}
              <div key={name}>{tree(Helmet)}</div>
            </>,
          ),
        );
      }
      return heads;
    });
    expect(actual).toEqual(expected);
  });

  test('the same: what onChangeClientState hears, and who', async () => {
    const src = uniqueSrc();
    const names = (tags) =>
      Object.entries(tags)
        .map(([list, [first]]) => `${list} ${first.content ?? first.src}`)
        .sort();
    const [expected, actual] = await both(async (show, Helmet) => {
      const calls = [];
      const listener =
        (who) =>
        ({ title, metaTags, scriptTags }, added, removed) =>
          calls.push([who, title, metaTags, scriptTags, names(added), names(removed)]);
      const outer = (
        <Helmet onChangeClientState={listener('outer')} titleTemplate="%s!" title="Shop" />
      );
      const inner = (content) => (
        <Helmet
          onChangeClientState={listener('inner')}
          title={content}
          meta={[{ name: 'a', content }]}
          script={[{ src }]}
        />
      );
      for (const page of [null, inner('1'), inner('2'), null])
        await show(
          <>
            {outer}
            {page}
          </>,
        );
      return [...calls];
    });
    expect(actual.map(([who]) => who)).toEqual(['outer', 'inner', 'inner', 'outer']);
    expect(actual).toEqual(expected);
  });

  test.each(Object.entries(DIFFERENT))('different: %s', async (_, [tree, ...heads]) => {
    expect(await both((show, Helmet) => show(tree(Helmet)))).toEqual(heads);
  });

  test("different: the page's own tags are reused and come back", async () => {
    const story = async (show, Helmet) => [
      await show(<Helmet title="B" meta={[{ name: 'a', content: 'b' }]} />),
      await show(null),
    ];
    expect(await both(story, '<title>A</title><meta name="a" content="a">')).toEqual([
      [
        ['meta content=a name=a', 'meta content=b name=a', 'title B'],
        ['meta content=a name=a', 'title B'],
      ],
      [
        ['meta content=b name=a', 'title B'],
        ['meta content=a name=a', 'title A'],
      ],
    ]);
  });

  test("the same: a template, title attributes or an empty title leave the page's title", async () => {
    const story = async (show, Helmet) => [
      await show(<Helmet titleTemplate="%s | Shop" />),
      await show(<Helmet titleTemplate="%s | Shop" title="" />),
      await show(<Helmet title="" />),
      await show(<Helmet titleAttributes={{ lang: 'nl' }} />),
    ];
    const heads = [['title Own'], ['title Own'], ['title Own'], ['title lang=nl Own']];
    expect(await both(story, '<title>Own</title>')).toEqual([heads, heads]);
  });

  test("different: other code's classes stay", async () => {
    const story = (show, Helmet) => show(<Helmet bodyAttributes={{ class: 'b' }} />);
    expect(await both(story, '<body class="a">')).toEqual([['body class=b'], ['body class=a b']]);
  });

  test('the same: onChangeClientState hears of a page with the same head as the last', async () => {
    const story = async (show, Helmet) => {
      const listener = jest.fn();
      const layout = <Helmet title="A" onChangeClientState={listener} />;
      for (const key of ['a', 'b'])
        await show(
          <>
            {layout}
            <Helmet key={key} />
          </>,
        );
      return listener.mock.calls.length;
    };
    expect(await both(story)).toEqual([2, 2]);
  });

  test('different: defer puts nothing off', async () => {
    const story = async (show, Helmet) => {
      const shown = show(<Helmet defer title="Boots" />);
      const { title } = document;
      await shown;
      return title;
    };
    expect(await both(story)).toEqual(['', 'Boots']);
  });

  test('different: onChangeClientState hears only of real changes', async () => {
    const story = async (show, Helmet) => {
      const listener = jest.fn();
      await show(<Helmet title="A" onChangeClientState={() => listener()} />);
      await show(<Helmet title="A" onChangeClientState={() => listener()} />);
      return listener.mock.calls.length;
    };
    expect(await both(story)).toEqual([2, 1]);
  });
});

test('peek is the same as in react-helmet, but for the spelling of attributes', async () => {
  const [expected, actual] = [ReactHelmet, kruin.Helmet].map((Helmet) => {
    const view = render(
      <>
        {SAME['version 5 props'](Helmet)}
        <Helmet>
          <link rel="alternate" hrefLang="de" href="/de" />
        </Helmet>
      </>,
    );
    const state = Helmet.peek();
    view.unmount();
    return state;
  });
  await frame();
  expect([expected.linkTags.pop().hrefLang, actual.linkTags.pop().hreflang]).toEqual(['de', 'de']);
  const { defer: _defer, encode: _encode, onChangeClientState: _listener, ...head } = expected;
  expect(actual).toEqual(head);
});
