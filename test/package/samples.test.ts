// Every TypeScript sample in the manual, compiled against the built package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/run';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), 'utf8') }));

// Inside the checkout, so that `kruin` resolves through the package's own exports.
const samples = new Map(
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map((match) => {
      const line = text.slice(0, match.index).split('\n').length;
      return [join(ROOT, `${name}.line-${line}.${match[1]}`), match[2]];
    }),
  ),
);

function compile(files) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host).split('\n').filter(Boolean);
}

test('the samples compile, and a wrong one would not', () => {
  expect(samples.size).toBeGreaterThan(20);
  const wrong = [join(ROOT, 'wrong.ts'), "import { useTitle } from 'kruin'; useTitle([]);"];
  const errors = compile(new Map([...samples, wrong]));
  expect(errors.filter((error) => /^\S/.test(error))).toEqual([
    expect.stringMatching(/^wrong\.ts.*TS2345/),
  ]);
});

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads somewhere', () => {
  const broken = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = join(ROOT, path ? join(dirname(name), path) : name);
        return (
          !existsSync(target) ||
          (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
        );
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});
