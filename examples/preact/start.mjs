// Bundles the app and serves it on localhost.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('.', import.meta.url));

// A folder for each run, so that two servers never write over each other's files.
mkdirSync(join(root, 'dist'), { recursive: true });
const dist = mkdtempSync(join(root, 'dist', 'run-'));
process.on('exit', () => rmSync(dist, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

const bundle = (entry, outfile, options) =>
  build({
    entryPoints: [join(root, entry)],
    outfile: join(dist, outfile),
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    ...options,
  });

async function listen(port) {
  const server = createServer().listen(port, 'localhost');
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    console.log(`Port ${port} is taken, so the app uses a free one.`);
    return listen(0);
  }
}

await bundle('browser.jsx', 'browser.js');
await bundle('server.jsx', 'server.mjs', { platform: 'node', packages: 'external' });
const { createHandler } = await import(pathToFileURL(join(dist, 'server.mjs')));

const server = await listen(Number(process.env.PORT || 3001));
server.on('request', createHandler({ root, dist }));
console.log(`The Preact example is at http://localhost:${server.address().port}`);
