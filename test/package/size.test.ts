import { bundle, FIVE_HOOKS, SEVEN_HOOKS } from '../../bench/bundle-size.cjs';
import { ROOT } from '../support/run';

const bundleOf = (entry, names) => bundle(`export ${names} from '${entry}'`, ROOT);

// In bytes, minified and gzipped: a little above today's sizes, so that growth is a decision.
test.each([
  ['kruin', '{ useTitle }', 5550],
  ['kruin/preact', '{ useTitle }', 5350],
  ['kruin', `{ ${FIVE_HOOKS} }`, 9350],
  ['kruin/preact', `{ ${FIVE_HOOKS} }`, 9150],
  ['kruin', '{ useSeo, SeoProvider }', 14400],
  ['kruin', `{ ${SEVEN_HOOKS} }`, 12500],
  ['kruin/preact', `{ ${SEVEN_HOOKS} }`, 12300],
  ['kruin', '*', 24250],
  ['kruin/helmet', '{ Helmet, HelmetProvider }', 19550],
  ['kruin/helmet', '*', 19600],
  ['kruin/metatags', '{ useMetaTags }', 10100],
  ['kruin/seo', '*', 25050],
  ['kruin/server', '{ renderHead }', 3850],
  ['kruin/server', '*', 63700],
  ['kruin/node', '*', 62700],
  ['kruin/gatsby', '*', 16050],
  ['kruin/next', '*', 18800],
  ['kruin/testing', '*', 250],
])('%s %s is within %i B', (entry, names, budget) => {
  expect(bundleOf(entry, names).gzipped).toBeLessThanOrEqual(budget);
});

test.each(['kruin', 'kruin/preact'])('the hooks of %s bring nothing else along', (entry) => {
  const others = ['It is skipped', 'noscripts:[]', 'dangerouslySetInnerHTML', 'siteUrl', '&quot;'];
  const found = (names) => others.filter((text) => bundleOf(entry, names).text.includes(text));
  expect(found(`{ ${SEVEN_HOOKS} }`)).toEqual([]);
  expect(found('*')).toEqual(others.slice(1));
});

/** For each part, a text that only its code has. */
const SIGNS = {
  template: '·•',
  metas: 'ITEMPROP',
  links: 'HREFLANG',
  'data scripts': 'DATA|',
  'running scripts': 'nomodule',
  styles: '"STYLE"',
  'React’s elements': '__react',
};

test.each([
  ['kruin/preact', 'useTitle', []],
  ['kruin', 'useTitle', ['React’s elements']],
  ['kruin/preact', 'useMeta', ['metas']],
  ['kruin/preact', 'useLink', ['links']],
  ['kruin/preact', 'useScript', ['data scripts', 'running scripts']],
  ['kruin/preact', 'useJsonLd', ['data scripts']],
  ['kruin/preact', 'useSeo', ['template', 'metas', 'links', 'data scripts']],
  ['kruin', 'useHead', Object.keys(SIGNS)],
])('%s { %s } brings only %j', (entry, name, parts) => {
  const { text } = bundleOf(entry, `{ ${name} }`);
  expect(Object.keys(SIGNS).filter((part) => text.includes(SIGNS[part]))).toEqual(parts);
});

test('parse5 is not in a bundle that imports only renderHead', () => {
  const hasParse5 = (names) => bundleOf('kruin/server', names).text.includes('insertionMode');
  expect([hasParse5('{ renderHead }'), hasParse5('{ injectHead }')]).toEqual([false, true]);
});

test.each(['kruin/server', 'kruin/seo'])('%s imports no framework and nothing of Node', (entry) => {
  expect(bundleOf(entry, '*').text).not.toMatch(/["'](node:\w+|p?react)["'/]/);
});
