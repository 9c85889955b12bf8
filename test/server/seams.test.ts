// Where a stream puts its late script, against what parse5 makes of the same HTML.
import fc from 'fast-check';
import { html as spec, parse } from 'parse5';
import { createDispatcher } from 'kruin';
import { createHeadStream } from 'kruin/node';
import { createTemplate } from 'kruin/server';

const START = '<!doctype html><body>';
const template = createTemplate(`${START}<!--app-html-->`);

/** The offset in `html` at which the late script is sent, if a tag changes once `from` is reached. */
function placeOfLateScript(html, from, cuts) {
  const dispatcher = createDispatcher();
  const stream = createHeadStream(dispatcher, { template });
  let sent = '';
  const write = (chunk) => (stream.write(chunk), (sent += stream.read() ?? ''));
  // A chunk has only its last seam used, so each ends at the next script or island at the latest.
  const ends = [...html.matchAll(/>/g)].map(({ index }) => index + 1);
  const places = [...new Set([from, ...cuts, ...ends, html.length])].sort((a, b) => a - b);
  write(' ');
  places.forEach((end, at) => {
    write(html.slice(places[at - 1] ?? 0, end));
    if (end === from) dispatcher.add({ title: 'Late' });
  });
  const at = sent.slice(START.length + 1).search(/<script>\(\(/);
  return at < 0 ? undefined : at;
}

const descendantsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(descendantsOf)];

/** The offsets behind each script and island where parse5 takes a further script for one that runs. */
function seamsIn(html) {
  const elementsOf = (body) => descendantsOf(parse(START + body, { sourceCodeLocationInfo: true }));
  const runsAt = (at) =>
    elementsOf(`${html.slice(0, at)}<script id=probe></script>`).some(
      ({ tagName, attrs, namespaceURI }) =>
        tagName === 'script' && attrs[0]?.value === 'probe' && namespaceURI === spec.NS.HTML,
    );
  return elementsOf(html)
    .filter(({ tagName }) => tagName === 'script' || tagName === 'preact-island')
    .map(({ sourceCodeLocation }) => sourceCodeLocation.endTag?.endOffset - START.length)
    .filter((at) => at >= 0 && runsAt(at))
    .sort((a, b) => a - b);
}

function check(markup) {
  const cuts = fc.array(fc.nat(200), { maxLength: 60, size: 'max' });
  let found = 0;
  const property = fc.property(markup, fc.nat(), cuts, (html, start, at) => {
    const from = start % (html.length + 1);
    const seam = seamsIn(html).find((offset) => offset > from);
    if (seam) found++;
    expect(placeOfLateScript(html, from, at)).toBe(seam);
  });
  fc.assert(property, { seed: 1, numRuns: +process.env.RUNS || 400 });
  expect(found).toBeGreaterThan(100);
}

const joined = (piece, maxLength) =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

const SCRIPT = '<script>a < b</script>';

test('in any jumble of brackets, quotes, comments and raw text', () => {
  const piece = fc.constantFrom(
    ...['<', '</', '>', '>', '/', '=', '"', "'", ' ', '\n', '\u00a0', '-', '!', 'a', '<a', ' b='],
    ...['<!--', '-->', '--!>', '<!-->', '<!--->', '<!', '<?', '<![CDATA[', ']]>', ' '.repeat(70)],
    ...['<script>', '<SCRIPT ', '</script>', '</script', '<scripts>', `<${'a'.repeat(70)}`],
    ...['style', 'title', 'textarea', 'noscript', 'iframe'].flatMap((name) => [
      `<${name}>`,
      `</${name}>`,
    ]),
  );
  check(
    joined(
      joined(piece, 6).map((jumble) => jumble + SCRIPT),
      5,
    ),
  );
});

test('in SVG, MathML and templates, also where they are cut off', () => {
  const element = (names, content) =>
    fc
      .tuple(fc.constantFrom(...names), content, fc.nat(3))
      .map(([name, inner, isClosed]) => `<${name}>${inner}${isClosed ? `</${name}>` : ''}`);
  const oneOf = (leaves, ...elements) =>
    joined(fc.oneof({ maxDepth: 3 }, fc.constantFrom(SCRIPT, ...leaves), ...elements), 3);
  const { html } = fc.letrec((tie) => ({
    html: oneOf(
      [
        '<preact-island>a</preact-island>',
        '<br>',
        '<svg/>',
        '<style><svg></style>',
        '</section>',
        '<![CDATA[>',
      ],
      element(['div', 'template'], tie('html')),
      element(['svg'], tie('svg')),
      element(['math'], element(['mi'], fc.constantFrom('x', SCRIPT))),
    ),
    svg: oneOf(
      ['<path d=a/>', '<title/>', '<title>a</title>', '</a>', `<![CDATA[>${SCRIPT}]]>`],
      element(['g', 'svg'], tie('svg')),
      element(
        ['foreignObject'],
        fc.constantFrom(SCRIPT, '<p>a</p>', '<textarea></svg></textarea>'),
      ),
    ),
  }));
  check(
    joined(
      html.map((excerpt) => `<div>${excerpt}</div>${SCRIPT}`),
      3,
    ),
  );
});
