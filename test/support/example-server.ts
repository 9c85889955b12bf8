// Running an example as `npm start` does, and reading its head with and without a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parsePage } from './parse';

/** Headless Chromium and Node's fetch both count as crawlers, so a test has to say it is not one. */
export const PERSON =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

/** Starts an example on a free port, and resolves when it has printed its address. */
export async function startExample(name, env = {}) {
  const child = spawn(process.execPath, [join(__dirname, '../../examples', name, 'start.mjs')], {
    env: { ...process.env, NODE_ENV: 'development', SITE_URL: '', PORT: '0', ...env },
  });
  const closed = once(child, 'close');
  const server = {
    url: '',
    stdout: '',
    stderr: '',
    async stop() {
      child.kill();
      await closed;
    },
  };
  child.stderr.on('data', (chunk) => (server.stderr += chunk));
  server.url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const address = /(http:\S+)\n/.exec((server.stdout += chunk));
      if (address) resolve(address[1]);
    });
    closed.then(() => reject(new Error(`The example stopped:\n${server.stderr}`)), reject);
  });
  return server;
}

/** One server for a test file. Whatever it logs as an error fails the test that caused it. */
export function withExample(name) {
  const example = { url: '' };
  let server;
  beforeAll(async () => {
    server = await startExample(name);
    example.url = server.url;
  });
  afterEach(() => {
    const { stderr } = server;
    server.stderr = '';
    expect(stderr).toBe('');
  });
  afterAll(() => server?.stop());
  return example;
}

/** `lang` and the head's tags, in a form that is equal whatever their order, marks and nonces. */
function summarize(html) {
  const page = parsePage(html);
  const tags = page.head.map(({ nonce: _, ...tag }) => JSON.stringify(Object.entries(tag).sort()));
  return { lang: page.html.lang, tags: tags.sort() };
}

/** Checks that the browser's head is the one that a crawler gets for the same address. */
export async function expectServedHead(page) {
  const shown = summarize(await page.content());
  const response = await fetch(page.url(), { headers: { 'User-Agent': 'Googlebot' } });
  expect(shown).toEqual(summarize(await response.text()));
}

/**
 * Records what scripts do to the head and to `<html>` of the next document. The parser has
 * finished the head when the body appears. Returns the function that takes the records so far.
 */
export async function watchHead(page) {
  await page.addInitScript(() => {
    window.headChanges = [];
    const recorder = new MutationObserver((records) => {
      for (const { type, target, attributeName } of records) {
        const change = `${type} ${target.nodeName} ${attributeName ?? ''}`;
        window.headChanges.push({ change, title: document.title });
      }
    });
    new MutationObserver((_, waiter) => {
      if (!document.body) return;
      waiter.disconnect();
      const everything = { subtree: true, childList: true, attributes: true, characterData: true };
      recorder.observe(document.head, everything);
      recorder.observe(document.documentElement, { attributes: true });
    }).observe(document, { subtree: true, childList: true });
  });
  return () => page.evaluate(() => window.headChanges.splice(0));
}
