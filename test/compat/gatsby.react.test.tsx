import { renderToStaticMarkup } from 'react-dom/server';
import { h, renderToString } from '#ui';
import { toStatic, useDispatcher } from 'kruin';
import { onRenderBody, wrapRootElement } from 'kruin/gatsby';
import { captureConsole, html, loadPage, mount, recordMutations, Tags } from '../support/head';
import { parsePage } from '../support/parse';

function renderDocument() {
  const parts = {};
  onRenderBody({
    setHeadComponents: (head) => (parts.head = head),
    setHtmlAttributes: (html) => (parts.html = html),
    setBodyAttributes: (body) => (parts.body = body),
  });
  const page = (
    <html {...parts.html}>
      <head>{parts.head}</head>
      <body {...parts.body} />
    </html>
  );
  return { ...parts, page: renderToStaticMarkup(page) };
}

/** Gatsby's steps for one page. It waits between them, which is when other pages get their turn. */
async function build(element, pathname = '/', afterRender = () => {}) {
  await Promise.resolve();
  const root = wrapRootElement({ element, pathname });
  await Promise.resolve();
  renderToString(root);
  await afterRender();
  return renderDocument();
}

const titleOf = ({ page }) => parsePage(page).head.find(({ tag }) => tag === 'title')?.text;

const page = (
  <Tags
    title="Boots & <socks>"
    lang="nl"
    metas={[{ httpEquiv: 'refresh', content: '30' }]}
    bodyAttributes={{ class: 'dark' }}
  />
);

test('tags and root attributes reach the document, without a warning', async () => {
  const messages = captureConsole();
  const built = await build(page);
  const { html, body, head } = parsePage(built.page);
  expect([html, body]).toEqual([{ lang: 'nl' }, { class: 'dark' }]);
  expect(head).toHaveLength(2);
  expect(head).toContainEqual({ tag: 'title', text: 'Boots & <socks>' });
  expect(head).toContainEqual({ tag: 'meta', 'http-equiv': 'refresh', content: '30' });
  // Gatsby sorts by this.
  expect(built.head.map(({ type }) => type).sort()).toEqual(['meta', 'title']);
  expect(messages()).toEqual([]);
  expect(toStatic().title).toBeUndefined();
});

test('the browser takes the tags over without a mutation, and they leave with their hook', async () => {
  loadPage((await build(page)).page);
  const mutations = recordMutations();
  const view = await mount(page);
  expect(mutations()).toEqual([]);
  await view.unmount();
  expect([html(), document.documentElement.lang, document.body.className]).toEqual(['', '', '']);
});

test.each([
  ['different paths', ['/a', '/b', '/c']],
  ['one path', ['/a', '/a', '/a']],
])('concurrent pages keep their own tags: %s', async (_, paths) => {
  const finishInReverse = (at) => () => new Promise((done) => setTimeout(done, 3 - at));
  const pages = await Promise.all(
    paths.map((path, at) => build(<Tags title={`Page ${at}`} />, path, finishInReverse(at))),
  );
  expect(pages.map(titleOf)).toEqual(['Page 0', 'Page 1', 'Page 2']);
});

test('a finished page leaves its dispatcher empty', async () => {
  let dispatcher;
  function Page() {
    dispatcher = useDispatcher();
    return <Tags title="Page" />;
  }
  await build(<Page />, '/', () => expect(dispatcher.peek().title).toBe('Page'));
  expect(dispatcher.peek().title).toBeUndefined();
});

test('a page that fails leaves nothing for the next document', async () => {
  const fail = () => Promise.reject(new Error('Failed'));
  await expect(build(<Tags title="Failed" />, '/', fail)).rejects.toThrow('Failed');
  expect(renderDocument().head).toBeUndefined();
});

test('a slice, which has no path, does not take the place of the page', async () => {
  const slice = () => renderToString(wrapRootElement({ element: <Tags title="Slice" /> }));
  expect(titleOf(await build(<Tags title="Page" />, '/', slice))).toBe('Page');
});
