// Input that is within the limits but hard on its reader. Each function builds the input at a scale
// of 1 or 10, and returns the work to time.
import { createRequire } from 'node:module';
import { finished } from 'node:stream/promises';
import { createDispatcher, Head, HeadTags, HoofdProvider, safeHead } from '../dist/esm/index.mjs';
import * as seo from '../dist/esm/seo/index.mjs';
import { createTemplate, injectHead, renderHead } from '../dist/esm/server/index.mjs';
import { createHeadStream } from '../dist/esm/server/node.mjs';

// The React that the built kruin finds, which is not this folder's.
const require = createRequire(new URL('../package.json', import.meta.url));
const { createElement: h } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');

const ROOT = '<div id=root></div>';
const SITE = { siteUrl: 'https://shop.example' };

const list = (length, item) => Array.from({ length }, (_, at) => item(at));

/** Gives a reader `piece` over and over, in about `length` characters at a scale of 1. */
const repeating = (length, piece, read) => (scale) => {
  const text = piece.repeat((length * scale) / piece.length);
  return () => read(text);
};

/** Gives a reader a list of `length` items at a scale of 1. */
const listing = (length, item, read) => (scale) => {
  const items = list(length * scale, item);
  return () => read(items);
};

function collect(...inputs) {
  const dispatcher = createDispatcher();
  for (const input of inputs) dispatcher.add(input);
  return dispatcher.toStatic();
}

const render = (...inputs) => renderHead(collect(...inputs));
const meta = (name, content) => collect({ metas: { name, content } });
const noscript = (text) => render({ noscripts: { text } });
const inject = (head) => injectHead(`<head>${head}</head><body>`, { title: 'Page' });
const template = (body) => createTemplate(`<body>${ROOT}${body}`);
const attributes = (count) => list(count, (at) => `a${at}`).join(' ');

/** In chunks of the size that React writes. */
function stream(html, options) {
  const head = createHeadStream(createDispatcher(), options).resume();
  for (let at = 0; at < html.length; at += 2048) head.write(html.slice(at, at + 2048));
  return finished(head.end());
}
const streamHead = (head) => stream(`<html><head>${head}</head><body>`);
const streamBody = (body) => stream(body, { template: ROOT });

function throughHead(child) {
  const dispatcher = createDispatcher();
  renderToStaticMarkup(h(HoofdProvider, { value: dispatcher }, h(Head, null, child)));
  return renderHead(dispatcher.toStatic());
}
const styleInJsx = (style) =>
  renderToStaticMarkup(h(HeadTags, { data: { styles: [{ text: 'a{}', style }] } }));

function readSeo(config) {
  const data = collect(seo.seo({ ...SITE, ...config }));
  seo.toNextMetadata({ ...SITE, ...config });
  seo.toRouteMeta({ ...SITE, ...config });
  return [seo.auditHead(data), seo.sitemapEntry(data)];
}

