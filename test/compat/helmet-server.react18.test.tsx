/** @jest-environment node */
import * as kruin from 'kruin/helmet';
import { createElement as h, Fragment } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Helmet as ReactHelmet } from 'react-helmet';
import { Helmet as ReactHelmet5 } from 'react-helmet-5';
import * as async from 'react-helmet-async';
import { DIFFERENT, Document, SAME, valueless } from './helmet-trees';
import { readPage, toPage } from './read-page';

function withRenderStatic(Helmet, tree) {
  renderToStaticMarkup(tree(Helmet));
  return Helmet.renderStatic();
}

function withProvider({ Helmet, HelmetProvider }, tree) {
  const context = {};
  renderToStaticMarkup(<HelmetProvider context={context}>{tree(Helmet)}</HelmetProvider>);
  return context.helmet;
}

function withHelmetData({ Helmet, HelmetData }, tree) {
  const helmetData = new HelmetData({});
  renderToStaticMarkup(tree((props) => <Helmet {...props} helmetData={helmetData} />));
  return helmetData.context.helmet;
}

// The real Helmets warn of a title that has several children, and React of their lifecycle methods.
beforeAll(() => {
  for (const method of ['error', 'warn']) jest.spyOn(console, method).mockImplementation(() => {});
});

const asText = (helmet) => readPage(toPage(helmet));
const asElements = (helmet) => readPage(renderToStaticMarkup(<Document helmet={helmet} />));

describe.each([
  ['react-helmet', withRenderStatic, ReactHelmet, kruin.Helmet],
  ['react-helmet 5', withRenderStatic, ReactHelmet5, kruin.Helmet],
  ['react-helmet-async', withProvider, async, kruin],
  ['HelmetData', withHelmetData, async, kruin],
])('beside %s', (_, collect, theirs, ours) => {
  const both = (tree, read = asText) => [read(collect(theirs, tree)), read(collect(ours, tree))];

  function expectTheSame(tree, read) {
    const [expected, actual] = both(tree, read);
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  }

  test.each(Object.entries(SAME))('the same: %s', (_, tree) => {
    expectTheSame(tree, asText);
    expectTheSame(tree, asElements);
  });

  test('the same: valueless attributes', () => expectTheSame(valueless, asText));

  test('the same: entities without encodeSpecialCharacters', () => {
    const meta = [{ name: 'a', content: '&euro; 1' }];
    const script = [{ innerHTML: '"&amp;"' }];
    expectTheSame(
      (Helmet) => (
        <Helmet encodeSpecialCharacters={false} title="A &amp;amp; B" meta={meta} script={script} />
      ),
      asText,
    );
  });

  test.each(Object.entries(DIFFERENT))('different: %s', (_, [tree, ...heads]) => {
    expect(both(tree)).toEqual(heads);
  });

  test('different: no value ends its element', () => {
    const text = '"></title></script><base id=out>';
    for (const props of [
      { encodeSpecialCharacters: false, title: text },
      { encodeSpecialCharacters: false, meta: [{ name: 'a', content: text }] },
      { encodeSpecialCharacters: false, script: [{ src: text }] },
      { htmlAttributes: { lang: text } },
      { script: [{ innerHTML: text }] },
    ]) {
      const [real, kruins] = both((Helmet) => <Helmet {...props} />);
      expect(real).toContain('base id=out');
      expect(kruins).toEqual([expect.stringContaining('<base id=out>')]);
    }
  });

  test('the same: the bolt of AMP, and style objects', () => {
    const tree = (Helmet) => (
      <Helmet>
        <html {...{ '⚡4ads': '' }} lang="nl" />
        <body style={{ marginTop: 4, lineHeight: 2 }} />
      </Helmet>
    );
    expectTheSame(tree, ({ htmlAttributes }) => readPage(`<html ${htmlAttributes}>`));
    expectTheSame(tree, (helmet) => asElements(helmet).filter((line) => line.startsWith('body')));
    const asProp = (Helmet) => <Helmet htmlAttributes={{ '⚡': undefined }} />;
    expectTheSame(asProp, asText);
    expect(asElements(collect(ours, asProp))).toEqual(['html amp=']);
  });

  test('the same: the innermost style replaces the others', () => {
    const tree = (Helmet) =>
      ['top:0', 'left:0'].map((style) => <Helmet key={style} bodyAttributes={{ style }} />);
    expectTheSame(tree, asText);
  });

  test('the same: without a title, toComponent has an empty one', () => {
    const read = ({ title }) =>
      title.toComponent().map(({ type, props }) => [type, props.children]);
    expectTheSame((Helmet) => <Helmet />, read);
  });

  test('the same: the innermost encodeSpecialCharacters counts', () => {
    const tree = (Helmet) => [
      <Helmet key="outer" encodeSpecialCharacters={false} />,
      <Helmet key="inner" title={'A &amp; B'} />,
    ];
    expectTheSame(tree, asText);
  });

  test('different: no title is no element in toString', () => {
    const titles = both(
      (Helmet) => <Helmet />,
      (helmet) => `${helmet.title}`,
    );
    expect(titles).toEqual([expect.stringMatching(/^<title.*><\/title>$/), '']);
  });
});

