// kruin against a model that is too slow and too narrow to ship, and short enough to be plainly right.
import fc from 'fast-check';
import { Fragment, h } from '#ui';
import {
  all,
  collect,
  describeModes,
  loadPage,
  mount,
  recordMutations,
  resetPage,
  serve,
  Tags,
} from '../support/head';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const word = fc.constantFrom('a', 'b', '<&">');

const input = fc.record({
  priority: fc.constantFrom(0, 0, 0, 1, -1),
  title: maybe(word),
  titleTemplate: maybe(fc.constantFrom('%s | Shop', '%s | Sale')),
  lang: maybe(word),
  bodyAttributes: fc.record({ class: maybe(fc.constantFrom('x', 'y', 'x z')) }),
  metas: fc.array(
    fc.record({
      name: fc.constantFrom('description', 'robots'),
      content: maybe(word),
      key: fc.constantFrom(undefined, undefined, 'key'),
      omit: fc.constantFrom(false, false, false, true),
    }),
    { maxLength: 3 },
  ),
  links: fc.uniqueArray(
    fc.record({ rel: fc.constantFrom('canonical', 'stylesheet'), href: word }),
    {
      maxLength: 2,
      selector: JSON.stringify,
    },
  ),
  scripts: maybe(word.map((text) => ({ type: 'application/ld+json', text: JSON.stringify(text) }))),
});

// A node that keeps its id between two trees is updated; any other is mounted or unmounted.
const level = (depth) =>
  fc.uniqueArray(
    fc.record({ id: fc.nat(2), input, children: depth ? level(depth - 1) : fc.constant([]) }),
    { maxLength: 2, selector: ({ id }) => id },
  );

const toElements = (nodes) => (
  <>
    {nodes.map(({ id, input, children }) => (
      <Tags key={id} {...input}>
        {toElements(children)}
      </Tags>
    ))}
  </>
);

const flatten = (nodes, parent = '') =>
  nodes.flatMap(({ id, input, children }) => [
    { path: `${parent}/${id}`, input },
    ...flatten(children, `${parent}/${id}`),
  ]);

const OWN_PAGE =
  '<html lang="own"><title>Own</title><meta name="description" content="own"><body class="own">';

/** The head that these inputs, in rank order, should give on OWN_PAGE. */
function model(inputs) {
  const winners = new Map([['description', ['description=own']]]);
  const state = { title: undefined, titleTemplate: undefined, lang: 'own' };
  const classes = new Set(['own']);
  for (const input of [...inputs].sort((a, b) => a.priority - b.priority)) {
    for (const field in state) state[field] = input[field] ?? state[field];
    input.bodyAttributes.class?.split(' ').forEach((name) => classes.add(name));
    const lists = new Map();
    const add = (identity, shown) =>
      lists.set(identity, [...(lists.get(identity) ?? []), ...shown]);
    for (const { name, content, key, omit } of input.metas) {
      if (content || omit) add(key ?? name, omit ? [] : [`${name}=${content}`]);
    }
    for (const { rel, href } of input.links)
      add(rel === 'canonical' ? rel : href, [`${rel}=${href}`]);
    if (input.scripts) add(input.scripts.text, [input.scripts.text]);
    lists.forEach((list, identity) => winners.set(identity, list));
  }
  const { title, titleTemplate, lang } = state;
  return {
    title: title
      ? (titleTemplate ?? '%s').replace('%s', title)
      : (titleTemplate?.slice(5) ?? 'Own'),
    lang,
    classes: [...classes].sort(),
    tags: [...winners.values()].flat().sort(),
  };
}

const describeTag = (tag) =>
  tag.text ?? `${tag.name ?? tag.rel}=${tag.content ?? tag.getAttribute('href')}`;

const actual = () => ({
  title: document.title,
  lang: document.documentElement.lang,
  classes: [...document.body.classList].sort(),
  tags: all(':not(title)').map(describeTag).sort(),
});

describeModes('for any tree', () => {
  const check = (arbitrary, predicate) =>
    fc.assert(fc.asyncProperty(arbitrary, predicate).afterEach(resetPage), {
      seed: 1,
      numRuns: 60,
    });

  test('the head follows the model through any changes, and ends as the page’s own', () =>
    check(fc.array(level(2), { minLength: 1, maxLength: 5 }), async (trees) => {
      loadPage(OWN_PAGE);
      const view = await mount(toElements([]));
      let ranked = [];
      for (const tree of trees) {
        const inputs = new Map(flatten(tree).map(({ path, input }) => [path, input]));
        ranked = [...new Set([...ranked.filter((path) => inputs.has(path)), ...inputs.keys()])];
        await view.rerender(toElements(tree));
        expect(actual()).toEqual(model(ranked.map((path) => inputs.get(path))));
      }
      await view.unmount();
      expect(actual()).toEqual(model([]));
    }));

  test('server and browser produce the same tags, and hydration changes nothing', () =>
    check(level(2), async (tree) => {
      const read = () => ({ ...actual(), styles: all('[rel=stylesheet]').map(describeTag) });
      const view = await mount(toElements(tree));
      const inBrowser = read();
      expect(collect(toElements(tree)).title ?? '').toBe(inBrowser.title);
      await view.unmount();

      serve(toElements(tree));
      expect(read()).toEqual(inBrowser);
      const mutations = recordMutations();
      const hydrated = await mount(toElements(tree));
      expect(mutations()).toEqual([]);
      await hydrated.unmount();
      expect(actual()).toEqual({ title: '', lang: '', classes: [], tags: [] });
    }));
});
