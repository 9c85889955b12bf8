// The shop as a client without JavaScript sees it.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { auditHead } from 'kruin/seo';
import robotsParser from 'robots-parser';
import { parseSitemap } from 'sitemap';
import { pathOf, products } from '../../examples/shop/app/catalogue';
import { PERSON, startExample, withExample } from '../support/example-server';
import { parsePage } from '../support/parse';

const CURL = 'curl/8.5.0';
const SLOW = '/products/gala-top-hat';

const shop = withExample('shop');

const request = (path, agent = CURL) =>
  fetch(path.startsWith('/') ? shop.url + path : path, { headers: { 'User-Agent': agent } });

/** A page's head in the shape of `toStatic()`, read back from its HTML. */
function readHead(html) {
  const page = parsePage(html);
  const all = (name) => page.head.filter(({ tag }) => tag === name);
  const [titles, metas, links, scripts] = ['title', 'meta', 'link', 'script'].map(all);
  return {
    data: { title: titles[0]?.text, metas, links, scripts },
    lang: page.html.lang,
    titles: titles.map(({ text }) => text),
    canonicals: links.filter(({ rel }) => rel === 'canonical').map(({ href }) => href),
    meta: (name) => metas.filter((m) => (m.name ?? m.property) === name).map((m) => m.content),
  };
}

async function get(path, agent = CURL) {
  const response = await request(path, agent);
  const html = await response.text();
  return { status: response.status, headers: response.headers, html, ...readHead(html) };
}

const productPages = products.flatMap((product) => [
  { path: pathOf(product), lang: 'en', ...product.en },
  { path: `/nl${pathOf(product)}`, lang: 'nl', ...product.nl },
]);

describe('product pages', () => {
  const fastPages = productPages.filter(({ path }) => !path.endsWith(SLOW));

  test.each([
    ['curl', CURL, productPages],
    ['a person', PERSON, fastPages],
  ])('give %s their own tags once each, when all are asked at once', async (_, agent, pages) => {
    const responses = await Promise.all(pages.map(({ path }) => get(path, agent)));
    responses.forEach((page, at) => {
      const { path, lang, name, description } = pages[at];
      expect(page).toMatchObject({
        status: 200,
        lang,
        titles: [`${name} | Crown & Brim`],
        canonicals: [shop.url + path],
      });
      expect(page.meta('description')).toEqual([description]);
      expect(page.meta('og:title')).toEqual([name]);
      expect(page.html.match(/<title|name="description"|rel="canonical"/g)).toHaveLength(3);
      expect(page.html).not.toContain('undefined');
    });
  });

  test('keep tracking parameters and a trailing slash out of the canonical', async () => {
    const page = await get('/products/field-cap/?utm_source=newsletter');
    expect(page.canonicals).toEqual([`${shop.url}/products/field-cap`]);
  });
});

describe('the slow product', () => {
  test('reaches a person as a shell, with its tags in a later chunk', async () => {
    let shell = '';
    let rest = '';
    for await (const text of (await request(SLOW, PERSON)).body.pipeThrough(
      new TextDecoderStream(),
    )) {
      if (shell.includes('</footer>')) rest += text;
      else shell += text;
    }
    expect(readHead(shell).titles).toEqual(['Crown & Brim: Hats for every head']);
    expect(shell).toContain('Asking the workshop');
    expect(shell).not.toContain('Gala Top Hat');
    expect(rest).toContain('<h1>Gala Top Hat</h1>');
    expect(rest).toContain('Gala Top Hat | Crown & Brim');
  });

  test('reaches a crawler finished, with nothing left to a script', async () => {
    const { titles, html } = await get(SLOW, 'facebookexternalhit/1.1');
    expect(titles).toEqual(['Gala Top Hat | Crown & Brim']);
    expect(html).not.toContain('Asking the workshop');
    expect(html.split('</head>')[1]).not.toContain('Gala Top Hat | ');
  });

  test('can be left halfway', async () => {
    await (await request(SLOW, PERSON)).body.cancel();
    expect((await get(SLOW)).status).toBe(200);
  });
});

test('each response has a nonce of its own, on every script', async () => {
  const nonces = (await Promise.all([get(SLOW, PERSON), get(SLOW)])).map(({ headers, html }) => {
    const [, nonce] = /'nonce-(.+?)'/.exec(headers.get('Content-Security-Policy'));
    const found = html.match(/<script[^>]*>/g).map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]);
    expect(new Set(found)).toEqual(new Set([nonce]));
    return nonce;
  });
  expect(nonces[0]).not.toBe(nonces[1]);
});

