// npm run bench [-- size | server | browser | awkward | audit]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { measureAudit } from './audit.js';
import { measureAwkward } from './awkward.js';
import { measureBrowser } from './browser.js';
import { bundle, FIVE_HOOKS, SEVEN_HOOKS } from './bundle-size.cjs';
import { mapValues, report } from './measure.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Bundling gives the built kruin the React of this folder, which the peers use. */
const build = (file, options) =>
  buildSync({
    absWorkingDir: HERE,
    entryPoints: [file],
    bundle: true,
    alias: {
      kruin: '../dist/esm/index.mjs',
      'kruin/server': '../dist/esm/server/index.mjs',
      'kruin/node': '../dist/esm/server/node.mjs',
      react: 'react',
    },
    ...options,
  });

const from = (names, module) => `export { ${names} } from '${module}';`;

const measures = {
  size() {
    const own = {
      'kruin: useTitle': from('useTitle', 'kruin'),
      'kruin/preact: useTitle': from('useTitle', 'kruin/preact'),
      'kruin: five hooks': from(FIVE_HOOKS, 'kruin'),
      'kruin/preact: five hooks': from(FIVE_HOOKS, 'kruin/preact'),
      'kruin: the seven hooks': from(SEVEN_HOOKS, 'kruin'),
      'kruin/preact: the seven hooks': from(SEVEN_HOOKS, 'kruin/preact'),
      'kruin: Head': from('Head', 'kruin'),
      'kruin: useSeo, SeoProvider': from('useSeo, SeoProvider', 'kruin'),
      'kruin/helmet': from('Helmet, HelmetProvider', 'kruin/helmet'),
      'kruin/metatags': from('useMetaTags', 'kruin/metatags'),
      'kruin/server: renderHead': from('renderHead', 'kruin/server'),
    };
    const peers = {
      'hoofd: useTitle': from('useTitle', 'hoofd'),
      'hoofd: five hooks': from(FIVE_HOOKS, 'hoofd'),
      'hoofd: the seven hooks': from(SEVEN_HOOKS, 'hoofd'),
      '@unhead/react':
        from('useHead', '@unhead/react') +
        from('createHead, UnheadProvider', '@unhead/react/client'),
      '@unhead/react with useScript':
        from('useHead, useScript', '@unhead/react') +
        from('createHead, UnheadProvider', '@unhead/react/client'),
      'react-helmet-async': from('Helmet, HelmetProvider', 'react-helmet-async'),
      '@dr.pogodin/react-helmet': from('Helmet, HelmetProvider', '@dr.pogodin/react-helmet'),
    };
    report('Size, minified and gzipped', {
      ...mapValues(own, (code) => ({ bytes: bundle(code, ROOT).gzipped })),
      ...mapValues(peers, (code) => ({ bytes: bundle(code, HERE).gzipped })),
    });
  },

  // NODE_ENV is not compiled in, because a server reads it as it runs.
  server() {
    build('server.js', { platform: 'node', outfile: 'dist/server.cjs' });
    execFileSync(process.execPath, ['--expose-gc', 'dist/server.cjs'], {
      cwd: HERE,
      stdio: 'inherit',
      env: { ...process.env, NODE_ENV: 'production' },
    });
  },

  browser() {
    const define = { 'process.env.NODE_ENV': '"production"' };
    return measureBrowser(build('in-page.js', { write: false, define }).outputFiles[0].text);
  },

  awkward: measureAwkward,
  audit: measureAudit,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in measures));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(measures).join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted.length ? wanted : Object.keys(measures)) await measures[name]();
