// kruin against a model that is too slow and too narrow to ship, and short enough to be plainly right.
import fc from 'fast-check';
import { Fragment, h, reactMajor } from '#ui';
import {
  all,
  collect,
  describeModes,
  hydrate,
  mount,
  prerender,
  recordMutations,
  resetPage,
  savePage,
  serve,
  Tags,
  visit,
} from '../support/head';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
// A hook may repeat the page's own value only where it knows that it is not hydrating.
const word = fc.constantFrom('a', 'b', '<&">', ...(reactMajor >= 18 ? ['own'] : []));

const input = fc.record({
  priority: fc.constantFrom(0, 0, 0, 1, -1),
  title: maybe(word),
  titleTemplate: maybe(fc.constantFrom('%s | Shop', '%s | Sale')),
  lang: maybe(word),
  bodyAttributes: fc.record({
    class: maybe(fc.constantFrom('x', 'y', 'x z')),
    style: maybe(fc.constantFrom('top:1px', 'left:2px', 'top:3px;left:4px')),
  }),
  metas: fc.array(
    fc
      .record({
        name: fc.constantFrom('description', 'robots', 'verify'),
        content: maybe(word),
        key: fc.constantFrom(undefined, undefined, 'key'),
        omit: fc.constantFrom(false, false, false, true),
      })
      // A keyed tag that repeats the page's own shares its element, which the model does not know.
      .filter(({ key, content }) => !key || content !== 'own'),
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

const ownHead = (text) =>
  `<title>${text}</title><meta name="description" content="${text}"><meta name="verify" content="token">`;

const OWN_PAGE = `<html lang="own"><head>${ownHead('own')}</head><body class="own" style="top:9px">`;

/** What the page says without any hook. Other code changes this. */
const ownState = () => ({ text: 'own', lang: 'own', classes: ['own'], style: { top: '9px' } });

/** The head that these inputs, in rank order, should give on such a page. */
function model(inputs, own) {
  const winners = new Map([
    ['description', [`description=${own.text}`]],
    ['verify', ['verify=token']],
  ]);
  const state = { title: undefined, titleTemplate: undefined, lang: own.lang };
  const classes = new Set(own.classes);
  const style = { ...own.style };
  for (const input of [...inputs].sort((a, b) => a.priority - b.priority)) {
    for (const field in state) state[field] = input[field] ?? state[field];
    input.bodyAttributes.class?.split(' ').forEach((name) => classes.add(name));
    Object.assign(style, declarationsIn(input.bodyAttributes.style));
    const lists = new Map();
    const add = (identity, shown) =>
      lists.set(identity, [...(lists.get(identity) ?? []), ...shown]);
    for (const { name, content, key, omit } of input.metas) {
      if (content || omit) add(key ?? name, omit ? [] : [`${name}=${content}`]);
    }
    // Tokens add up, unless the call omits them.
    if (lists.has('verify')) {
      const isOmitted = input.metas.some(
        ({ name, key, omit }) => name === 'verify' && !key && omit,
      );
      lists.set('verify', [
        ...new Set([...(isOmitted ? [] : winners.get('verify')), ...lists.get('verify')]),
      ]);
    }
    for (const { rel, href } of input.links)
      add(rel === 'canonical' ? rel : href + rel, [`${rel}=${href}`]);
    if (input.scripts) add(input.scripts.text, [input.scripts.text]);
    lists.forEach((list, identity) => winners.set(identity, list));
  }
  const { title, titleTemplate, lang } = state;
  return {
    title: title
      ? (titleTemplate ?? '%s').replace('%s', title)
      : (titleTemplate?.slice(5) ?? own.text),
    lang,
    classes: [...classes].sort(),
    style,
    tags: [...winners.values()].flat().sort(),
  };
}

const declarationsIn = (style) =>
  Object.fromEntries((style?.match(/[^;]+/g) ?? []).map((part) => part.trim().split(/: ?/)));

const describeTag = (tag) =>
  tag.text ?? `${tag.name ?? tag.rel}=${tag.content ?? tag.getAttribute('href')}`;

const actual = (page = document) => ({
  title: page.title,
  lang: page.documentElement.lang,
  classes: [...page.body.classList].sort(),
  style: declarationsIn(page.body.getAttribute('style')),
  tags: all(':not(title, noscript)').map(describeTag).sort(),
});

const withoutOmit = (nodes) =>
  nodes.map(({ id, input, children }) => ({
    id,
    input: { ...input, metas: input.metas.filter(({ omit }) => !omit) },
    children: withoutOmit(children),
  }));

/** The HTML that a visitor gets, for the app's first tree or for another. */
const STARTS = {
  'a default': () => OWN_PAGE,
  'a server’s render': (first) => prerender(OWN_PAGE, toElements(first), { path: '/' }),
  'another address’s render': (_, other) =>
    prerender(OWN_PAGE, toElements(other), { path: '/other' }),
  // A saved DOM has no element to note an omitted tag on.
  async 'a saved DOM'(first) {
    visit(OWN_PAGE);
    const view = await mount(toElements(withoutOmit(first)));
    const saved = savePage();
    await view.unmount();
    return saved;
  },
};

const isCanonical = (tag) => tag.startsWith('canonical');

/** What other code does between two renders. Each tells `world` what the model must allow for. */
const INTRUSIONS = {
  nothing() {},
  dialog({ body }, { own }) {
    const isOpen = body.classList.toggle('dialog');
    body.style.overflow = isOpen ? 'hidden' : '';
    own.classes = isOpen ? [...own.classes, 'dialog'] : own.classes.slice(0, -1);
    if (isOpen) own.style.overflow = 'hidden';
    else delete own.style.overflow;
  },
  translator(page, world) {
    page.documentElement.lang = 'translated';
    world.translatedFrom = world.hooksLang;
    if (!world.hooksLang) world.own.lang = 'translated';
  },
  removal(_, world) {
    world.removed ??= all('[rel=canonical]').map(describeTag).sort().join();
    for (const link of all('[rel=canonical]')) link.remove();
  },
  reset(page, world) {
    for (const root of [page.documentElement, page.body]) {
      for (const name of root.getAttributeNames()) root.removeAttribute(name);
    }
    page.head.innerHTML = ownHead('next');
    world.own = { text: 'next', lang: '', classes: [], style: {} };
    world.translatedFrom = world.removed = undefined;
  },
};

function expectModel(page, inputs, world) {
  // A translation and a removal last until the hooks say something else.
  world.hooksLang = model(inputs, { ...world.own, lang: undefined }).lang;
  if (world.translatedFrom && !world.hooksLang) world.own.lang = 'translated';
  if (world.translatedFrom !== world.hooksLang) world.translatedFrom = undefined;
  const expected = model(inputs, world.own);
  const found = actual(page);
  if (world.translatedFrom) expected.lang = 'translated';
  if (world.removed !== expected.tags.filter(isCanonical).join()) world.removed = undefined;
  if (world.removed && !found.tags.some(isCanonical)) {
    expected.tags = expected.tags.filter((tag) => !isCanonical(tag));
  }
  expect(found).toEqual(expected);
}

const story = fc.record({
  start: fc.constantFrom(...Object.keys(STARTS)),
  hydrates: fc.boolean(),
  first: level(2),
  other: level(1),
  steps: fc.array(fc.tuple(fc.constantFrom(...Object.keys(INTRUSIONS)), level(2)), {
    maxLength: 4,
  }),
});

describeModes('for any tree', () => {
  // MODEL_RUNS=2000 looks further, from a new seed each time.
  const runs = Number(process.env.MODEL_RUNS);
  const check = (arbitrary, predicate) =>
    fc.assert(
      fc.asyncProperty(arbitrary, predicate).afterEach(resetPage),
      runs ? { numRuns: runs, interruptAfterTimeLimit: 45_000 } : { seed: 1, numRuns: 35 },
    );

  test('the head follows the model from any start, whatever other code does, and ends as the page’s own', () =>
    check(story, async ({ start, hydrates, first, other, steps }) => {
      const page = visit(await STARTS[start](first, other));
      const world = { own: ownState() };
      let ranked = [];
      function expectTree(tree) {
        const inputs = new Map(flatten(tree).map(({ path, input }) => [path, input]));
        ranked = [...new Set([...ranked.filter((path) => inputs.has(path)), ...inputs.keys()])];
        expectModel(
          page,
          ranked.map((path) => inputs.get(path)),
          world,
        );
      }

      // An app without any hook would never look at the page.
      const app = (tree) => <Tags>{toElements(tree)}</Tags>;
      let current = start === 'a saved DOM' ? withoutOmit(first) : first;
      const view = await (hydrates && start !== 'a default' ? hydrate : mount)(app(current));
      expectTree(current);
      for (const [intrusion, next] of steps) {
        INTRUSIONS[intrusion](page, world);
        // One turn for kruin's observer, and one for its answer.
        await Promise.resolve();
        await Promise.resolve();
        expectTree(current);
        await view.rerender(app((current = next)));
        expectTree(next);
      }
      await view.unmount();
      expectTree([]);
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
      expect(actual()).toEqual({ title: '', lang: '', classes: [], style: {}, tags: [] });
    }));
});
