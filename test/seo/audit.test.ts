import { createDispatcher } from 'kruin';
import { auditHead, seo } from 'kruin/seo';
import { dataOf } from '../support/parse';
import { fullConfig } from './types/full-config';

const url = 'https://example.com/a';
const correct = {
  title: 'Boots',
  description: 'Dry feet',
  canonical: url,
  openGraph: { images: `${url}.png` },
};
const audit = (config, input?) => auditHead(dataOf(seo({ ...correct, ...config }), input));
const script = (text) => ({ scripts: { type: 'application/ld+json', text } });
const hreflang = (language) => ({ links: { rel: 'alternate', hreflang: language, href: url } });
const named = (...names) => ({ metas: names.map((name) => ({ name, content: 'x' })) });

test('a correct page has no findings', () => {
  expect(audit({})).toEqual([]);
  expect(audit(fullConfig)).toEqual([]);
  expect(audit({ title: '👢'.repeat(60), robots: { index: true, googleBot: 'noindex' } })).toEqual(
    [],
  );
  expect(
    audit(
      named(
        'twitter:label1',
        'twitter:image0',
        'googlebot-news',
        'csrf-token',
        'title',
      ),
    ),
  ).toEqual([]);
  expect(auditHead(dataOf(seo({ title: 'Cart', robots: 'noindex' })))).toEqual([]);
});

test.each([
  ['error title-missing', { title: null }, null, 'Set title'],
  ['error title-empty', { title: ' ' }, null, 'Give it text'],
  ['warning title-long', { title: 'a'.repeat(61) }, null, '61 characters'],
  ['warning description-missing', { description: null }, null, 'Set description'],
  ['warning description-empty', { description: '' }, null, 'Give it text'],
  ['warning description-long', { description: 'a'.repeat(161) }, null, 'Shorten it to 160'],
  ['warning canonical-missing', { canonical: null }, null, 'Set canonical'],
  ['error canonical-relative', { canonical: '/a' }, null, 'siteUrl'],
  [
    'error canonical-multiple',
    {},
    { links: { rel: 'canonical', href: url, key: 'b' } },
    'Keep one',
  ],
  [
    'warning og-url-mismatch',
    {},
    { metas: { property: 'og:url', content: `${url}/` } },
    `"${url}/"`,
  ],
  ['warning image-missing', { openGraph: null }, null, 'openGraph.images'],
  ['error image-relative', { twitter: { images: '/a.png' } }, null, 'twitter:image "/a.png"'],
  ['error robots-conflict', { robots: 'none, follow' }, null, '"nofollow" and "follow"'],
  ['error robots-conflict', { robots: { index: false, googleBot: 'index' } }, null, 'googlebot'],
  ['error hreflang-malformed', {}, hreflang('en_US'), '"en_US"'],
  ['error hreflang-malformed', {}, hreflang('en-UK'), '"en-GB"'],
  ['error hreflang-relative', { alternates: { languages: { en: '/a' } } }, null, 'siteUrl'],
  ['error hreflang-self', { alternates: { languages: { de: `${url}/de` } } }, null, `Add "${url}"`],
  ['error json-ld-invalid', {}, script('{a:1}'), 'not JSON'],
  ['error json-ld-invalid', {}, script('{"@type":"Thing"}'), '"@context"'],
  ['error json-ld-invalid', { jsonLd: { name: 'A' } }, null, '"@type"'],
  [
    'error json-ld-invalid',
    { jsonLd: { '@type': 'WebPage', dateModified: 'today' } },
    null,
    'dateModified',
  ],
  [
    'error json-ld-required',
    { jsonLd: { '@graph': [{ '@type': ['Product'], name: 'A' }] } },
    null,
    '"offers" or "review"',
  ],
  [
    'error json-ld-required',
    { jsonLd: { '@type': 'Product', name: 'A', offers: { '@type': 'Offer', price: 0 } } },
    null,
    'priceCurrency',
  ],
  [
    'error json-ld-required',
    { jsonLd: { '@type': 'BreadcrumbList', itemListElement: { position: 1, name: 'A' } } },
    null,
    'two items',
  ],
  ['warning meta-misspelt', named('descripton'), null, 'Write "description"'],
  ['warning meta-misspelt', named('og:tilte'), null, 'Write "og:title"'],
  ['warning meta-misspelt', named('og:site-name'), null, 'Write "og:site_name"'],
  ['error preload-as', { links: { rel: 'preload', href: '/a.woff2' } }, null, '/a.woff2'],
])('%s (%#)', (finding, config, input, hint) => {
  const [severity, rule] = finding.split(' ');
  expect(audit(config, input)).toEqual([
    { severity, rule, message: expect.stringContaining(hint) },
  ]);
});

test('says what it takes', () => {
  for (const data of [undefined, createDispatcher({ document: null })]) {
    expect(() => auditHead(data)).toThrow(/auditHead: data must be what toStatic/);
  }
});
