// Run by the app's own Jest.
import { injectHead } from 'kruin/server';
import { createDispatcher } from 'kruin';
import { createElement } from 'react';
import { render } from 'react-dom';
import { act } from 'react-dom/test-utils';
import { App } from './app';
import entries from './entries.json';

test('the app and its dependency share one head', () => {
  const root = document.body.appendChild(document.createElement('div'));
  act(() => void render(createElement(App), root));
  const titleAfter = (id) => {
    act(() => document.getElementById(id).click());
    return document.title;
  };
  expect(['widget', 'path', 'home'].map(titleAfter)).toEqual([
    'Widget | Shop',
    'By path | Shop',
    'Home | Shop',
  ]);
});

test('a head is written into a document', () => {
  const dispatcher = createDispatcher({ document: null });
  dispatcher.add({ title: 'Hats & caps' });
  expect(injectHead('<title>Old</title>', dispatcher.toStatic())).toContain('>Hats &amp; caps<');
});

test.each(entries)('%s is found', (entry) => {
  expect(require.resolve(entry)).toMatch(/kruin\/dist\/.*\.js$/);
});

// An entry for another framework needs that framework.
test.each(entries.filter((entry) => !/\/(next|vite)$/.test(entry)))('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});
