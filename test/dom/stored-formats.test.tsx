// What an earlier release stored must open in this one. The fixtures are never regenerated.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { h } from '#ui';
import { renderHead } from 'kruin/server';
import {
  all,
  captureConsole,
  describeModes,
  html,
  loadPage,
  mount,
  recordMutations,
  Tags,
  values,
} from '../support/head';

const read = (name) => readFileSync(join(__dirname, '../fixtures/format-1', name), 'utf8');
const { layout, page } = JSON.parse(read('inputs.json'));

const app = (hasPage) => (
  <Tags {...layout}>
    <main>Fedora</main>
    {hasPage && <Tags {...page} />}
  </Tags>
);

/** Hydrates the layout and then, as if lazily, the page. */
async function hydrateWithoutMutation() {
  const messages = captureConsole();
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = /<main>.*<\/main>/.exec(read('page.html'))[0];
  const mutations = recordMutations();
  const view = await mount(app(false), { container, hydrate: true });
  await view.rerender(app(true));
  expect([mutations(), messages()]).toEqual([[], []]);
  expect([document.title, ...values('[name=robots]')]).toEqual([
    'Crème <Fedora> | Shop',
    'noindex',
  ]);
  return view;
}

describeModes('format 1', () => {
  test('a rendered page hydrates, and gives way to its template’s own tags', async () => {
    loadPage(read('page.html'));
    await (await hydrateWithoutMutation()).unmount();
    expect(html()).toBe(
      '<meta charset="utf-8"><title>Défaut</title><meta name="robots" content="all">',
    );
    expect([document.documentElement.lang, document.body.className]).toEqual(['nl', 'own']);
  });

  test('stored data renders the tags of the stored page, and they hydrate', async () => {
    const tags = () =>
      all(':not([charset])')
        .map(({ outerHTML }) => outerHTML.replace(/ data-hoofd="[^"]*"/, ''))
        .sort();
    loadPage(read('page.html'));
    const stored = tags();
    const { head, htmlAttributes, bodyAttributes } = renderHead(JSON.parse(read('head.json')));
    loadPage(`<html ${htmlAttributes}><head>${head}</head><body ${bodyAttributes}>`);
    expect(tags()).toEqual(stored);
    await (await hydrateWithoutMutation()).unmount();
    expect([html(), document.documentElement.lang, document.body.className]).toEqual(['', '', '']);
  });
});
