import { h } from '#ui';
import { forgetScripts } from 'kruin/testing';
import { all, mount, Tags, uniqueSrc } from '../support/head';

/** Mounts a script, sends its element an event and unmounts. Returns what its user heard. */
async function visit(src, type) {
  const heard = [];
  const hear = (event) => heard.push(event.type);
  const view = await mount(<Tags scripts={{ src, onLoad: hear, onError: hear }} />);
  all('script')[0].dispatchEvent(new Event(type));
  await view.unmount();
  return heard;
}

test('it may be called before any hook has run', () => {
  expect(forgetScripts).not.toThrow();
});

test('a script that has loaded can fail once it is forgotten, and not before', async () => {
  const src = uniqueSrc();
  expect(await visit(src, 'load')).toEqual(['load']);
  expect(await visit(src, 'error')).toEqual(['load']);
  forgetScripts();
  expect(await visit(src, 'error')).toEqual(['error']);
});

test('inline code runs again once it is forgotten', async () => {
  window.runs = 0;
  const run = async () => (await mount(<Tags scripts={{ text: 'runs++' }} />)).unmount();
  await run();
  await run();
  expect(window.runs).toBe(1);
  forgetScripts();
  await run();
  expect(window.runs).toBe(2);
});
