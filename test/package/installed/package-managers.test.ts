// The commands and fields of docs/installing.md, as they stand there, on each package manager.
import { cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { manifest, pack, ROOT, run, scratchFolder, writeFiles } from '../../support/run';

jest.setTimeout(600_000);

const manual = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');
const [addKruin] = manual.match(/^npm add kruin.*/m);
const [addShim] = manual.match(/^tar .*\nnpm add react-helmet.*/m);
const overrides = JSON.parse(manual.match(/```json\n(.*?)```/s)[1]);

const folder = scratchFolder();
let variables;

beforeAll(() => {
  pack(folder);
  const tools = writeFiles(join(folder, 'tools'), {
    'package.json': { dependencies: { pnpm: '10.34.9', '@yarnpkg/cli-dist': '4.18.1' } },
  });
  run(tools, 'npm', 'install', '--prefer-offline', '--ignore-scripts', '--no-audit');
  variables = [
    `PATH=${join(tools, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
    `YARN_NPM_REGISTRY_SERVER=${run(tools, 'npm', 'config', 'get', 'registry').trim()}`,
    `YARN_GLOBAL_FOLDER=${join(tools, 'yarn')}`,
    'YARN_ENABLE_TELEMETRY=0',
    // In CI, pnpm and Yarn would refuse to change a lock file.
    'YARN_ENABLE_IMMUTABLE_INSTALLS=0',
    'npm_config_frozen_lockfile=false',
    `npm_config_store_dir=${join(tools, 'pnpm')}`,
    'npm_config_prefer_offline=true',
    'npm_config_audit=false',
  ];

  // It asks for a version that the shim does not have, so only an override reaches it.
  const widget = writeFiles(join(folder, 'widget'), {
    'package.json': {
      name: 'widget',
      version: '1.0.0',
      dependencies: { 'react-helmet': '^5.2.0' },
    },
    'index.js': "exports.Helmet = require('react-helmet').Helmet;",
  });
  run(widget, 'npm', 'pack', '--pack-destination', folder);
});

test("the README's line is the manual's", () => {
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(addKruin);
});

describe.each([
  ['npm', 'overrides', 'node'],
  ['pnpm', 'pnpm', 'node'],
  ['yarn', 'resolutions', 'yarn node'],
])('%s', (manager, overridesField, node) => {
  const app = join(folder, manager);
  const shell = (lines) =>
    run(app, 'env', ...variables, 'sh', '-ec', lines.replace(/^npm /gm, `${manager} `)).trim();
  const print = (code) => (
    writeFiles(app, { 'print.js': `console.log(${code})` }),
    shell(`${node} print.js`)
  );

  beforeAll(() => {
    const { react } = manifest.devDependencies;
    writeFiles(app, {
      'package.json': { dependencies: { react, widget: 'file:widget-1.0.0.tgz' } },
      '.npmrc': 'legacy-peer-deps=true',
    });
    for (const file of ['kruin.tgz', 'widget-1.0.0.tgz'])
      cpSync(join(folder, file), join(app, file));
    shell(addKruin);
  });

  test('installs kruin', () => {
    expect(
      print("typeof require('kruin').useTitle, typeof require('kruin/server').injectHead"),
    ).toBe('function function');
  });

  test('gives the shim to the app and to its dependencies, also on a clean install', () => {
    const isKruin = (name) => print(`require('${name}').Helmet === require('kruin/helmet').Helmet`);
    expect(isKruin('widget')).toBe('false');
    shell(addShim);
    const before = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    writeFiles(app, { 'package.json': { ...before, [overridesField]: overrides[overridesField] } });
    shell(manager === 'npm' ? 'npm rm widget\nnpm add ./widget-1.0.0.tgz' : 'npm install');
    expect(['react-helmet', 'widget'].map(isKruin)).toEqual(['true', 'true']);
    shell('rm -rf node_modules .pnp.* .yarn\nnpm install');
    expect(['react-helmet', 'widget'].map(isKruin)).toEqual(['true', 'true']);
  });

  test('upgrades when the tarball is replaced and the line is run again', () => {
    shell(`tar -xzf kruin.tgz
      echo 'exports.isNewer = true;' >> package/${manifest.main}
      tar -czf kruin.tgz package && rm -r package`);
    shell(addKruin);
    expect(print("require('kruin').isNewer")).toBe('true');
  });
});
