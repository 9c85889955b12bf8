import { act, h, render } from '#ui';
import * as hoofd from 'hoofd';
import * as kruin from 'kruin';
import * as kruinMetatags from 'kruin/metatags';
import * as metatags2 from 'react-metatags-hook';
import * as metatags1 from 'react-metatags-hook-1';
import { loadPage, resetPage } from '../support/head';
import {
  HOOFD_DIFFERENT,
  HOOFD_SAME,
  METATAGS_DIFFERENT,
  METATAGS_SAME,
  nest,
  Run,
} from './hook-trees';
import { readDocument } from './read-page';

// Both of the other libraries write after a timeout.
beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** Plays one story with each library. `show` renders a tree and returns the head. */
const beside =
  (...libraries) =>
  async (story, page = '') => {
    const results = [];
    for (const library of libraries) {
      loadPage(page);
      const view = render(null);
      const show = (tree) => {
        view.rerender(tree);
        act(() => void jest.runAllTimers());
        return readDocument();
      };
      results.push(story(show, library));
      show(null);
      await resetPage();
    }
    return results;
  };

const withHoofd = beside(hoofd, kruin);

describe('beside hoofd', () => {
  test.each(Object.entries(HOOFD_SAME))('the same: %s', async (_, hooks) => {
    const [expected, actual] = await withHoofd((show, lib) => show(nest(lib, hooks)));
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });

  test("the same: the parent's tags return", async () => {
    const hooks = HOOFD_SAME['a child beats its parent'];
    const [expected, actual] = await withHoofd((show, lib) =>
      [hooks, hooks.slice(0, 1)].map((some) => show(nest(lib, some))),
    );
    expect(actual[1]).toContain('title Layout');
    expect(actual).toEqual(expected);
  });

  test.each(Object.entries(HOOFD_DIFFERENT))('different: %s', async (_, [hooks, ...heads]) => {
    expect(await withHoofd((show, lib) => show(nest(lib, hooks)))).toEqual(heads);
  });

  test('the same: a list or true as content', async () => {
    const metas = [['a', 'b'], true].map((content, at) => ({ name: `m${at}`, content }));
    const head = ['meta content=a,b name=m0', 'meta content=true name=m1', 'title A'];
    const story = (show, lib) => show(<Run hooks={() => lib.useHead({ title: 'A', metas })} />);
    expect(await withHoofd(story)).toEqual([head, head]);
  });

  test('different: a date is ISO text, and no content says nothing', async () => {
    const metas = [{ name: 'a', content: new Date(0) }, { name: 'b' }];
    expect(
      await withHoofd((show, lib) =>
        show(<Run hooks={() => lib.useHead({ title: 'A', metas })} />),
      ),
    ).toEqual([
      [`meta content=${new Date(0)} name=a`, 'meta content=undefined name=b', 'title A'],
      ['meta content=1970-01-01T00:00:00.000Z name=a', 'title A'],
    ]);
  });

  test("different: a template from useTitle leaves the page's title until there is another", async () => {
    const story = (show, lib) => show(<Run hooks={() => lib.useTitle('%s| Shop', true)} />);
    expect(await withHoofd(story, '<title>Own</title>')).toEqual([['title | Shop'], ['title Own']]);
  });

  test('different: the later sibling wins, as on the server', async () => {
    const story = (show, lib) =>
      show(['A', 'B'].map((title) => <Run key={title} hooks={() => lib.useTitle(title)} />));
    expect(await withHoofd(story)).toEqual([['title A'], ['title B']]);
  });

  test('different: a changed src is a new script', async () => {
    const story = (show, lib) =>
      ['/1.js', '/2.js'].map((src) => show(<Run hooks={() => lib.useScript({ src })} />)).pop();
    expect(await withHoofd(story)).toEqual([['script src=/1.js'], ['script src=/2.js']]);
  });
});

describe.each([
  [1, metatags1],
  [2, metatags2],
])('beside react-metatags-hook %i', (_, metatags) => {
  const withMetatags = beside(metatags, kruinMetatags);

  // It ranks hooks by the millisecond of their first render, and a tie goes to the parent.
  beforeEach(() => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => ++now);
  });

  const lang = [(lib) => lib.default({ lang: 'nl' })];

  test.each(Object.entries({ ...METATAGS_SAME, lang }))('the same: %s', async (_, hooks) => {
    const [expected, actual] = await withMetatags((show, lib) => show(nest(lib, hooks)));
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });

  test.each(Object.entries(METATAGS_DIFFERENT))('different: %s', async (_, [hooks, ...heads]) => {
    expect(await withMetatags((show, lib) => show(nest(lib, hooks)))).toEqual(heads);
  });

  test("the same: the page's own link of one id, or of one rel and sizes, is replaced", async () => {
    const page = `<link rel="stylesheet" href="/app.css"><link rel="stylesheet" id="theme" href="/a.css">
      <link rel="icon" href="/a.ico"><link rel="icon" sizes="1x1" href="/1.ico">
      <link rel="next" href="/a"><meta id="m" name="a" content="a">`;
    const config = {
      links: [
        { rel: 'stylesheet', id: 'theme', href: '/b.css' },
        { rel: 'icon', type: 'image/png', href: '/b.png' },
        { rel: 'next', href: '/b' },
      ],
      metas: [{ id: 'm', name: 'a', content: 'b' }],
    };
    const story = (show, lib) => show(<Run hooks={() => lib.default(config, [])} />);
    const [expected, actual] = await withMetatags(story, page);
    expect(actual).toHaveLength(6);
    expect(actual).toEqual(expected);
  });

  test("different: a stylesheet without an id leaves the page's own", async () => {
    const links = [{ rel: 'stylesheet', href: '/b.css' }];
    const story = (show, lib) => show(<Run hooks={() => lib.default({ links }, [])} />);
    expect(await withMetatags(story, '<link rel="stylesheet" href="/app.css">')).toEqual([
      ['link href=/b.css rel=stylesheet'],
      ['link href=/app.css rel=stylesheet', 'link href=/b.css rel=stylesheet'],
    ]);
  });

  test('different: the head follows the config though its dependencies stay', async () => {
    const dependencies = [];
    const story = (show, lib) =>
      ['A', 'B']
        .map((title) => show(<Run hooks={() => lib.default({ title }, dependencies)} />))
        .pop();
    expect(await withMetatags(story)).toEqual([['title A'], ['title B']]);
  });

  test('different: resetMetaTags leaves the tags of mounted hooks', async () => {
    const story = (show, lib) => {
      const dependencies = [];
      const tree = <Run hooks={() => lib.default({ description: 'a' }, dependencies)} />;
      show(tree);
      lib.resetMetaTags();
      return show(tree);
    };
    expect(await withMetatags(story)).toEqual([[], ['meta content=a name=description']]);
  });
});

test.each([
  [
    'hoofd',
    withHoofd,
    (lib) => lib.useHead({ title: 'B', language: 'de', metas: [{ name: 'a', content: 'b' }] }),
    ['html lang=de'],
  ],
  [
    'react-metatags-hook',
    beside(metatags2, kruinMetatags),
    (lib) => lib.useMetaTags({ title: 'B', lang: 'de', metas: [{ name: 'a', content: 'b' }] }),
    ['html lang=de', 'title B'],
  ],
])("different from %s: the page's own tags come back", async (_, both, hooks, theirs) => {
  const story = (show, lib) => [nest(lib, [hooks]), null].map(show).pop();
  expect(await both(story, '<html lang="nl"><title>A</title><meta name="a" content="a">')).toEqual([
    theirs,
    ['html lang=nl', 'meta content=a name=a', 'title A'],
  ]);
});
