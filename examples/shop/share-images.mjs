// Link previews take no SVG, so this redraws public/art as the PNGs in public/share.
// Run it after changing the artwork: CHROME_PATH=$(which chromium) node examples/shop/share-images.mjs
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const inPublic = (path) => fileURLToPath(new URL(`public/${path}`, import.meta.url));
const hats = readdirSync(inPublic('art')).map((file) => file.replace('.svg', ''));

const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });

async function draw(name, shown) {
  const images = shown.map((hat) => {
    const svg = readFileSync(inPublic(`art/${hat}.svg`), 'base64');
    return `<img src="data:image/svg+xml;base64,${svg}">`;
  });
  await page.setContent(`
    <style>
      body { margin: 0; height: 630px; display: grid; grid: auto-flow 1fr / repeat(${Math.min(shown.length, 3)}, 1fr) }
      img { width: 100%; height: 100%; min-height: 0; object-fit: cover }
    </style>
    ${images.join('')}`);
  await page.screenshot({ path: inPublic(`share/${name}.png`) });
}

for (const hat of hats) await draw(hat, [hat]);
await draw('shop', hats);
await browser.close();
