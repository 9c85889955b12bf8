// The two ways in docs/installing.md to move an app without touching its source.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { pack, ROOT, run, scratchFolder, writeFiles } from '../../support/run';

const app = scratchFolder();
const write = (files) => writeFiles(app, files);
const npm = (...args) =>
  run(app, 'npm', ...args, '--offline', '--ignore-scripts', '--no-audit', '--no-fund');

/** A server that mixes both Helmets, a library's Helmet and a hook. */
const SERVER = `
  const Hook = () => (useTitleTemplate('%s | Shop'), null);
  const page = (title) => [h(Hook, { key: 1 }), h(Helmet, { key: 2, title }), h(Widget, { key: 3 })];
  const context = {};
  renderToString(page('Static'));
  renderToString(h(HelmetProvider, { context }, page('Async')));
  for (const { title, meta } of [Helmet.renderStatic(), context.helmet]) console.log(title + '' + meta);`;

const EXPECTED = ['Static', 'Async'].map(
  (title) => `<title>${title} | Shop</title><meta name="widget" content="1">`,
);
const headsFrom = (file) =>
  run(app, process.execPath, file)
    .replace(/ data-hoofd="[^"]*"/g, '')
    .trim()
    .split('\n');

const bundleWithAlias = (input) =>
  buildSync({
    ...input,
    absWorkingDir: app,
    outfile: 'bundle.cjs',
    bundle: true,
    platform: 'node',
    alias: { 'react-helmet': 'kruin/helmet', 'react-helmet-async': 'kruin/helmet' },
  });

beforeAll(() => {
  const widget = `const Widget = () => h(Helmet, { meta: [{ name: 'widget', content: '1' }] });`;
  write({
    'package.json': {},
    'packs/widget/package.json': {
      name: 'widget',
      version: '1.0.0',
      exports: { import: './index.mjs', require: './index.cjs' },
      dependencies: { 'react-helmet': '^6.0.0' },
    },
    'packs/widget/index.mjs': `import { createElement as h } from 'react'; import Helmet from 'react-helmet'; export ${widget}`,
    'packs/widget/index.cjs': `const h = require('react').createElement; const { Helmet } = require('react-helmet'); ${widget} exports.Widget = Widget;`,
    'server.mjs': `
      import { createElement as h } from 'react';
      import { renderToString } from 'react-dom/server';
      import { Helmet } from 'react-helmet';
      import { HelmetProvider } from 'react-helmet-async';
      import { useTitleTemplate } from 'kruin';
      import { Widget } from 'widget';${SERVER}`,
    'server.cjs': `
      const h = require('react').createElement;
      const { renderToString } = require('react-dom/server');
      const { Helmet } = require('react-helmet');
      const { HelmetProvider } = require('react-helmet-async');
      const { useTitleTemplate } = require('kruin');
      const { Widget } = require('widget');${SERVER}`,
  });
  const linked = ['react', 'react-dom', 'parse5', '@types/react'].map((name) => [
    name,
    `file:${join(ROOT, 'node_modules', name)}`,
  ]);
  write({
    'package.json': {
      dependencies: {
        ...Object.fromEntries(linked),
        kruin: `file:${pack(app)}`,
        widget: `file:${npm('pack', './packs/widget').trim()}`,
        'react-helmet': 'file:shims/react-helmet.tgz',
        'react-helmet-async': 'file:shims/react-helmet-async.tgz',
      },
    },
  });
  run(app, 'tar', '-xzf', 'kruin.tgz', '--strip-components=1', 'package/shims');
  npm('install');
});

test.each(['server.mjs', 'server.cjs'])('a shim package moves %s and its dependencies', (file) => {
  expect(headsFrom(file)).toEqual(EXPECTED);
});

test('a bundler alias moves an app that still has the real Helmets installed', () => {
  cpSync(join(app, 'server.mjs'), join(app, 'untouched/server.mjs'));
  cpSync(join(app, 'packs/widget'), join(app, 'untouched/node_modules/widget'), {
    recursive: true,
  });
  for (const name of ['react-helmet', 'react-helmet-async']) {
    cpSync(join(ROOT, 'node_modules', name), join(app, 'untouched/node_modules', name), {
      recursive: true,
    });
  }
  bundleWithAlias({ entryPoints: ['untouched/server.mjs'] });
  expect(headsFrom('bundle.cjs')).toEqual(EXPECTED);
});

describe('imports by path', () => {
  const paths = [
    ...['es/Helmet', 'es/Helmet.js', 'lib/Helmet', 'lib/Helmet.js'].map(
      (at) => `react-helmet/${at}`,
    ),
    ...['lib/index', 'lib/index.esm.js'].map((at) => `react-helmet-async/${at}`),
  ];
  const imports = paths.map((path, at) => `import Helmet${at} from '${path}';`).join('');
  const compare = (helmets) => `console.log([${helmets}].map((one) => one === Helmet).join())`;
  const imported = compare(paths.map((_, at) => `Helmet${at}`));
  const required = compare(paths.map((path) => `require('${path}').Helmet`));
  const allSame = paths.map(() => true).join();

  test.each([
    ['paths.mjs', `import { Helmet } from 'kruin/helmet'; ${imports} ${imported}`],
    ['paths.cjs', `const { Helmet } = require('kruin/helmet'); ${required}`],
  ])('reach kruin through a shim in %s', (file, code) => {
    write({ [file]: code });
    expect(headsFrom(file)).toEqual([allSame]);
  });

  test('reach one copy of kruin through an alias, whether imported or required', () => {
    const contents = `import { Helmet } from 'kruin/helmet'; ${imports} ${imported}; ${required}`;
    bundleWithAlias({ stdin: { contents, resolveDir: app } });
    expect(headsFrom('bundle.cjs')).toEqual([allSame, allSame]);
  });
});

test.each([
  ['their own types', () => join(ROOT, 'test/compat/typed')],
  ["kruin's", () => (cpSync(join(ROOT, 'test/compat/typed'), app, { recursive: true }), app)],
])('code that is typed for the Helmets compiles against %s', (_, prepare) => {
  const options =
    '--ignoreConfig --noEmit --strict --skipLibCheck --jsx react-jsx --module esnext --moduleResolution bundler';
  const { stdout, status } = spawnSync(
    process.execPath,
    [
      require.resolve('typescript/bin/tsc'),
      ...options.split(' '),
      'react-helmet.tsx',
      'react-helmet-async.tsx',
    ],
    { cwd: prepare(), encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
