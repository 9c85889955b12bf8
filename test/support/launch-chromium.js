// Plain JavaScript, since the benchmark uses it too.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { chromium } = require('playwright-core');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  const candidates = CHROME_PATH
    ? [CHROME_PATH]
    : PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new Error(
    CHROME_PATH
      ? `CHROME_PATH is ${CHROME_PATH}, but there is no such file.`
      : 'Chromium was not found on PATH. Install it, or set CHROME_PATH to its executable.',
  );
}

exports.launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
