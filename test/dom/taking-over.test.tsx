// What stays as it is when a hook takes over an element that was in the page.
import { h } from '#ui';
import { createDispatcher, HoofdProvider, useJsonLd, useTitle } from 'kruin';
import { all, goTo, html, hydrate, mount, prerender, Tags, values, visit } from '../support/head';

const description = (content) => ({ name: 'description', content });

const COUNTING = 'window.runs = (window.runs || 0) + 1';

/** Lets kruin's observer hear of a change, and kruin answer it. */
const answered = () => new Promise((resolve) => setTimeout(resolve));

function Title({ text, children = null }) {
  useTitle(text);
  return children;
}

test.each([
  ['styles', '<style>p{}</style>'],
  ['noscripts', '<noscript>p{}</noscript>'],
])('%s with a key find their element in a hand-written template', async (field, served) => {
  visit(served);
  await hydrate(<Tags {...{ [field]: { key: 'theme', text: 'p{}' } }} />);
  expect(html()).toBe(served);
});

test('an attribute that only the server gave is removed', async () => {
  visit(prerender('<head>', <Tags metas={{ ...description('Shop'), lang: 'nl' }} />));
  await hydrate(<Tags metas={description('Shop')} />);
  expect(html()).toBe('<meta name="description" content="Shop">');
});

describe('the server’s nonce', () => {
  const styled = (text) => <Tags styles={{ id: 'theme', text }} />;

  test('stays on a style that the browser changes without knowing it', async () => {
    visit(prerender('<head>', styled('a{}'), { nonce: 'abc' }));
    await (await hydrate(styled('a{}'))).rerender(styled('b{}'));
    expect(html()).toBe('<style id="theme" nonce="abc">b{}</style>');
  });

  test('does not make a tag another, although a policy hides it', async () => {
    const page = visit('<style nonce="">p{}</style>');
    const view = await hydrate(
      <HoofdProvider value={createDispatcher({ document: page, nonce: 'abc' })}>
        <Tags styles={{ key: 'theme', text: 'p{}' }} />
      </HoofdProvider>,
    );
    expect(all('style')).toHaveLength(1);
    await view.unmount();
  });
});

test('the page’s own tag that has returned once is not lost to a hook that repeats it', async () => {
  visit('<meta name="description" content="Own">');
  const app = (page) => <Tags title="Shop">{page}</Tags>;
  const view = await hydrate(app(<Tags metas={description('Kettle')} />));
  await view.unmount();
  await (await hydrate(app(<Tags metas={description('Own')} />))).unmount();
  expect(values('meta')).toEqual(['Own']);
});

test('an app that hydrates after another has gone waits for its lazy page', async () => {
  const page = visit('<head>');
  await (await mount(<Tags title="First" />)).unmount();
  page.head.innerHTML = /<head>(.*)<\/head>/s.exec(
    prerender('<head></head>', <Tags title="Layout" children={<Tags title="Lazy" />} />),
  )[1];
  await hydrate(<Tags title="Layout" />);
  expect(page.title).toBe('Lazy');
});

test('the template’s script that a page gave more attributes does not run again', async () => {
  const product = <Tags scripts={{ text: COUNTING, 'data-page': 'kettle' }} />;
  const page = visit(
    prerender(`<head><script>${COUNTING}</script></head>`, <Title text="Shop">{product}</Title>),
  );
  const view = await hydrate(<Title text="Shop" />);
  goTo('/help');
  await view.rerender(<Title text="Help" />);
  expect([values('script', 'data-page'), page.defaultView.runs]).toEqual([[null], 1]);
});

test('a script that a stream brought late does not run again when its page returns', async () => {
  const page = visit('<head>');
  const product = <Tags scripts={{ text: COUNTING }} />;
  const view = await hydrate(<Title text="Shop" />);
  const served = /<script.*<\/script>/s.exec(prerender('<head></head>', product))[0];
  page.head.insertAdjacentHTML('beforeend', served);
  // Only a parser that is loading the page would run it.
  page.defaultView.runs = 1;
  await answered();
  goTo('/help');
  await view.rerender(<Title text="Help" />);
  expect([all('script'), page.defaultView.runs]).toEqual([[], 1]);
  await view.rerender(<Title text="Shop">{product}</Title>);
  expect([all('script').length, page.defaultView.runs]).toEqual([1, 1]);
});

test('code runs in the place of the page’s JSON-LD of the same id', async () => {
  const page = visit('<script id="shop" type="application/ld+json">{}</script>');
  function Data() {
    useJsonLd({ '@type': 'Thing', name: 'Kettle' });
    return null;
  }
  await mount(<Data />);
  await mount(<Tags scripts={{ id: 'shop', text: COUNTING }} />);
  expect(page.defaultView.runs).toBe(1);
});

test('a title streamed into the body gives way as soon as something follows it', async () => {
  const page = visit('<body>');
  Object.defineProperty(page, 'readyState', { value: 'loading' });
  await mount(<Title text="Shop" />);
  page.body.insertAdjacentHTML('beforeend', '<title>Streamed</title>');
  await answered();
  expect(page.querySelectorAll('title')).toHaveLength(2);
  page.body.insertAdjacentHTML('beforeend', '<p></p>');
  await answered();
  expect([...page.querySelectorAll('title')].map(({ text }) => text)).toEqual(['Shop']);
});

test('the page’s own tag that was put back outlasts a new body', async () => {
  const page = visit('<meta name="description" content="Own">');
  const product = <Tags metas={description('Kettle')} />;
  const view = await mount(product);
  all('meta')[0].remove();
  await view.rerender(null);
  await view.rerender(product);
  page.body.replaceWith(page.createElement('body'));
  await answered();
  await view.rerender(null);
  expect(values('meta')).toEqual(['Own']);
});