test.each([
  ['/lost-hat', 'Page not found'],
  ['/products/lost-hat', 'Page not found'],
  ['/nlx', 'Page not found'],
  ['/NL/care', 'Page not found'],
  ['//lost-hat', 'Page not found'],
  ['/nl/lost-hat', 'Pagina niet gevonden'],
])('%s is a 404 with noindex and no canonical', async (path, title) => {
  for (const agent of [CURL, PERSON]) {
    const page = await get(path, agent);
    expect(page).toMatchObject({
      status: 404,
      titles: [`${title} | Crown & Brim`],
      canonicals: [],
    });
    expect(page.meta('robots')).toEqual(['noindex']);
  }
});

test('a backslash in the address is a 404 too', async () => {
  // fetch would turn it into a slash.
  const [response] = await once(httpGet(shop.url, { path: '/\\lost-hat' }), 'response');
  expect(response.resume().statusCode).toBe(404);
});

describe('a crawl from robots.txt and the sitemap', () => {
  let robots;
  let pages;
  beforeAll(async () => {
    robots = robotsParser(`${shop.url}/robots.txt`, await (await request('/robots.txt')).text());
    const xml = await (await request(robots.getSitemaps()[0])).text();
    const entries = await parseSitemap(Readable.from([xml]));
    pages = await Promise.all(entries.map(async (entry) => ({ entry, ...(await get(entry.url)) })));
  });

  test('finds every page but the bag, which says noindex', async () => {
    const paths = ['/', '/nl', '/care', '/nl/care', ...productPages.map(({ path }) => path)];
    expect(pages.map(({ entry }) => entry.url).sort()).toEqual(
      paths.map((path) => shop.url + path).sort(),
    );
    expect((await get('/bag')).meta('robots')).toEqual(['noindex']);
  });

  test('finds nothing for the audit to report', () => {
    for (const { entry, status, canonicals, data } of pages) {
      expect([entry.url, status, auditHead(data)]).toEqual([entry.url, 200, []]);
      expect(canonicals).toEqual([entry.url]);
      expect(robots.isAllowed(entry.url, 'Googlebot')).toBe(true);
    }
  });

  test('finds hreflang links that lead to that language, and back', () => {
    for (const { entry } of pages) {
      expect(entry.links.map(({ lang }) => lang)).toEqual(['en', 'nl', 'x-default']);
      for (const { lang, url } of entry.links) {
        const other = pages.find((page) => page.entry.url === url);
        expect(other.lang).toBe(lang === 'x-default' ? 'en' : lang);
        expect(other.entry.links).toEqual(entry.links);
      }
    }
  });

  test('finds share images that are PNGs of the stated size', async () => {
    for (const { entry, meta } of pages) {
      expect(entry.img.map(({ url }) => url)).toEqual(meta('og:image'));
      const png = Buffer.from(await (await request(meta('og:image')[0])).arrayBuffer());
      expect(png.toString('latin1', 1, 4)).toBe('PNG');
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(
        `${meta('og:image:width')}x${meta('og:image:height')}`,
      );
    }
  });
});

describe('starting', () => {
  test('on a taken port gives a second shop, which leaves the first alone', async () => {
    const { port } = new URL(shop.url);
    const second = await startExample('shop', { PORT: port, SITE_URL: 'https://shop.example' });
    try {
      expect(second.stdout).toContain(`Port ${port} is taken`);
      expect((await get(`${second.url}/care`)).canonicals).toEqual(['https://shop.example/care']);
    } finally {
      await second.stop();
    }
    expect((await request('/browser.js')).status).toBe(200);
  });

  test.each([
    [{ PORT: 'eighty' }, 'Cannot listen on PORT=eighty'],
    [{ SITE_URL: 'shop.example' }, 'SITE_URL must start with'],
  ])('with %j says what is wrong', async (env, message) => {
    await expect(startExample('shop', env)).rejects.toThrow(message);
  });
});

test('the shop type-checks against the built package', () => {
  const args = [
    require.resolve('typescript/bin/tsc'),
    '-p',
    join(__dirname, '../../examples/shop'),
  ];
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
