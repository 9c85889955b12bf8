// The server's measures. run.js bundles this file and runs it in a process of its own.
import { createDispatcher } from 'kruin';
import { createHeadStream } from 'kruin/node';
import { createTemplate } from 'kruin/server';
import { parseFragment } from 'parse5';
import { renderToString } from 'react-dom/server';
import { libraries } from './libraries/index.js';
import { interleave, mapValues, netOf, report, reportTimes, round, time } from './measure.js';
import { check } from './page.js';
import { treeOf } from './tree.js';

const { kruin, none } = libraries;
let lastId = 0;

// Measuring the bytes makes V8 join the string's pieces, as sending it would.
const request = (library, extraMetas) =>
  Buffer.byteLength(library.onServer(treeOf(library, ++lastId, extraMetas), renderToString));

function checkOutput(name, extraMetas) {
  const html = libraries[name].onServer(treeOf(libraries[name], 1, extraMetas), renderToString);
  const elements = parseFragment(html)
    .childNodes.filter(({ tagName }) => tagName)
    .map(({ tagName, attrs, childNodes }) => [
      tagName,
      Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
      childNodes[0]?.value,
    ]);
  check(name, elements, 1, extraMetas);
}

async function onePage() {
  for (const name in libraries) if (name !== 'none') checkOutput(name);
  const tasks = mapValues(libraries, (library) => () => time(() => request(library)));
  reportTimes('Server: render, collect and serialise one page', await interleave(tasks));
}

async function moreTags() {
  const rows = {};
  let previous;
  for (const factor of [1, 10, 100]) {
    const extraMetas = (factor - 1) * 34;
    checkOutput('kruin', extraMetas);
    const tasks = mapValues(
      { kruin, none },
      (library) => () => time(() => request(library, extraMetas)),
    );
    const net = netOf(await interleave(tasks)).kruin;
    rows[`${factor * 34} tags`] = {
      µs: round(net),
      ...(previous && { growth: round(net / previous) }),
    };
    previous = net;
  }
  report('Server: ten times the tags', rows);
}

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const held = [];

/** The bytes that stay in use for as long as what `create` returns does. */
function weigh(create) {
  const count = 10;
  while (held.length < count) held.push(create());
  const whileHeld = heapInUse();
  held.length = 0;
  return (whileHeld - heapInUse()) / count;
}

/** A page with `kilobytes` of inlined CSS in its head, and as much markup in its body. */
const documentOf = (kilobytes) =>
  `<!doctype html><html><head><style>${'.card { margin: 0 }\n'.repeat(kilobytes * 25)}</style></head>` +
  `<body>${'<p class="a">Hi</p>\n'.repeat(kilobytes * 25)}<div id="root"></div></body></html>`;

/** Leaves the stream open, so that what it buffers can be weighed. */
function streamThrough(html) {
  const stream = createHeadStream(createDispatcher());
  for (let at = 0; at < html.length; at += 2048) {
    stream.write(html.slice(at, at + 2048));
    stream.read();
  }
  return stream;
}

async function longerHtml() {
  const sizes = [10, 100, 1000];
  const jobs = {
    createTemplate: [createTemplate, createTemplate],
    'a stream': [streamThrough, (html) => streamThrough(html.slice(0, html.indexOf('</head>')))],
  };
  const rows = {};
  for (const [name, [timed, weighed]] of Object.entries(jobs)) {
    const tasks = Object.fromEntries(
      sizes.map(documentOf).map((html, at) => [sizes[at], () => time(() => timed(html))]),
    );
    const times = await interleave(tasks);
    for (const size of sizes) {
      const bytes = weigh(() => weighed(documentOf(size)));
      rows[`${name}, ${size} kB`] = {
        ms: round(times[size] / 1000, 2),
        'kB held': round(bytes / 1000, 0),
      };
    }
  }
  report('Server: ten times the HTML', rows);
}

function manyRequests() {
  const rows = {};
  for (let count = 1; count <= 100_000; count++) {
    request(kruin);
    if (count % 25_000 === 0 || count === 1000)
      rows[count] = { 'heap, kB': round(heapInUse() / 1000, 0) };
  }
  report('Server: heap after so many requests', rows);
}

onePage().then(moreTags).then(manyRequests).then(longerHtml);
