import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { install, pack, run, scratchFolder, writeFiles } from '../../support/run';

const folder = scratchFolder();
const project = join(folder, 'project');

const kruin = (...args) =>
  spawnSync(join(project, 'node_modules/.bin/kruin'), args, { cwd: project, encoding: 'utf8' });

// Without React or Preact: the site need not be made with either.
beforeAll(() => {
  install(project, pack(folder));
  writeFiles(project, {
    'dist/index.html': '<!doctype html><title>Shop</title><meta name="robots" content="noindex">',
    'dist/a.html': '<title>A</title><title>B</title><meta name="robots" content="noindex">',
  });
}, 600_000);

const findings = [
  { file: 'a.html', severity: 'error', rule: 'title-multiple', message: expect.any(String) },
];

test('the command reports, and exits with 0, 1 or 2', () => {
  expect(run(project, 'npx', '--offline', 'kruin', 'audit', 'dist/index.html')).toBe(
    '0 errors and 0 warnings in 1 file.\n',
  );
  const { status, stdout, stderr } = kruin('audit', 'dist', '--json');
  expect([status, JSON.parse(stdout), stderr]).toEqual([1, findings, '']);
  expect(kruin('audit', 'build')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"build"'),
  });
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('kruin/audit finds the same (%s)', (type, load) => {
  const code = `(${load}('kruin/audit')).auditSite('dist').then(JSON.stringify).then(console.log)`;
  expect(JSON.parse(run(project, 'node', `--input-type=${type}`, '-e', code))).toEqual(findings);
});
