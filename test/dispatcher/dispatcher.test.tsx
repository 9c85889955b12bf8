import { h, renderToString } from '#ui';
import { createDispatcher, HoofdProvider } from 'kruin';
import { all, captureConsole, collect, html, mount, Tags, values } from '../support/head';

const microtask = () => Promise.resolve();

describe('toStatic', () => {
  test('is plain data with HTML names, in source order, not escaped', () => {
    const { hydration: _, ...data } = collect(
      <Tags
        title="A & B"
        lang="nl"
        base={{ href: '/' }}
        metas={[
          { httpEquiv: 'refresh', content: 30 },
          { name: 'a', content: '"<>', key: 'k' },
        ]}
        links={{ rel: 'me', href: '/me' }}
        scripts={[
          { src: '/a.js', async: true, onLoad() {} },
          { text: 'a<b', module: true },
        ]}
        styles={{ text: 'p{}' }}
        noscripts={{ text: 'Off' }}
        bodyAttributes={{ className: 'a' }}
        titleAttributes={{ itemProp: 'name' }}
      />,
    );
    expect(data).toStrictEqual({
      title: 'A & B',
      lang: 'nl',
      base: { href: '/' },
      metas: [
        { 'http-equiv': 'refresh', content: '30' },
        { name: 'a', content: '"<>' },
      ],
      links: [{ rel: 'me', href: '/me', 'data-hoofd': '1' }],
      scripts: [
        { src: '/a.js', async: true },
        { type: 'module', text: 'a<b' },
      ],
      styles: [{ text: 'p{}' }],
      noscripts: [{ text: 'Off' }],
      htmlAttributes: { lang: 'nl' },
      bodyAttributes: { class: 'a' },
      titleAttributes: { itemprop: 'name' },
    });
  });

  test('survives JSON, also when empty', () => {
    for (const data of [
      collect(null),
      collect(<Tags title="a" links={{ href: new URL('https://a.example') }} />),
    ]) {
      expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
    }
  });

  test('empties a server’s dispatcher, and peek does not', () => {
    const dispatcher = createDispatcher({ document: null });
    const handle = dispatcher.add({ title: 'a' });
    expect(
      [dispatcher.peek(), dispatcher.toStatic(), dispatcher.toStatic()].map(({ title }) => title),
    ).toEqual(['a', 'a', undefined]);
    handle.update({ title: 'b' });
    expect(dispatcher.toStatic().title).toBe('b');
    handle.remove();
  });

  test('leaves a browser’s dispatcher as it is', () => {
    const dispatcher = createDispatcher();
    const handle = dispatcher.add({ title: 'a' });
    expect([dispatcher.toStatic().title, dispatcher.toStatic().title]).toEqual(['a', 'a']);
    handle.remove();
  });

  test('a dispatcher that nobody empties stays bounded, and says so once', () => {
    const messages = captureConsole();
    const dispatcher = createDispatcher({ document: null });
    for (let request = 0; request < 110; request++) {
      const metas = Array.from({ length: 1000 }, (_, at) => ({
        name: `${request}-${at}`,
        content: 'a',
      }));
      dispatcher.add({ metas });
    }
    expect(dispatcher.peek().metas.length).toBeLessThanOrEqual(50_000);
    expect(messages()).toEqual([expect.stringContaining('Call toStatic() after each render')]);
  });
});

test('add takes its rank when called, and keeps it through updates', async () => {
  const dispatcher = createDispatcher();
  const first = dispatcher.add({ title: 'First', metas: { name: 'a', content: '1' } });
  const second = dispatcher.add({ title: 'Second' });
  first.update({ title: 'Changed', metas: { name: 'a', content: '2' } });
  await microtask();
  expect(html()).toBe('<title>Second</title><meta name="a" content="2">');
  second.remove();
  second.remove();
  second.update({ title: 'Removed' });
  expect(document.title).toBe('Changed');
  first.remove();
  await microtask();
  expect(html()).toBe('');
});

describe.each([undefined, null])('subscribe, with document %s', (document) => {
  test('is called once for each real change, until it is stopped', async () => {
    const dispatcher = createDispatcher({ document });
    const loser = dispatcher.add({ title: 'Loser' });
    await microtask();
    const titles = [];
    const stop = dispatcher.subscribe(() => titles.push(dispatcher.peek().title));
    const winner = dispatcher.add({ title: 'Winner' });
    winner.update({ title: 'Winner', lang: 'nl' });
    await microtask();
    loser.update({ title: 'Fallback' });
    winner.update({ title: 'Winner', lang: 'nl' });
    await microtask();
    winner.remove();
    await microtask();
    stop();
    loser.remove();
    await microtask();
    expect(titles).toEqual(['Winner', 'Fallback']);
  });
});

test('a subscriber sees the written head, and one that throws stops no other', async () => {
  const messages = captureConsole();
  const dispatcher = createDispatcher();
  const seen = [];
  dispatcher.subscribe(() => [].missing.field);
  dispatcher.subscribe(() => seen.push(...values('meta')));
  await mount(
    <HoofdProvider value={dispatcher}>
      <Tags metas={{ name: 'a', content: 'b' }} />
    </HoofdProvider>,
  );
  expect(seen).toEqual(['b']);
  expect(messages()[0]).toMatch(/a subscriber failed/);
});

test('another document gets the tags, and this one none', async () => {
  const other = document.implementation.createHTMLDocument('Own');
  const view = await mount(
    <HoofdProvider value={createDispatcher({ document: other })}>
      <Tags title="Other" lang="nl" />
    </HoofdProvider>,
  );
  expect([other.title, other.documentElement.lang, html()]).toEqual(['Other', 'nl', '']);
  await view.unmount();
  expect(other.title).toBe('Own');
});

test('the nonce goes on what a policy checks, on both sides', async () => {
  const tags = (
    <Tags
      scripts={{ text: '"nonce"' }}
      styles={{ text: 'p{}' }}
      links={[
        { rel: 'stylesheet', href: '/a.css' },
        { rel: 'canonical', href: '/' },
      ]}
    />
  );
  await mount(<HoofdProvider value={createDispatcher({ nonce: 'abc' })}>{tags}</HoofdProvider>);
  expect(values('*', 'nonce')).toEqual(['abc', null, 'abc', 'abc']);
  const { links, styles, scripts } = collect(tags, { nonce: 'abc' });
  expect([...links, ...styles, ...scripts].map(({ nonce }) => nonce)).toEqual([
    'abc',
    undefined,
    'abc',
    'abc',
  ]);
});

test('wrong options are named, and the dispatcher still collects', () => {
  const messages = captureConsole();
  const dispatcher = createDispatcher({ document: window, nonce: 1 });
  renderToString(
    <HoofdProvider value={dispatcher}>
      <Tags title="a" />
    </HoofdProvider>,
  );
  expect(messages()).toEqual([
    expect.stringMatching(/document must be/),
    expect.stringMatching(/nonce must be/),
  ]);
  expect([dispatcher.peek().title, all('*')]).toEqual(['a', []]);
});
