// The two ways in docs/migrating.md to start a widget on each visit to a page.
import { buildSync } from 'esbuild';
import { withChromium } from '../support/chromium';
import { ROOT } from '../support/run';
import { withSite } from '../support/site';

const APP = `
  import { useId } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { Helmet } from 'kruin/helmet';

  const listen = (state, { scriptTags = [] }) =>
    scriptTags.forEach((script) => script.addEventListener('load', () => log.push('heard')));
  const pages = {
    listening: () => <Helmet onChangeClientState={listen}><script async src="/widget.js" /></Helmet>,
    rerunning: () => <Helmet><script id={useId()} async src="/widget.js" onLoad={() => log.push('heard')} /></Helmet>,
  };
  const root = createRoot(document.querySelector('div'));
  window.log = [];
  window.visit = (name, Page = pages[name]) => flushSync(() => root.render(Page ? <Page /> : null));`;

const openPage = withChromium();
const site = withSite();

test.each([
  ['listening', ['ran', 'heard', 'heard']],
  ['rerunning', ['ran', 'heard', 'ran', 'heard']],
])('two visits to a page that is %s', async (name, log) => {
  const { outputFiles } = buildSync({
    stdin: { contents: APP, loader: 'jsx', resolveDir: ROOT },
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  site.routes = {
    '/': '<!doctype html><div></div><script src="/app.js"></script>',
    '/app.js': outputFiles[0].text,
    '/widget.js': 'log.push("ran")',
  };
  const page = await openPage();
  await page.goto(site.url);
  for (const visits of [1, 2]) {
    await page.evaluate(`visit('${name}')`);
    await page.waitForFunction(`log.filter((line) => line === 'heard').length >= ${visits}`);
    await page.evaluate('visit()');
  }
  expect([await page.evaluate('log'), page.problems]).toEqual([log, []]);
});
