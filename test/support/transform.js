// Compiles sources and tests for Jest. Types are checked by `npm run typecheck`, not here.
const { extname } = require('node:path');
const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: extname(sourcefile) === '.ts' ? 'ts' : 'tsx',
    format: 'cjs',
    target: 'es2022',
    jsxFactory: 'h',
    jsxFragment: 'Fragment',
    sourcemap: 'inline',
    supported: { 'dynamic-import': false },
  });
