// What single fields of the input come to.
import { createDispatcher } from 'kruin';
import { renderHead } from 'kruin/server';
import { dataOf, parsePage } from '../support/parse';

const parsed = (input) => parsePage(`${renderHead(dataOf(input)).head}<p>End</p>`);

test('title attributes fall back one by one', () => {
  const data = dataOf(
    { titleAttributes: { id: 'a', lang: 'en' } },
    { titleAttributes: { lang: 'nl' } },
  );
  expect(data.titleAttributes).toEqual({ id: 'a', lang: 'nl' });
});

test('what there is one of is never a list', () => {
  const data = dataOf({
    metas: [{ charset: 'latin1' }, { charset: 'utf-8' }],
    lang: 'nl',
    htmlAttributes: { lang: 'en' },
  });
  expect([data.metas, data.htmlAttributes]).toEqual([[{ charset: 'utf-8' }], { lang: 'nl' }]);
});

test('an id is enough for a script', () => {
  expect(dataOf({ scripts: { id: 'a' } }).scripts).toEqual([{ id: 'a' }]);
});

test('preloads get the nonce too, and a tag’s own nonce stays', () => {
  const dispatcher = createDispatcher({ nonce: 'abc' });
  dispatcher.add({
    links: { rel: 'modulepreload', href: '/a.js' },
    scripts: { src: '/a.js', nonce: 'own' },
  });
  const { links, scripts } = dispatcher.toStatic();
  expect([links[0].nonce, scripts[0].nonce]).toEqual(['abc', 'own']);
});

test('changing the data changes nothing in the dispatcher', () => {
  const dispatcher = createDispatcher();
  dispatcher.add({ metas: { name: 'a', content: 'b' } });
  dispatcher.peek().metas[0].content = 'changed';
  expect(dispatcher.peek().metas[0].content).toBe('b');
});

test.each([
  ['scripts', '"<!--<script>"'],
  ['scripts', '"<!--<SCRIPT "'],
  ['styles', '/*</STYLE><b>*/'],
])('%s with the text %s neither end nor swallow', (list, text) => {
  const { head, content } = parsed({ [list]: { text } });
  expect([head.length, content]).toEqual([1, [{ tag: 'p', text: 'End' }]]);
});

test('the referrer policy comes before anything is requested, and a preload after the description', () => {
  const { head } = parsed({
    title: 'Title',
    metas: { name: 'referrer', content: 'origin' },
    links: [
      { rel: 'preload', href: '/a' },
      { rel: 'canonical', href: '/' },
    ],
  });
  expect(head.map(({ name, rel, text }) => name ?? rel ?? text)).toEqual([
    'referrer',
    'Title',
    'canonical',
    'preload',
  ]);
});
