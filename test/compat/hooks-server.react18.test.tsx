/** @jest-environment node */
import * as hoofd from 'hoofd';
import * as kruin from 'kruin';
import * as kruinMetatags from 'kruin/metatags';
import { renderHead } from 'kruin/server';
import { renderToString } from 'react-dom/server';
import * as metatags2 from 'react-metatags-hook';
import * as metatags1 from 'react-metatags-hook-1';
import { HOOFD_DIFFERENT, HOOFD_SAME, METATAGS_DIFFERENT, METATAGS_SAME, nest } from './hook-trees';
import { createElement as h } from 'react';
import { readPage } from './read-page';

describe('beside hoofd', () => {
  const collect = (hooks) =>
    [hoofd, kruin].map((library) => {
      const dispatcher = library.createDispatcher();
      renderToString(
        <library.HoofdProvider value={dispatcher}>{nest(library, hooks)}</library.HoofdProvider>,
      );
      return dispatcher.toStatic();
    });

  const both = (hooks) =>
    collect(hooks)
      .map(renderHead)
      .map(({ head, htmlAttributes }) => readPage(`<html ${htmlAttributes}>${head}`));

  test.each(Object.entries(HOOFD_SAME))('the same: %s', (_, hooks) => {
    const [expected, actual] = both(hooks);
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });

  test.each(Object.entries(HOOFD_DIFFERENT))('different: %s', (_, [hooks, ...heads]) => {
    expect(both(hooks)).toEqual(heads);
  });

  test('different: toStatic escapes nothing, keeps source order and spells out module', () => {
    const [theirs, ours] = collect([
      (lib) => {
        lib.useMeta({ name: 'a', content: '"&' });
        lib.useMeta({ name: 'b', content: 'b' });
        lib.useScript({ src: '/a.js', module: true });
      },
    ]);
    expect(theirs.metas.map(({ content }) => content)).toEqual(['b', '&quot;&amp;']);
    expect(ours.metas.map(({ content }) => content)).toEqual(['"&', 'b']);
    expect([theirs.scripts, ours.scripts]).toEqual([
      [{ src: '/a.js', module: true }],
      [{ src: '/a.js', type: 'module' }],
    ]);
  });
});

describe.each([
  [1, metatags1],
  [2, metatags2],
])('beside react-metatags-hook %i', (_, metatags) => {
  const both = (hooks) =>
    [metatags, kruinMetatags].map((library) => {
      renderToString(nest(library, hooks));
      const html = library.generateStaticHtml();
      expect(library.generateStaticHtml()).toBe(html);
      library.resetMetaTags();
      expect(library.generateStaticHtml()).toBe('');
      return readPage(html);
    });

  test.each(Object.entries(METATAGS_SAME))('the same: %s', (_, hooks) => {
    const [expected, actual] = both(hooks);
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });

  test.each(Object.entries(METATAGS_DIFFERENT))('different: %s', (_, [hooks, ...heads]) => {
    expect(both(hooks)).toEqual(heads);
  });

  test('different: values are escaped', () => {
    expect(both([(lib) => lib.default({ title: 'a</title><base id=out>' })])).toEqual([
      ['base id=out', 'title a'],
      ['title a</title><base id=out>'],
    ]);
  });
});
