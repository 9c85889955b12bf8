// Suspense on every framework. Under Preact it comes from preact/compat, which patches the core.
import { act, h, reactMajor, Suspense as ReactSuspense } from '#ui';
import { mount, Tags } from '../support/head';

const Suspense = reactMajor ? ReactSuspense : jest.requireActual('preact/compat').Suspense;
const settle = () => new Promise((resolve) => setTimeout(resolve));

function createData() {
  let resolve;
  const data = { promise: new Promise((given) => (resolve = given)) };
  data.arrive = async () => {
    data.promise = undefined;
    if (reactMajor === 16) resolve();
    else await act(async () => resolve());
    await settle();
  };
  return data;
}

function Content({ data }) {
  if (data?.promise) throw data.promise;
  return <Tags title="Page" />;
}

const app = (content) => (
  <Tags title="Layout">
    {content && (
      <Suspense fallback={<p />}>
        <Tags title="Section" lang="nl">
          {content}
        </Tags>
      </Suspense>
    )}
  </Tags>
);
const state = () => [document.title, document.documentElement.lang];

test.each(['at first', 'again'])(
  'content that suspends %s shows once it resolves',
  async (when) => {
    const data = createData();
    const view = await mount(app(when === 'again' && <Content />));
    await view.rerender(app(<Content data={data} />));
    await settle();
    await data.arrive();
    await view.rerender(app(<Content data={data} />));
    expect(state()).toEqual(['Page', 'nl']);
    await view.rerender(app(null));
    expect(state()).toEqual(['Layout', '']);
  },
);

test('content that unmounts while suspended leaves nothing behind', async () => {
  const view = await mount(app(<Content />));
  await view.rerender(app(<Content data={createData()} />));
  await settle();
  await view.rerender(app(null));
  await settle();
  expect(state()).toEqual(['Layout', '']);
});
