import { existsSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

// One build for all of these, so that they share one context and one default dispatcher.
const entries = Object.fromEntries(
  Object.entries({
    index: 'src/index.ts',
    server: 'src/server/index.ts',
    node: 'src/server/node.ts',
    seo: 'src/seo/index.ts',
    helmet: 'src/compat/helmet/index.ts',
    metatags: 'src/compat/metatags/index.ts',
    gatsby: 'src/compat/gatsby.ts',
  }).filter(([, file]) => existsSync(file)),
);
const preactEntry = 'preact/index.ts';
const entriesWithHooks = [entries.index, entries.helmet, entries.metatags, preactEntry];

const external = (id) => /^(node:|react$|preact($|\/hooks)|parse5$)/.test(id);

const banner = ({ facadeModuleId }) =>
  entriesWithHooks.some((file) => facadeModuleId?.replaceAll('\\', '/').endsWith(file))
    ? "'use client';"
    : '';

const compile = (tsconfig, outDir) =>
  typescript({ tsconfig, outDir, filterRoot: '.', rootDir: process.cwd(), noEmitOnError: true });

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

const declarations = (input, tsconfig) => ({
  input,
  external,
  plugins: [dts({ tsconfig })],
  output: ['mts', 'cts'].map((extension) => ({
    dir: 'dist/types',
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `shared/[name].d.${extension}`,
  })),
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: Object.values(entries),
    external,
    plugins: [compile('tsconfig.json', 'dist')],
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
    plugins: [compile('preact/tsconfig.json', 'dist')],
    output: outputs({ dir: 'dist' }, 'preact', 'preact'),
  },
  declarations(entries, 'tsconfig.json'),
  declarations({ preact: preactEntry }, 'preact/tsconfig.json'),
];
