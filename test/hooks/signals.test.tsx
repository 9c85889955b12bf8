import { h } from '#ui';
import { useHead } from 'kruin';
import { captureConsole, html, mount } from '../support/head';

/** The public side of a signal of @preact/signals. Reading `value` would subscribe the component. */
class Signal {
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
  expect(html()).toBe('');
});