describe('prioritizeSeoTags', () => {
  const partsOf = (library, children) => {
    const helmet = withProvider(library, (Helmet) => (
      <>
        <Helmet prioritizeSeoTags />
        <Helmet>{children}</Helmet>
      </>
    ));
    return ['priority', 'meta', 'link', 'script'].map((part) => readPage(`${helmet[part]}`));
  };

  test('the same: what moves', () => {
    const tags = (
      <>
        <meta name="description" content="a" />
        <meta name="author" content="a" />
        <meta property="og:title" content="a" />
        <link rel="canonical" href="/" />
        <link rel="me" href="/" />
        <script type="application/ld+json">{'{}'}</script>
        <script src="/a.js" />
      </>
    );
    expect(partsOf(kruin, tags)).toEqual(partsOf(async, tags));
    expect(partsOf(kruin, tags).map((part) => part.length)).toEqual([4, 1, 1, 1]);
  });

  test("different: the charset, an image's details and Twitter's names move too", () => {
    const tags = (
      <>
        <meta charSet="utf-8" />
        <meta property="og:image" content="a" />
        <meta property="og:image:width" content="1" />
        <meta name="twitter:card" content="summary" />
      </>
    );
    expect(partsOf(async, tags).map((part) => part.length)).toEqual([1, 3, 0, 0]);
    expect(partsOf(kruin, tags).map((part) => part.length)).toEqual([4, 0, 0, 0]);
  });
});

test('different: the charset comes first in its part', () => {
  const tree = (Helmet) => <Helmet meta={[{ name: 'a', content: 'a' }, { charset: 'utf-8' }]} />;
  const isFirst = (library) => 'charSet' in withProvider(library, tree).meta.toComponent()[0].props;
  expect([isFirst(async), isFirst(kruin)]).toEqual([false, true]);
});

test('where only one of the Helmets takes a tag, kruin takes it', () => {
  const base = (Helmet) => <Helmet base={{ target: '_top' }} />;
  const fragment = (Helmet) => (
    <Helmet>
      <>
        <title>Boots</title>
      </>
    </Helmet>
  );
  expect(asText(withRenderStatic(ReactHelmet, base))).toEqual(['base target=_top']);
  expect(asText(withProvider(kruin, base))).toEqual(['base target=_top']);
  expect(asText(withProvider(async, base))).toEqual([]);
  expect(asText(withProvider(async, fragment))).toEqual(['title Boots']);
  expect(asText(withProvider(kruin, fragment))).toEqual(['title Boots']);
  expect(() => withRenderStatic(ReactHelmet, fragment)).toThrow();
});

test('different: a wrong child, for which react-helmet-async throws, is skipped', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const Icons = () => null;
  const tree = (Helmet) => (
    <Helmet title="Boots">
      <Icons />
    </Helmet>
  );
  expect(() => withProvider(async, tree)).toThrow();
  expect(asText(withProvider(kruin, tree))).toEqual(['title Boots']);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Helmet: <Icons> is a component'));
});
