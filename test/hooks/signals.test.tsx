import { h } from '#ui';
import { Head, useHead, useSeo } from 'kruin';
import { captureConsole, html, mount } from '../support/head';

/** The public side of a signal of @preact/signals. Reading `value` would subscribe the component. */
class Signal {
  version = 0;
  get value() {
    throw new Error('The signal was read.');
  }
  peek() {}
}

const signal = new Signal();

test.each([
  ['the input', signal],
  ['title', { title: signal }],
  ['titleTemplate', { titleTemplate: signal }],
  ['bodyAttributes', { bodyAttributes: signal }],
  ['bodyAttributes.class', { bodyAttributes: { class: signal } }],
  ['links[0]', { links: signal }],
  ['metas[0].content', { metas: [{ name: 'description', content: signal }] }],
])('a signal as %s gets a message that says to pass its value', async (field, input) => {
  const printed = captureConsole();
  const Page = () => (useHead(input), null);
  await mount(<Page />);
  expect(printed()).toEqual([`kruin: useHead: ${field} is a signal. Pass its .value instead.`]);
  expect([html(), document.body.getAttributeNames()]).toEqual(['', []]);
});

test.each([
  ['useSeo', () => (useSeo({ title: signal }), null)],
  ['Head', () => <Head children={h('title', { children: signal })} />],
])('%s says so too', async (_name, Page) => {
  const printed = captureConsole();
  await mount(<Page />);
  expect(printed()).toEqual([expect.stringContaining('a signal (pass its .value)')]);
});
