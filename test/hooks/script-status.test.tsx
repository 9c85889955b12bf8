// jsdom loads no scripts, so these tests fire the events.
import { Fragment, h, reactMajor, renderToString } from '#ui';
import { createDispatcher, HoofdProvider, useScriptStatus } from 'kruin';
import {
  all,
  captureConsole,
  collect,
  describeModes,
  mount,
  serve,
  Tags,
  uniqueSrc,
  update,
} from '../support/head';

const fire = (type) => update(() => all('script').pop().dispatchEvent(new Event(type)));
const statuses = () => [...document.querySelectorAll('output')].map((output) => output.textContent);

/** Preact renders a change of state a microtask or two after the write that caused it. */
const shown = async () => {
  await new Promise((resolve) => setTimeout(resolve));
  return statuses();
};

describeModes('useScriptStatus', () => {
  let rendered;
  let printed;
  beforeEach(() => {
    rendered = [];
    printed = captureConsole();
  });

  function Status({ script, name = '' }) {
    const status = useScriptStatus(script);
    rendered.push(`${name}${status}`);
    return <output>{status}</output>;
  }

  const users = (script, ...names) => (
    <>
      {names.map((name) => (
        <Status key={name} name={`${name} `} script={script} />
      ))}
    </>
  );

  test('is idle without input, and loads the script once there is one', async () => {
    const onLoad = jest.fn();
    const script = { src: uniqueSrc(), onLoad };
    const view = await mount(<Status script={false} />);
    expect([await shown(), all('script')]).toEqual([['idle'], []]);
    await view.rerender(<Status script={script} />);
    expect(await shown()).toEqual(['loading']);
    await fire('load');
    expect([await shown(), onLoad.mock.calls.length]).toEqual([['ready'], 1]);
    await view.rerender(<Status script={null} />);
    expect([await shown(), all('script'), printed()]).toEqual([['idle'], [], []]);
  });

  test('is the same for a late user, also of a script that another hook loaded', async () => {
    const script = { src: uniqueSrc() };
    const view = await mount(<Tags scripts={script} />);
    await fire('load');
    await view.rerender(users(script, 'a', 'b'));
    expect(await shown()).toEqual(['ready', 'ready']);
    // Elsewhere a first render may be a hydration, and must say what a server says.
    expect(rendered[0]).toBe(reactMajor >= 18 ? 'a ready' : 'a loading');
  });

  test('follows a retry for every user, and the new one never sees the old failure', async () => {
    const script = { src: uniqueSrc() };
    const view = await mount(users(script, 'a', 'b'));
    await fire('error');
    expect(await shown()).toEqual(['error', 'error']);
    await view.rerender(users(script, 'a', 'b', 'new'));
    expect(await shown()).toEqual(['loading', 'loading', 'loading']);
    await fire('load');
    expect(await shown()).toEqual(['ready', 'ready', 'ready']);
    expect(rendered).not.toContain('new error');
  });

  test('tries a failed script again when its condition returns', async () => {
    const script = { src: uniqueSrc() };
    const view = await mount(<Status script={script} />);
    await fire('error');
    await view.rerender(<Status script={false} />);
    await view.rerender(<Status script={script} />);
    expect(await shown()).toEqual(['loading']);
  });

  test('never shows the status of the script before', async () => {
    const view = await mount(<Status script={{ id: 'widget', src: uniqueSrc() }} />);
    await fire('load');
    expect(await shown()).toEqual(['ready']);
    rendered = [];
    await view.rerender(<Status script={{ id: 'widget', src: uniqueSrc() }} />);
    expect([await shown(), [...new Set(rendered)]]).toEqual([['loading'], ['loading']]);
  });

  test('says that inline code is ready once it has had its turn', async () => {
    const app = (
      <>
        <Tags scripts={{ src: uniqueSrc() }} />
        <Status script={{ text: `// ${uniqueSrc()}` }} />
      </>
    );
    await mount(app);
    expect(await shown()).toEqual(['loading']);
    await update(() => all('script[src]')[0].dispatchEvent(new Event('load')));
    expect(await shown()).toEqual(['ready']);
  });

  test('is quiet when the script arrives after its user has left', async () => {
    const view = await mount(<Status script={{ src: uniqueSrc() }} />);
    const [element] = all('script');
    await view.unmount();
    element.dispatchEvent(new Event('load'));
    expect([[...new Set(rendered)], printed()]).toEqual([['loading'], []]);
  });

  test.each([
    ['data', { type: 'application/ld+json', text: '{}' }],
    ['an omitted script', { src: '/omitted.js', omit: true }],
    ['an address that is still to come', { src: undefined }],
  ])('is idle for %s', async (_name, script) => {
    await mount(<Status script={script} />);
    expect(await shown()).toEqual(['idle']);
  });

  test('hydrates as loading, also where the script is ready by then', async () => {
    const script = { src: uniqueSrc() };
    const app = <Status script={script} />;
    expect(collect(app).scripts).toMatchObject([script]);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(
      <HoofdProvider value={createDispatcher({ document: null })}>{app}</HoofdProvider>,
    );
    serve(app);
    await mount(<Tags scripts={script} />);
    await fire('load');
    expect(statuses()).toEqual(['loading']);
    await mount(app, { container, hydrate: true });
    expect([await shown(), printed()]).toEqual([['ready'], []]);
  });
});

test('useScriptStatus says that it takes no list', async () => {
  const printed = captureConsole();
  const Widget = () => useScriptStatus([{ text: '// first' }, { text: '// second' }]);
  await mount(<Widget />);
  expect(printed()).toEqual([expect.stringContaining('useScriptStatus: it takes one script')]);
});
