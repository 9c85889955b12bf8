import fc from 'fast-check';
import { renderHead } from 'kruin/server';
import { parsePage, withoutMarks } from '../support/parse';

const render = (text) => withoutMarks(renderHead({ noscripts: [{ text }] }).head);

test.each([
  '<style>@media (width<600px){.menu{display:block}}</style>',
  '<STYLE media="print">a::before{content:"<b>"}</Style >',
  `<style>a{background:url("data:image/svg+xml,<svg><g/></svg>")}</style>`,
  '<iframe src="/a"><p>No frames</p></iframe>',
  '<!-- a > b --><div><a href=/a?b=c>One</a><ul><li>Two<li>Three</ul></div>',
])('%s stays as it is', (text) => {
  expect(render(text)).toBe(`<noscript>${text}</noscript>`);
});

test.each([
  ['<link media="(width < 9px)">', '<link media="(width &lt; 9px)">'],
  ['<style>"</noscript></style x><b>"</style>', '<style>"<\\/noscript><\\/style x><b>"</style>'],
  ['<!-- <img src=/a> -->', '<!-- &lt;img src=/a> -->'],
  ['<a href=/a><b>Cut off', '<a href=/a><b>Cut off</b></a>'],
  ['<style>a{}', '&lt;style>a{}'],
  ['<style\u00a0><script></style>', '&lt;style\u00a0>&lt;script>&lt;/style>'],
])('%s becomes %s', (text, safe) => {
  expect(render(text)).toBe(`<noscript>${safe}</noscript>`);
});

test('no markup reaches beyond its noscript, with scripting on or off', () => {
  const piece = fc.constantFrom(
    ...['<style', '</style', '<iframe', '</iframe', '</noscript', '<script', '<textarea', '<svg'],
    ...['<a', '</a', '<div', '</div', '<b', '<img', '<!--', '-->', '--!>', '<!', '<', '/', '-'],
    ...['>', '>', '>', '>', ' ', '\u00a0', '\v', ' a=', '=', '"', "'", 'x'],
  );
  const property = fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
    const page = `<!doctype html><head>${render(`${pieces.join('')}.`)}</head><body><p>End</p>`;
    const end = { tag: 'p', text: 'End' };
    expect(parsePage(page)).toMatchObject({ head: [{ tag: 'noscript' }], content: [end] });
    expect(parsePage(page, { scriptingEnabled: false }).content.at(-1)).toEqual(end);
  });
  fc.assert(property, { seed: 1, numRuns: +process.env.RUNS || 1000 });
});

test('a tag with a million attributes becomes text', () => {
  expect(render(`<style ${'a=b '.repeat(1_000_000)}></style>`)).toMatch(/^<noscript>&lt;style a=b/);
});
