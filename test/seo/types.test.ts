// Jest only transpiles, so the compiler itself checks the files in ./types.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '../..');

test('the types fit schema-dts, React Router and sitemap, and require what they must', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const paths = {
    ...options.paths,
    kruin: ['./src/index.ts'],
    'kruin/seo': ['./src/seo/index.ts'],
  };
  const files = readdirSync(join(__dirname, 'types'))
    .filter((name) => name !== 'next.ts')
    .map((name) => join(__dirname, 'types', name));
  const program = ts.createProgram(files, { ...options, paths });
  const diagnostics = files.flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
