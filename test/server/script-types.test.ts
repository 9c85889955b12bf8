import { createDispatcher } from 'kruin';
import { createHeadStream } from 'kruin/server';
import { openLatePage } from './late-page';

async function inlineScriptWaitsFor(attributes) {
  const dispatcher = createDispatcher();
  const stream = createHeadStream(dispatcher, { template: '<div id=root></div>' });
  const page = new Response(stream.readable).text();
  const writer = stream.writable.getWriter();
  await writer.write('<p>Shell</p>');
  dispatcher.add({ scripts: [{ src: '/a.js', ...attributes }, { text: 'hasRun = true' }] });
  await writer.close();
  return !openLatePage(await page).hasRun;
}

test.each([
  {},
  { type: '' },
  { type: 'module' },
  { type: 'module', noModule: true },
  { type: ' Text/JavaScript\n' },
  { type: 'application/x-ecmascript' },
  { type: 'text/javascript1.5' },
  { type: 'text/jscript' },
  { type: 'text/livescript' },
])('a late inline script waits for a script with %j', async (attributes) => {
  expect(await inlineScriptWaitsFor(attributes)).toBe(true);
});

test.each([
  { type: 'javascript/blocked' },
  { type: 'javascript' },
  { type: 'text/javascript; charset=utf-8' },
  { type: 'text/javascript1.6' },
  { type: ' ' },
  { type: ' module ' },
  { noModule: true },
])('a late inline script does not wait for %j, which never loads', async (attributes) => {
  expect(await inlineScriptWaitsFor(attributes)).toBe(false);
});
