// jsdom runs inline scripts and loads none, so these tests fire the events. Chromium has the rest.
import { Fragment, h } from '#ui';
import {
  all,
  captureConsole,
  describeModes,
  mount,
  Tags,
  uniqueSrc,
  values,
} from '../support/head';

const fire = (src, type) => all(`script[src="${src}"]`)[0].dispatchEvent(new Event(type));
const logging = (word) => `log.push('${word}') // ${uniqueSrc()}`;

describeModes('scripts', () => {
  let log;
  beforeEach(() => void (log = window.log = []));

  const user = (name, script) => (
    <Tags
      key={name}
      scripts={{
        ...script,
        onLoad: () => log.push(`${name} load`),
        onError: () => log.push(`${name} error`),
      }}
    />
  );

  test('one element serves all users, and each hears of it once, a late one too', async () => {
    const src = uniqueSrc();
    const app = (...names) => <>{names.map((name) => user(name, { src }))}</>;
    const view = await mount(app('a', 'b', 'gone'));
    await view.rerender(app('a', 'b'));
    expect([all('script').length, log]).toEqual([1, []]);
    fire(src, 'load');
    await view.rerender(app('a', 'b', 'late'));
    await view.rerender(app('a', 'late'));
    expect(log).toEqual(['a load', 'b load', 'late load']);
  });

  test('a script twice in one list is one element', async () => {
    const text = logging('ran');
    await mount(<Tags scripts={[{ text }, { text }]} />);
    expect([all('script').length, log]).toEqual([1, ['ran']]);
  });

  test('code runs once through remounts, and changed code is a new script', async () => {
    const [id, first, second] = [uniqueSrc(), logging('first'), logging('second')];
    await (await mount(<Tags scripts={{ id, text: first }} />)).unmount();
    expect(all('script')).toEqual([]);
    const view = await mount(user('a', { id, text: first }));
    await view.rerender(user('a', { id, text: second }));
    expect(log).toEqual(['first', 'a load', 'second', 'a load']);
    expect(all('script').map(({ text }) => text)).toEqual([second]);
  });

  test('a changed src is a new element', async () => {
    const [id, first, second] = [uniqueSrc(), uniqueSrc(), uniqueSrc()];
    const view = await mount(<Tags scripts={{ id, src: first }} />);
    const [element] = all('script');
    await view.rerender(<Tags scripts={{ id, src: second }} />);
    expect(values('script', 'src')).toEqual([second]);
    expect(element.isConnected).toBe(false);
  });

  test('callbacks are the latest, and one that throws stops no other', async () => {
    const messages = captureConsole();
    const src = uniqueSrc();
    const app = (word) => (
      <Tags scripts={{ src, onLoad: () => [].missing.field }}>
        <Tags scripts={{ src, onLoad: () => log.push(word) }} />
      </Tags>
    );
    const view = await mount(app('old'));
    await view.rerender(app('new'));
    fire(src, 'load');
    expect([log, messages().length]).toEqual([['new'], 1]);
  });

  test('a failed script is never reported as loaded, and a later mount tries it again', async () => {
    const src = uniqueSrc();
    const view = await mount(<>{[user('a', { src })]}</>);
    const [failed] = all('script');
    fire(src, 'error');
    await view.rerender(<>{[user('a', { src, defer: true })]}</>);
    expect(all('script')[0]).toBe(failed);
    await view.rerender(<>{[user('a', { src }), user('b', { src })]}</>);
    expect([all('script').length, failed.isConnected]).toEqual([1, false]);
    fire(src, 'load');
    expect(log).toEqual(['a error', 'b load']);
  });

  test('scripts are added in rank order', async () => {
    const [layout, page] = [logging('layout'), logging('page')];
    await mount(
      <Tags scripts={{ text: layout }}>
        <Tags scripts={{ text: page }} />
      </Tags>,
    );
    expect(log).toEqual(['layout', 'page']);
  });

  test('inline code waits for a loading script, unless that one has left', async () => {
    const [layout, page, text] = [uniqueSrc(), uniqueSrc(), logging('ran')];
    const app = (scripts) => (
      <Tags scripts={{ src: layout }}>
        <Tags scripts={scripts} />
      </Tags>
    );
    const view = await mount(app({ src: page }));
    await view.rerender(app({ text }));
    expect(log).toEqual([]);
    fire(layout, 'load');
    expect(log).toEqual(['ran']);
  });

  test.each([undefined, 'data'])('JSON-LD with id %s updates in place', async (id) => {
    const page = (text) => <Tags scripts={{ id, type: 'application/ld+json', text }} />;
    const view = await mount(page('{"a":1}'));
    const [element] = all('script');
    await view.rerender(page('{"a":2}'));
    expect([all('script').length, element.isConnected, element.text]).toEqual([1, true, '{"a":2}']);
  });

  test('a script that the page has already run is not run again', async () => {
    const text = logging('ran');
    document.head.append(Object.assign(document.createElement('script'), { text }));
    await (await mount(user('a', { text }))).unmount();
    await mount(user('b', { text }));
    expect(log).toEqual(['ran', 'a load', 'b load']);
  });
});
