// Hooks beside the <title>, <meta> and <link> that React 19 renders itself.
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { act, Activity, Fragment, h, render, StrictMode } from '#ui';

import { all, html, loadPage, recordMutations, Tags } from '../support/head';

const head = (title, description) =>
  `<title>${title}</title><meta name="description" content="${description}">`;

const sorted = (tags) => tags.split(/(?=<[^/])/).sort();
const expectHead = (tags) => expect(sorted(html())).toEqual(sorted(tags));

const Rendered = ({ text }) => (
  <>
    <title>{text}</title>
    <meta name="description" content={text} />
  </>
);

const Hook = () => <Tags title="Hook" metas={[{ name: 'description', content: 'Hook' }]} />;

/** React's own tags and the hooks, each in a root of its own, so that neither renders the other. */
function createScene() {
  const step = (root) => (tree) => act(async () => root.rerender(tree));
  return { react: step(render(null)), hooks: step(render(null)) };
}

test("a hook beats React's tags, which return when it leaves", async () => {
  const { react, hooks } = createScene();
  await react(<Rendered text="A" />);
  await hooks(<Hook />);
  expectHead(head('Hook', 'Hook'));
  await hooks(null);
  expectHead(head('A', 'A'));
  await react(null);
  expectHead('');
});

test.each([
  ['mounts', null, <Rendered text="B" />, head('B', 'B')],
  ['updates', <Rendered text="A" />, <Rendered text="B" />, head('B', 'B')],
  ['swaps', <Rendered key="a" text="A" />, <Rendered key="b" text="B" />, head('B', 'B')],
  ['unmounts', <Rendered text="A" />, null, ''],
  ['renders again', <Rendered text="A" />, <Rendered text="A" />, head('A', 'A')],
  ['changes what agreed', <Rendered text="Hook" />, <Rendered text="B" />, head('B', 'B')],
  [
    'hides',
    <Activity children={<Rendered text="A" />} />,
    <Activity mode="hidden" children={<Rendered text="A" />} />,
    '',
  ],
])('a hook stays on top when React %s its tags', async (_, before, after, expected) => {
  const { react, hooks } = createScene();
  await react(before);
  await hooks(<Hook />);
  await react(after);
  expectHead(head('Hook', 'Hook'));
  await hooks(null);
  expectHead(expected);
});

describe('tags that an Activity hides and shows again', () => {
  const titles = () =>
    all('title')
      .map((title) => title.textContent)
      .sort();
  const twoTitles = (mode) => (
    <Activity mode={mode}>
      <title>A</title>
      <title>B</title>
    </Activity>
  );

  test.each([
    ['stays', <Tags title="Hook" />, ['Hook']],
    ['leaves meanwhile', null, ['A', 'B']],
  ])('while the hook %s', async (_, meanwhile, expected) => {
    const { react, hooks } = createScene();
    await react(twoTitles('visible'));
    await hooks(<Tags title="Hook" />);
    await react(twoTitles('hidden'));
    await hooks(meanwhile);
    await react(twoTitles('visible'));
    expect(titles()).toEqual(expected);
    await hooks(null);
    expect(titles()).toEqual(['A', 'B']);
  });
});

test('StrictMode, which mounts the tags of React twice, doubles nothing', async () => {
  loadPage('<meta name="description" content="Hook" data-hoofd="1">');
  const tree = (
    <StrictMode>
      <Rendered text="A" />
      <Hook />
    </StrictMode>
  );
  await act(async () => render(tree));
  expectHead(head('Hook', 'Hook'));
});

test('a hook that leaves in the commit in which React changes its tags leaves the new ones', async () => {
  const { react } = createScene();
  await react([<Rendered key="tags" text="A" />, <Hook key="hook" />]);
  await react([<Rendered key="tags" text="B" />]);
  expectHead(head('B', 'B'));
});

test("React's newest title shows again, and the template's own after React's has gone", async () => {
  loadPage('<title>Own</title>');
  const { react, hooks } = createScene();
  await hooks(<Tags title="Hook" />);
  await react([<title key="a">A</title>]);
  await react([<title key="a">A</title>, <title key="b">B</title>]);
  expect(html()).toBe('<title>Hook</title>');
  await hooks(null);
  expect(html()).toBe('<title>B</title><title>A</title><title>Own</title>');
  await react(null);
  expect(html()).toBe('<title>Own</title>');
});

