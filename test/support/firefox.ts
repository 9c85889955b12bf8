// Playwright needs a Firefox of its own making. Puppeteer drives the one that is installed.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';

/** For the scratch profile that each launch makes, so that Firefox talks to the tests alone. */
const PREFERENCES = {
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  // A process for each page would take longer to start than the page's test takes.
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

const { CI, FIREFOX_PATH, PATH = '' } = process.env;

const executablePath = (
  FIREFOX_PATH
    ? [FIREFOX_PATH]
    : PATH.split(delimiter).flatMap((folder) =>
        ['firefox-esr', 'firefox'].map((name) => join(folder, name)),
      )
).find(existsSync);

/** A contributor may do without Firefox. CI may not, nor someone who has asked for it. */
export const skipsFirefox = !executablePath && !CI && !FIREFOX_PATH;

function launchFirefox() {
  if (!executablePath) {
    throw new Error(
      FIREFOX_PATH
        ? `FIREFOX_PATH is ${FIREFOX_PATH}, but there is no such file.`
        : 'Firefox was not found on PATH. Install it, or set FIREFOX_PATH to its executable.',
    );
  }
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: PREFERENCES, timeout: 0 });
}

/** Puppeteer always waits for the whole HTML, which a stream holds back. */
async function startNavigation(page, url) {
  await page.evaluate((address) => void setTimeout(() => location.assign(address)), url);
  // A question fails while one document gives way to the next.
  const hasArrived = () => page.evaluate(() => location.protocol === 'http:').catch(() => false);
  while (!page.isClosed() && !(await hasArrived())) await sleep(10);
}

/** The same as `withChromium`. */
export function withFirefox() {
  let browser;
  const pages = [];
  beforeAll(async () => void (browser = await launchFirefox()));
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
  afterAll(() => browser?.close());

  return async () => {
    const page = await browser.newPage();
    pages.push(page);
    const problems = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type())) problems.push(message.text());
    });
    const goto = page.goto.bind(page);
    return Object.assign(page, {
      problems,
      goto: (url, options) =>
        options?.waitUntil === 'commit' ? startNavigation(page, url) : goto(url, options),
    });
  };
}
