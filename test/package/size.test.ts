import { bundle, SEVEN_HOOKS } from '../../bench/bundle-size.cjs';
import { ROOT } from '../support/run';

const bundleOf = (entry, names) => bundle(`export ${names} from '${entry}'`, ROOT);

// In bytes, minified and gzipped: a little above today's sizes, so that growth is a decision.
test.each([
  ['kruin', `{ ${SEVEN_HOOKS} }`, 7900],
  ['kruin/preact', `{ ${SEVEN_HOOKS} }`, 7900],
  ['kruin', '*', 18600],
  ['kruin/helmet', '*', 12950],
  ['kruin/metatags', '{ useMetaTags }', 8300],
  ['kruin/seo', '*', 15100],
  ['kruin/server', '{ renderHead }', 2700],
  ['kruin/server', '*', 59500],
  ['kruin/node', '*', 59000],
  ['kruin/gatsby', '*', 10750],
])('%s %s is within %i B', (entry, names, budget) => {
  expect(bundleOf(entry, names).gzipped).toBeLessThanOrEqual(budget);
});

test.each(['kruin', 'kruin/preact'])('the hooks of %s bring nothing else along', (entry) => {
  const others = ['It is skipped', 'noscripts:[]', 'dangerouslySetInnerHTML', 'siteUrl', '&quot;'];
  const found = (names) => others.filter((text) => bundleOf(entry, names).text.includes(text));
  expect(found(`{ ${SEVEN_HOOKS} }`)).toEqual([]);
  expect(found('*')).toEqual(others.slice(1));
});

test('parse5 is not in a bundle that imports only renderHead', () => {
  const hasParse5 = (names) => bundleOf('kruin/server', names).text.includes('insertionMode');
  expect([hasParse5('{ renderHead }'), hasParse5('{ injectHead }')]).toEqual([false, true]);
});

test.each(['kruin/server', 'kruin/seo'])('%s imports no framework and nothing of Node', (entry) => {
  expect(bundleOf(entry, '*').text).not.toMatch(/["'](node:\w+|p?react)["'/]/);
});