test("a hook replaces or omits the whole of React's list, and React can still unmount it", async () => {
  const image = (content) => <meta key={content} property="og:image" content={content} />;
  const { react, hooks } = createScene();
  await react(['a', 'b', 'c'].map(image));
  await hooks(<Tags metas={[{ property: 'og:image', content: 'hook' }]} />);
  expect(html()).toBe('<meta property="og:image" content="hook">');
  await hooks(<Tags metas={[{ property: 'og:image', omit: true }]} />);
  expect(html()).toBe('');
  await react(['a', 'c'].map(image));
  await hooks(null);
  expect(html()).toBe(
    '<meta property="og:image" content="a"><meta property="og:image" content="c">',
  );
});

test.each([
  ['in the head', head('A', 'A'), '', ''],
  ['in the body', '', head('A', 'A'), ''],
  ['streamed into the body later', '', '', head('A', 'A')],
])('React hydrates its tags after the hook has mounted: %s', async (_, inHead, inBody, later) => {
  const stream = (tags) => act(async () => document.body.insertAdjacentHTML('beforeend', tags));
  loadPage(inHead);
  await stream(inBody);
  const { hooks } = createScene();
  await hooks(<Hook />);
  await stream(later);
  expect(document.querySelectorAll('title,meta')).toHaveLength(2);
  const root = await act(async () =>
    hydrateRoot(document.createElement('div'), <Rendered text="A" />),
  );
  expectHead(head('Hook', 'Hook'));
  await act(async () => root.render(<Rendered text="B" />));
  await hooks(null);
  expectHead(head('B', 'B'));
  await act(async () => root.unmount());
});

test('an element that React does not hoist, as before 19, stays in the head and follows React', async () => {
  const tag = (content) => createPortal(<meta itemProp="name" content={content} />, document.head);
  const { react, hooks } = createScene();
  await react(tag('A'));
  await hooks(<Tags metas={[{ itemprop: 'name', content: 'Hook' }]} />);
  await react(tag('B'));
  expect(html()).toBe('<meta itemprop="name" content="Hook">');
  await hooks(<Tags metas={[{ itemprop: 'name', omit: true }]} />);
  await hooks(null);
  expect(html()).toBe('<meta itemprop="name" content="B">');
  await react(null);
  expect(html()).toBe('');
});

test("a title that other code sets is left alone, and is not taken for React's", async () => {
  const { react, hooks } = createScene();
  await react(<Rendered text="A" />);
  await hooks(<Hook />);
  await act(async () => void (document.title = '(1) New message'));
  expect(document.title).toBe('(1) New message');
  await hooks(null);
  expect(document.title).toBe('A');
});

test("a hook that comes back stays on top of React's next title", async () => {
  const { react, hooks } = createScene();
  await react(<title>A</title>);
  for (const tree of [<Tags title="Hook" />, null, <Tags title="Hook" />]) await hooks(tree);
  await react(<title>B</title>);
  expect(html()).toBe('<title>Hook</title>');
});

test('a title that next/head empties returns', async () => {
  await createScene().hooks(<Hook />);
  await act(async () => void (document.title = ''));
  expect(document.title).toBe('Hook');
});

test("a hook that agrees with React's tags makes no mutation", async () => {
  const { react, hooks } = createScene();
  await react(<Rendered text="Hook" />);
  const mutations = recordMutations();
  await hooks(<Hook />);
  await hooks(null);
  expect(mutations()).toEqual([]);
});

test('a title that the parser is still filling is not remembered half read', async () => {
  Object.defineProperty(document, 'readyState', { value: 'loading', configurable: true });
  const view = render(<Tags title="Hook" />);
  // The parser yields between the start tag and the text, as it may at any token or chunk.
  const title = document.body.appendChild(document.createElement('title'));
  await act(async () => {});
  title.append('Streamed');
  document.body.append(document.createElement('div'));
  await act(async () => {});
  await act(async () => view.unmount());
  delete document.readyState;
  expect([...document.querySelectorAll('title')].map((t) => t.textContent)).toEqual(['Streamed']);
  document.body.replaceChildren();
});

test("React's tags come back from a hidden Activity without a hook's mark", async () => {
  const { react, hooks } = createScene();
  const scene = (mode) => <Activity mode={mode} children={<Rendered text="A" />} />;
  await react(scene('visible'));
  await hooks(<Hook />);
  await react(scene('hidden'));
  await hooks(null);
  await react(scene('visible'));
  expect([document.title, all('meta').length, all('[data-hoofd]')]).toEqual(['A', 1, []]);
});
