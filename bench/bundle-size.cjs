// CommonJS, since the size budgets in test/package use it too.
const { gzipSync } = require('node:zlib');
const { buildSync } = require('esbuild');

exports.FIVE_HOOKS = 'useTitle, useTitleTemplate, useLang, useMeta, useLink';
exports.SEVEN_HOOKS = `${exports.FIVE_HOOKS}, useScript, useHead`;

/** What a production build for the browser makes of this code, without the framework. */
exports.bundle = (contents, resolveDir) => {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom', 'preact', 'next', 'node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const [{ text }] = outputFiles;
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
};
