import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

// One build for all of these, so that they share one context and one default dispatcher.
const entries = {
  index: 'src/index.ts',
  server: 'src/server/index.ts',
  node: 'src/server/node.ts',
  seo: 'src/seo/index.ts',
  helmet: 'src/compat/helmet/index.ts',
  metatags: 'src/compat/metatags/index.ts',
  gatsby: 'src/compat/gatsby.ts',
};
const preactEntry = 'preact/index.ts';
const entriesWithHooks = [entries.index, entries.helmet, entries.metatags, preactEntry];

const external = (id) => /^(node:|react$|preact($|\/hooks)|parse5$)/.test(id);

const banner = ({ facadeModuleId }) =>
  entriesWithHooks.some((file) => facadeModuleId?.replaceAll('\\', '/').endsWith(file))
    ? "'use client';"
    : '';

// The compiler leaves a declaration for each module here, and the last steps bundle those.
const LOOSE_TYPES = 'dist/loose-types';

const compile = (tsconfig, framework) =>
  typescript({
    tsconfig,
    filterRoot: '.',
    rootDir: process.cwd(),
    outDir: 'dist',
    declaration: true,
    declarationDir: `${LOOSE_TYPES}/${framework}`,
    noEmitOnError: true,
  });

const outputs = (options, esmDir, cjsDir) => [
  { ...options, banner, format: 'es', entryFileNames: `${esmDir}/[name].mjs` },
  {
    ...options,
    banner,
    format: 'cjs',
    entryFileNames: `${cjsDir}/[name].cjs`,
    exports: 'named',
    interop: 'auto',
    esModule: true,
  },
];

// A file for each entry: a type in a shared chunk cannot be named in a user's own declarations.
function declarations(name, file, framework) {
  const loose = (source) => resolve(LOOSE_TYPES, framework, source.replace(/ts$/, 'd.ts'));
  const frameworkFile = loose(`${framework === 'react' ? 'src' : 'preact'}/framework.ts`);
  return {
    input: loose(file),
    external,
    plugins: [dts({ compilerOptions: { paths: { '#framework': [frameworkFile] } } })],
    output: ['mts', 'cts'].map((extension) => ({ file: `dist/types/${name}.d.${extension}` })),
  };
}

process.on('exit', () => rmSync(LOOSE_TYPES, { recursive: true, force: true }));
rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: Object.values(entries),
    external,
    plugins: [compile('tsconfig.json', 'react')],
    // A file for each module lets any bundler leave out what is not imported, parse5 above all.
    output: outputs(
      { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
      'esm',
      'cjs',
    ),
  },
  {
    // One file, for a browser that has only an import map.
    input: preactEntry,
    external,
    plugins: [compile('preact/tsconfig.json', 'preact')],
    output: outputs({ dir: 'dist' }, 'preact', 'preact'),
  },
  ...Object.entries(entries).map(([name, file]) => declarations(name, file, 'react')),
  declarations('preact', preactEntry, 'preact'),
];
