// How kruin lives beside the tags that React 19 hoists itself.
import { Fragment, h, render, renderToString } from '#ui';
import { renderHead } from 'kruin/server';
import { collect, html, mount, Tags, values } from '../support/head';
import { readPage } from './read-page';

const native = <meta name="description" content="React" />;
const hook = <Tags metas={{ name: 'description', content: 'Hook' }} />;

test("React's tags of another identity are left alone", async () => {
  const view = await mount(
    <>
      {native}
      <Tags title="Boots" />
    </>,
  );
  await view.rerender(
    <>
      {native}
      {null}
    </>,
  );
  expect(html()).toBe('<meta name="description" content="React">');
});

test("a hook takes React's element over, and gives it back", async () => {
  const view = await mount(
    <>
      {native}
      {hook}
    </>,
  );
  expect(values('meta')).toEqual(['Hook']);
  await view.rerender(
    <>
      {native}
      {null}
    </>,
  );
  expect(values('meta')).toEqual(['React']);
  await view.unmount();
  expect(html()).toBe('');
});

test('a tag that React adds later gives way to the tag of a hook', async () => {
  render(hook);
  await Promise.resolve();
  render(native);
  await new Promise((resolve) => setTimeout(resolve));
  expect(values('meta')).toEqual(['Hook']);
});

test("a server's data knows nothing of React's tags", () => {
  expect(readPage(renderToString(native))).toEqual(['meta content=React name=description']);
  expect(renderHead(collect(native)).head).toBe('');
});
