import {
  act,
  Activity,
  cleanup,
  Fragment,
  h,
  lazy,
  reactMajor,
  startTransition,
  Suspense,
  useEffect,
  useState,
} from '#ui';
import { describeModes, html, mount, recordMutations, Tags, update } from '../support/head';

const noindex = { name: 'robots', content: 'noindex' };
const testFrom = (major) => (reactMajor >= major ? test : () => {});

function lazyPage(page) {
  let load;
  const loaded = new Promise((resolve) => (load = () => resolve({ default: () => page })));
  return [lazy(() => loaded), load];
}

describeModes('only committed, visible trees count', () => {
  test('content that suspends again keeps its tags', async () => {
    const [Never] = lazyPage(null);
    const app = (isSuspended) => (
      <Suspense fallback={null}>
        <Tags title="Page" metas={noindex} />
        {isSuspended && <Never />}
      </Suspense>
    );
    const view = await mount(app(false));
    const mutations = recordMutations();
    await view.rerender(app(true));
    expect(mutations()).toEqual([]);
    // React 18 does not tell an unmount of suspended content from StrictMode, so this may take a microtask.
    cleanup();
    await Promise.resolve();
    expect(html()).toBe('');
  });

  testFrom(18)('a tree that has not been shown yet does not count; its fallback does', async () => {
    const [Page, load] = lazyPage(null);
    await mount(
      <Suspense fallback={<Tags title="Loading" />}>
        <Tags title="Page" metas={noindex} />
        <Page />
      </Suspense>,
    );
    expect(html()).toBe('<title>Loading</title>');
    await act(async () => load());
    expect(html()).toBe('<title>Page</title><meta name="robots" content="noindex">');
  });

  testFrom(18)('a pending transition does not count', async () => {
    const [Next, load] = lazyPage(null);
    let navigate;
    function App() {
      const [title, setTitle] = useState('First');
      navigate = () => startTransition(() => setTitle('Second'));
      return <Tags title={title}>{title === 'Second' && <Next />}</Tags>;
    }
    await mount(
      <Suspense fallback={null}>
        <App />
      </Suspense>,
    );
    await update(navigate);
    expect(document.title).toBe('First');
    await act(async () => load());
    expect(document.title).toBe('Second');
  });

  testFrom(19)('a hidden Activity does not count, and keeps its rank', async () => {
    const app = (mode, dialog = null) => (
      <Tags title="Layout">
        <Activity mode={mode}>
          <Tags title="Page" metas={noindex} />
        </Activity>
        {dialog}
      </Tags>
    );
    const view = await mount(app('hidden'));
    expect(html()).toBe('<title>Layout</title>');
    await view.rerender(app('visible'));
    expect(html()).toBe('<title>Page</title><meta name="robots" content="noindex">');
    await view.rerender(app('hidden'));
    expect(html()).toBe('<title>Layout</title>');
    await view.rerender(app('hidden', <Tags title="Dialog" />));
    await view.rerender(app('visible', <Tags title="Dialog" />));
    expect(document.title).toBe('Dialog');
  });

  testFrom(19)('an Activity that hides takes its tags with no other hook about', async () => {
    const app = (mode) => (
      <Activity mode={mode}>
        <Tags metas={noindex} />
      </Activity>
    );
    const view = await mount(app('visible'));
    await view.rerender(app('hidden'));
    expect(html()).toBe('');
  });

  test('the title is current in every effect of the commit', async () => {
    const seen = [];
    function Analytics() {
      useEffect(() => void seen.push(document.title));
      return null;
    }
    const app = (page) => (
      <>
        <Analytics />
        <Tags title="Layout" titleTemplate="%s | Shop">
          {page}
        </Tags>
      </>
    );
    const view = await mount(app(<Tags key="a" title="First" />));
    await view.rerender(app(<Tags key="a" title="Changed" />));
    await view.rerender(app(<Tags key="b" title="Second" />));
    await view.rerender(app(null));
    expect([...new Set(seen)]).toEqual([
      'First | Shop',
      'Changed | Shop',
      'Second | Shop',
      'Layout | Shop',
    ]);
  });
});
