import { h, reactMajor } from '#ui';
import { useTitle } from 'kruin';
import { mount, update } from '../support/head';

/** What prefresh does to a component whose hook calls have changed. Its children stay mounted. */
function hotReload(component) {
  for (const hook of component.__H?.__ ?? []) if (typeof hook.__c === 'function') hook.__c();
  component.__H = { __: [], __h: [] };
  component.forceUpdate();
}

beforeEach(() => void (globalThis.__PREFRESH__ = {}));
afterEach(() => void delete globalThis.__PREFRESH__);

// React's hot reload mounts the children anew.
(reactMajor ? test.skip : test).each([
  ['another hook', ['Shop']],
  ['its first hooks', []],
])('a layout that an edit gives %s stays below its page', async (_name, titlesBefore) => {
  let titles = titlesBefore;
  let layout;
  function Layout({ children }) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- Preact's instance of this component
    layout = this;
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the edit changes the number of hooks
    for (const title of titles) useTitle(title);
    return children;
  }
  const Page = () => (useTitle('Boots'), null);
  const view = await mount(
    <Layout>
      <Page />
    </Layout>,
  );
  titles = ['Shop', 'Edited'];
  await update(() => hotReload(layout));
  expect(document.title).toBe('Boots');
  await view.rerender(<Layout />);
  expect(document.title).toBe('Edited');
});