export const inputs = {
  'title template: spaces': repeating(5000, ' ', (text) =>
    render({ titleTemplate: `a${text}a %s b` }),
  ),
  'title template: separators': repeating(5000, '|-', (text) =>
    render({ titleTemplate: `a${text}a%s` }),
  ),
  'title: brackets': repeating(50_000, '<', (title) => render({ title })),
  'image: details': listing(
    2000,
    (at) => ({ property: `og:image:${at}`, content: 'a' }),
    (metas) => render({ metas }),
  ),
  'image: details from many hooks': listing(
    1000,
    (at) => ({ metas: { property: `og:image:${at}`, content: 'a' } }),
    (hooks) => render({ metas: { property: 'og:image', content: '/a' } }, ...hooks),
  ),
  'hooks: a token from each': listing(
    1000,
    (at) => ({ metas: { name: 'google-site-verification', content: at } }),
    (hooks) => render(...hooks),
  ),
  'hooks: one tag from all': listing(
    4000,
    (at) => ({ title: `${at}` }),
    (hooks) => render(...hooks),
  ),
  'body: classes': listing(
    4000,
    (at) => `c${at}`,
    (names) => render({ bodyAttributes: { class: names.join(' ') } }),
  ),
  'script: end tags': repeating(50_000, '</script', (text) => render({ scripts: { text } })),
  'noscript: open styles': repeating(50_000, '<style>', noscript),
  'noscript: open comments': repeating(50_000, '<!--', noscript),
  'noscript: open quotes': repeating(50_000, `<a b="<a c='`, noscript),
  'noscript: open elements': repeating(50_000, '<b>', noscript),
  'noscript: attributes': repeating(50_000, 'a=b ', (text) => noscript(`<a ${text}`)),
  'noscript: spaces in a tag': repeating(50_000, ' ', (text) => noscript(`<a b${text}`)),

  'safeHead: placeholders': repeating(20_000, '%s', (text) =>
    render(safeHead({ titleTemplate: text, title: '<'.repeat(text.length) })),
  ),
  'safeHead: a long list': listing(
    50_000,
    (at) => ({ name: `a${at}`, content: 'a' }),
    (metas) => render(safeHead({ metas })),
  ),
  'safeHead: long addresses': listing(
    100,
    (at) => ({ rel: 'me', href: `${'a'.repeat(990)}${at}` }),
    (links) => render(safeHead({ links })),
  ),
  'safeHead: nested JSON-LD': repeating(40_000, '[', (text) =>
    render(
      safeHead({ scripts: { type: 'application/ld+json', text: text + ']'.repeat(text.length) } }),
    ),
  ),

  'Head: children': listing(
    2000,
    (at) => h('meta', { key: `k${at}`, name: 'a', content: at }),
    throughHead,
  ),
  'Head: a style in a noscript': repeating(50_000, '</', (css) =>
    throughHead(h('noscript', null, h('style', null, css))),
  ),
  'HeadTags: a long word in a style': repeating(100_000, 'a', styleInJsx),
  'HeadTags: open brackets in a style': repeating(100_000, '(', (text) => styleInJsx(`a:${text}`)),

  'template: elements': repeating(60_000, '<br>', template),
  'template: strays in a table': repeating(45_000, 'a<br>', (text) => template(`<table>${text}`)),
  'template: misnested tags': repeating(50_000, '<br>a', (text) => template(`<b><p>${text}</b>`)),
  'template: body tags': listing(
    10_000,
    (at) => `<body a${at}>`,
    (tags) => template(tags.join('')),
  ),
  'template: attributes': repeating(100_000, `<br ${attributes(500)}>`, template),
  'template: accents': repeating(50_000, 'ÃÃ®é', template),
  'template: markers in tags': repeating(150_000, '<br a=%a%>', (text) =>
    createTemplate(`<body>${text}%a%`, { outlet: '%a%' }),
  ),
  'injectHead: metas': listing(
    4000,
    (at) => `<meta name=a${at}>`,
    (tags) => inject(tags.join('')),
  ),
  'injectHead: nesting before <body>': repeating(25_000, '<div>', (text) => inject(`<img>${text}`)),
  'injectHead: one tag’s attributes': (scale) => () => inject(`<meta ${attributes(5000 * scale)}>`),
  'injectHead: reopened tags': repeating(40_000, '<p>a', (text) =>
    inject(`<p>${list(400, (at) => `<b a=${at}>`).join('')}${text}`),
  ),

  'stream: a style in the head': repeating(400_000, '.a>.b{top:0}', (css) =>
    streamHead(`<style>${css}</style>`),
  ),
  'stream: a comment in the head': repeating(400_000, '<body>', (text) =>
    streamHead(`<!--${text}-->`),
  ),
  'stream: stray end tags': repeating(100_000, '<b></i>', streamBody),
  'stream: a tag without end': repeating(400_000, ' a= ', (text) => streamBody(`<a${text}`)),
  'stream: scripts': repeating(400_000, '<script></script>', streamBody),

  'audit: spaces in robots': repeating(5000, ' ', (text) =>
    seo.auditHead(meta('robots', `a${text}b`)),
  ),
  'audit: rules in robots': repeating(20_000, 'a:1,', (text) =>
    seo.auditHead(meta('robots', text)),
  ),
  'audit: JSON-LD': listing(
    2000,
    (at) => ({ '@type': 'Product', name: `${at}` }),
    (items) =>
      seo.auditHead(
        collect({
          scripts: { type: 'application/ld+json', text: JSON.stringify({ '@graph': items }) },
        }),
      ),
  ),
  'seo: spaces in texts': repeating(5000, ' ', (text) =>
    readSeo({ title: `a${text}b`, description: `a${text}b` }),
  ),
  'seo: slashes in a canonical': repeating(5000, '/', (text) =>
    readSeo({ canonical: `/a${text}b` }),
  ),
  'seo: parameters in a canonical': listing(
    1000,
    (at) => `utm_${at}=a`,
    (pairs) => readSeo({ canonical: `/?${pairs.join('&')}` }),
  ),
  'seo: extra metas': listing(
    1000,
    (at) => ({ name: `a${at}`, content: 'a' }),
    (metas) => readSeo({ metas }),
  ),
  'robotsTxt: paths': listing(
    5000,
    (at) => `/é${at}*`,
    (disallow) => seo.robotsTxt({ rules: [{ userAgent: '*', disallow }] }),
  ),
};
