// Generated configs go through Next.js's own resolver and element writer, and are compared with seo().
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createDispatcher } from 'kruin';
import { mergeSeo, seo, toNextMetadata } from 'kruin/seo';
import { renderHead } from 'kruin/server';
import { transformSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { bySubject, configs, elementsIn, extras } from '../seo/generated';
import { ROOT, run, scratchFolder, writeFiles } from '../support/run';

// Next.js's bundler supplies this module.
jest.mock('server-only', () => ({}), { virtual: true });

const folder = scratchFolder();
const load = (path) => jest.requireActual(join(folder, 'node_modules', path));

beforeAll(() => {
  const example = join(ROOT, 'examples/next/app-router/package.json');
  const { kruin: _, ...dependencies } = JSON.parse(readFileSync(example, 'utf8')).dependencies;
  writeFiles(folder, { 'package.json': { dependencies } });
  run(folder, 'npm', 'install', '--omit=optional', '--ignore-scripts', '--prefer-offline');
}, 10 * 60_000);

/** The head of a page one folder below the root layout. `files` is the page's file-based metadata. */
async function nextHead(layout, page, files = null) {
  const resolver = load('next/dist/lib/metadata/resolve-metadata');
  const { createMetadataElements } = load('next/dist/lib/metadata/metadata-elements');
  const segments = [
    [layout && toNextMetadata(layout), null],
    [null, null],
    [toNextMetadata(page), files],
  ];
  const context = { trailingSlash: false, isStaticMetadataRouteFile: false };
  const resolved = await resolver.accumulateMetadata(
    '/a',
    segments,
    Promise.resolve('/a'),
    context,
  );
  const elements = createMetadataElements(resolver.createSelectedMetadata(resolved));
  // After icons comes a component that is only a marker for streams.
  const tags = elements.filter(({ type }) => typeof type === 'string');
  return elementsIn(load('react-dom/server').renderToStaticMarkup(tags));
}

function seoHead(config) {
  const dispatcher = createDispatcher();
  dispatcher.add(seo(config));
  return elementsIn(renderHead(dispatcher.toStatic()).head);
}

const sorted = (elements) =>
  elements.map((element) => JSON.stringify(element, Object.keys(element).sort())).sort();

/** Evens out spellings that mean the same, and Next.js's `name` for a `property` in `other`. */
function comparable(elements) {
  const respelled = elements.flatMap(({ name, property, ...element }) => {
    if (element.tag !== 'meta') return element;
    const subject = (name ?? property).toLowerCase();
    let { content } = element;
    if (subject === 'keywords') content = content.replaceAll(', ', ',');
    if (subject === 'format-detection')
      content = content.replace(/\w+=yes(, )?/g, '').replace(/, $/, '');
    if (subject.endsWith('status-bar-style') && content === 'default') return [];
    return content ? { name: subject, content } : [];
  });
  const subjects = bySubject(respelled);
  // The order of these says nothing, and neither does that of one image's details.
  for (const rel of ['alternate', 'author', 'icon']) subjects[rel] &&= sorted(subjects[rel]);
  let image = 0;
  subjects['og:image'] &&= sorted(
    subjects['og:image'].map((meta) => ({
      ...meta,
      image: meta.name === 'og:image' ? ++image : image,
    })),
  );
  return subjects;
}

/** What Next.js adds of its own accord to a page that has any Open Graph or Twitter field. */
const FILLED_IN = /^(og:(title|description)|twitter:(title|description|card))$/;

function expectSameHead(fromNext, config) {
  const [actual, expected] = [fromNext, seoHead(config)].map(comparable);
  for (const name in actual) if (FILLED_IN.test(name) && !expected[name]) delete actual[name];
  expect(actual).toEqual(expected);
}

const contents = (elements, subject) =>
  bySubject(elements)[subject]?.map(({ content, href, text }) => content ?? href ?? text);

test('a page has the head that seo() gives', () =>
  fc.assert(
    fc.asyncProperty(configs(extras), async (page) =>
      expectSameHead(await nextHead(null, page), page),
    ),
    { seed: 1, numRuns: 300 },
  ));

test('so has a page that is merged with its layout', () =>
  fc.assert(
    fc.asyncProperty(configs(), configs(extras), async (site, own) => {
      const page = mergeSeo(site, own);
      expectSameHead(await nextHead(site, page), page);
    }),
    { seed: 2, numRuns: 300 },
  ));

test.each([
  [{}, 'summary_large_image'],
  [{ twitter: { card: 'summary' } }, 'summary'],
])('an opengraph-image file with %j gives the card %s', async (config, card) => {
  const site = { siteUrl: 'https://example.com', title: 'Shop', twitter: { title: 'Shop!' } };
  const files = { openGraph: [{ url: '/opengraph-image.png', width: 1200, height: 630 }] };
  const head = await nextHead(site, { title: 'Boots', ...config }, files);
  expect(contents(head, 'twitter:card')).toEqual([card]);
  expect(contents(head, 'twitter:title')).toEqual(['Boots']);
  expect(contents(head, 'twitter:image')).toEqual(['https://example.com/opengraph-image.png']);
});

test("a page's rules for Googlebot alone do not lift the layout's noindex", async () => {
  const head = await nextHead({ robots: 'noindex' }, { robots: { googleBot: 'nosnippet' } });
  expect(contents(head, 'robots')).toEqual(['noindex']);
  expect(contents(head, 'googlebot')).toEqual(['nosnippet']);
});

test("the manual's sitemap sample gives well-formed XML with the addresses intact", () => {
  const manual = readFileSync(join(ROOT, 'docs/seo.md'), 'utf8');
  const sample = manual.split(/```(?:ts)?/).find((block) => block.includes('function sitemap'));
  const url = 'https://example.com/a?b=1&c=2';
  const dispatcher = createDispatcher();
  dispatcher.add(
    seo({ canonical: url, openGraph: { images: url }, alternates: { languages: { en: url } } }),
  );
  const module = { exports: {} };
  const { code } = transformSync(sample, { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', 'heads', code)(module, require, [dispatcher.toStatic()]);
  const { resolveRouteData } = load('next/dist/build/webpack/loaders/metadata/resolve-route-data');
  const xml = resolveRouteData(module.exports.default(), 'sitemap');
  const { document } = new JSDOM(xml, { contentType: 'application/xml' }).window;
  const first = (name) => document.getElementsByTagName(name)[0];
  expect(first('loc').textContent).toBe(url);
  expect(first('image:loc').textContent).toBe(url);
  expect(first('xhtml:link').getAttribute('href')).toBe(url);
});
