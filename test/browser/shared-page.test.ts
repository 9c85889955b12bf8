// Pages in which other code has a hand: a link's own `onload`, a dialog, a prerenderer, a static
// host and a translator.
import { until } from '../support/browsers';
import { withChromium } from '../support/chromium';
import { bundle, frameworks, load, withSite } from '../support/site';

const openPage = withChromium();
const site = withSite();

const [STYLED, PLAIN] = ['rgb(1, 1, 1)', 'rgb(0, 0, 0)'];

const TEMPLATE = `<!doctype html><html lang="en"><head><title>Shop</title><meta name="description" content="Default"></head>
  <body style="margin: 3px"><p>Text</p><div id="root"></div><script src="/app.js"></script></body></html>`;

const LAYOUT = { titleTemplate: '%s | Shop' };
const HELP = { layout: LAYOUT, help: { title: 'Help' } };
const BOOTS = {
  layout: LAYOUT,
  boots: {
    title: 'Boots',
    metas: [
      { name: 'description', content: 'Warm' },
      { name: 'robots', content: 'noindex' },
    ],
    links: [
      { rel: 'canonical', href: '/boots' },
      { rel: 'stylesheet', href: '/page.css' },
    ],
    scripts: { text: 'window.runs = (window.runs ?? 0) + 1' },
    bodyAttributes: { class: 'product' },
  },
};

const HELP_HEAD = { titles: ['Help | Shop'], metas: ['Default'], links: [], classes: '' };
const BOOTS_HEAD = {
  titles: ['Boots | Shop'],
  metas: ['Warm', 'noindex'],
  links: ['/boots', '/page.css'],
  classes: 'product',
};

const readHead = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    return {
      titles: all('title').map(({ textContent }) => textContent),
      metas: all('meta[name]').map(({ content }) => content),
      links: all('link').map((link) => link.getAttribute('href')),
      classes: document.body.className,
    };
  });

const show = (page, inputs) => page.evaluate((given) => window.show(given), inputs);
const hydrate = (page, inputs) => page.evaluate((given) => window.hydrate(given), inputs);
const colorOf = (page) => page.$eval('p', (p) => getComputedStyle(p).color);
const untilStyled = (page) =>
  until(page, `getComputedStyle(document.querySelector('p')).color === '${STYLED}'`);

describe.each(frameworks)('%s', (framework) => {
  let playground, renderInputs;
  beforeAll(() => {
    playground = bundle(framework, 'playground.jsx', 'browser');
    ({ renderInputs } = load(framework, 'server.jsx'));
  });

  async function visit(path, html) {
    site.routes = { [path]: html, '/app.js': playground, '/page.css': `p { color: ${STYLED} }` };
    const page = await openPage();
    await page.goto(site.url + path);
    return page;
  }

  const byMedia = { rel: 'stylesheet', media: 'print', onload: "this.media='all'" };
  const byRel = { rel: 'preload', as: 'style', onload: "this.onload=null;this.rel='stylesheet'" };

  test.each([
    ['its media', byMedia],
    ['its media, with a key', { ...byMedia, key: 'late' }],
    ['its rel', byRel],
    ['its rel, with a key', { ...byRel, key: 'late' }],
  ])('a stylesheet that switches itself on by %s stays on, and leaves', async (_name, link) => {
    const inputs = (title) => ({ page: { title, links: { ...link, href: '/page.css' } } });
    const page = await visit('/', renderInputs(inputs('First'), TEMPLATE));
    const read = async () => [await colorOf(page), (await readHead(page)).links];

    for (const mount of [hydrate, show]) {
      if (mount === hydrate) await untilStyled(page);
      await mount(page, inputs('First'));
      if (mount === show) await untilStyled(page);
      await show(page, inputs('Second'));
      expect(await read()).toEqual([STYLED, ['/page.css']]);
      await show(page, {});
      expect(await read()).toEqual([PLAIN, []]);
    }
  });

  test('the style of the body lives beside the template’s and a scroll lock', async () => {
    const page = await visit('/', TEMPLATE);
    const theme = (color) => show(page, { page: { bodyAttributes: { style: `color: ${color}` } } });
    const setOverflow = (value) =>
      page.$eval('body', (body, overflow) => (body.style.overflow = overflow), value);
    const read = () =>
      page.$eval('body', (body) => {
        const { margin, color, overflow } = getComputedStyle(body);
        return [margin, color, overflow];
      });

    await setOverflow('hidden');
    await theme('red');
    await theme(STYLED);
    expect(await read()).toEqual(['3px', STYLED, 'hidden']);
    await setOverflow('');
    await show(page, {});
    expect(await read()).toEqual(['3px', PLAIN, 'visible']);
  });

  test.each([
    ['renders', show],
    ['hydrates', hydrate],
  ])(
    'the tags in a saved copy of the DOM leave with their page, if the app %s',
    async (_, mount) => {
      const prerenderer = await visit('/boots', TEMPLATE);
      await show(prerenderer, BOOTS);
      const page = await visit('/boots', await prerenderer.content());
      await mount(page, BOOTS);
      expect([await readHead(page), await colorOf(page)]).toEqual([BOOTS_HEAD, STYLED]);
      await show(page, HELP);
      expect([await readHead(page), await colorOf(page)]).toEqual([HELP_HEAD, PLAIN]);
      expect([await page.evaluate('runs'), page.problems]).toEqual([1, []]);
    },
  );

  test.each([
    // Only React can tell that it is not hydrating.
    ...(framework.startsWith('react') ? [['renders', show, undefined]] : []),
    ['renders, with a stated path', show, '/boots'],
    ['hydrates, with a stated path', hydrate, '/boots'],
  ])('a file served for another address loses its tags, if the app %s', async (_, mount, path) => {
    const page = await visit('/help', renderInputs(BOOTS, TEMPLATE, { path }));
    expect(await readHead(page)).toEqual(BOOTS_HEAD);
    await mount(page, HELP);
    expect([await readHead(page), await colorOf(page)]).toEqual([HELP_HEAD, PLAIN]);
  });

  test('a file served for its own path keeps its tags for a page that is still to come', async () => {
    const page = await visit('/boots/', renderInputs(BOOTS, TEMPLATE, { path: '/boots' }));
    await hydrate(page, { layout: LAYOUT });
    expect(await readHead(page)).toEqual(BOOTS_HEAD);
  });

  test('a translator’s language and class stay, and its title until the next one', async () => {
    const page = await visit('/', TEMPLATE);
    const open = (title, name, content) =>
      show(page, {
        layout: { lang: 'nl', metas: { name: 'description', content } },
        [name]: { title, htmlAttributes: { class: name } },
      });
    const read = () =>
      page.$eval('html', ({ lang, classList }) => [document.title, lang, [...classList].sort()]);

    await open('Laarzen', 'boots', 'Eerst');
    await page.$eval('html', (html) => {
      html.lang = 'de';
      html.classList.add('translated-ltr');
      html.querySelector('title').replaceChildren('Stiefel');
    });
    await open('Laarzen', 'boots', 'Daarna');
    expect(await read()).toEqual(['Stiefel', 'de', ['boots', 'translated-ltr']]);
    await page.$eval('title', (title) => {
      title.appendChild(document.createElement('font')).append(title.firstChild);
    });
    await open('Hulp', 'help', 'Daarna');
    expect(await read()).toEqual(['Hulp', 'de', ['help', 'translated-ltr']]);
    expect([(await readHead(page)).titles, page.problems]).toEqual([['Hulp'], []]);
  });
});
