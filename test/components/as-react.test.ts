// <Head> never renders its children, so what it writes for them is compared with what React does.
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createDispatcher, Head, HeadTags, HoofdProvider } from 'kruin';
import { renderHead } from 'kruin/server';
import { dataOf, parsePage } from '../support/parse';

function throughHead(child) {
  const dispatcher = createDispatcher();
  renderToStaticMarkup(h(HoofdProvider, { value: dispatcher }, h(Head, null, child)));
  const { head, bodyAttributes } = renderHead(dispatcher.toStatic());
  return `<head>${head}</head><body ${bodyAttributes}>`;
}

function expectAsReact(child) {
  const asReact = renderToStaticMarkup(child.type === 'body' ? child : h('head', null, child));
  const [actual, expected] = [throughHead(child), asReact].map((html) => parsePage(html));
  expect(actual).toEqual(expected);
}

const WITHOUT_UNIT = `animationIterationCount aspectRatio borderImageOutset borderImageSlice
  borderImageWidth boxFlex boxFlexGroup boxOrdinalGroup columnCount columns fillOpacity flex flexGrow
  flexNegative flexOrder flexPositive flexShrink floodOpacity fontWeight gridArea gridColumn
  gridColumnEnd gridColumnSpan gridColumnStart gridRow gridRowEnd gridRowSpan gridRowStart lineClamp
  lineHeight opacity order orphans scale stopOpacity strokeDasharray strokeDashoffset
  strokeMiterlimit strokeOpacity strokeWidth tabSize widows zIndex zoom MozBoxFlex msFlexOrder
  msGridRowSpan msZoom WebkitColumns WebkitLineClamp --Gap`;

const IN_PIXELS = `border borderWidth columnGap columnWidth flexBasis fontSize gridAutoColumns
  gridColumnGap gridRowGap gridTemplateColumns height letterSpacing marginInlineStart maskBorder
  msFlexPreferredSize top WebkitTextStrokeWidth`;

test.each([WITHOUT_UNIT, IN_PIXELS])('numbers in a style get the same unit (%#)', (names) => {
  const style = Object.fromEntries(names.split(/\s+/).map((name) => [name, 1.5]));
  expectAsReact(h('body', { style }));
});

test.each([
  { style: { top: 0, color: ' red ', left: '', right: null, bottom: false, '--empty': '' } },
  { style: { msOverflowStyle: 'none', MozAppearance: 'none', content: '"<&>"' } },
  { style: { top: undefined }, id: 'a' },
  { spellCheck: false, draggable: false, contentEditable: false, translate: 'no' },
  { spellCheck: true, draggable: true, contentEditable: true },
  { hidden: true, inert: true, itemScope: true, autoFocus: true, tabIndex: 0 },
  { hidden: 0, inert: false, itemScope: null, lang: '' },
  { 'data-on': true, 'data-off': false, 'aria-busy': false, 'data-count': 0 },
  { className: 'a b', xmlLang: 'nl', xmlnsXlink: 'a', suppressHydrationWarning: true },
])('a body with %j has the same attributes', (props) => expectAsReact(h('body', props)));

test('so have the tags of the head', () => {
  expectAsReact(h('script', { src: '/a.js', async: 0, defer: true, noModule: false }));
  expectAsReact(h('link', { rel: 'icon', href: '/a', crossOrigin: '', fetchPriority: 'low' }));
  expectAsReact(h('meta', { httpEquiv: 'refresh', content: 30 }));
  expectAsReact(h('title', null, 10n));
});

test('HeadTags hands React a style that it writes back the same', () => {
  const style = `top:0;--Gap:1px;-ms-zoom:1;background:url("a);b"),url(c;d);content:';'`;
  const data = dataOf({ styles: { text: 'a{}', style } });
  expect(parsePage(renderToStaticMarkup(h(HeadTags, { data }))).head[0].style).toBe(style);
});
