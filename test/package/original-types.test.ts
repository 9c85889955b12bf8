// Code that is typed for hoofd or react-metatags-hook compiles after its import has changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/run';

const ENTRIES = { hoofd: 'kruin', 'react-metatags-hook': 'kruin/metatags' };

test('against their own types, and against kruin’s', () => {
  const files = new Map(
    Object.entries(ENTRIES).flatMap(([name, entry]) => {
      const file = join(ROOT, `test/compat/typed/${name}.ts`);
      const source = readFileSync(file, 'utf8');
      const moved = source.replaceAll(`from '${name}'`, `from '${entry}'`);
      return [
        [file, source],
        [file.replace(/ts$/, 'moved.ts'), moved],
      ];
    }),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2020.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});
