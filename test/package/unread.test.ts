// Next bundles kruin into its server, where the hooks of an app without a provider still run.
import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/run';

/** Bundles a program with a `render()` of 1,000 new tags, and returns what it prints under Next. */
function runUnderNext(imports, program) {
  const contents = `
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { useHead, ${imports} } from 'kruin';
    let count = 0;
    function Page() {
      useHead({ metas: Array.from({ length: 1000 }, () => ({ name: 'n' + count++, content: 'c' })) });
      return null;
    }
    const render = (last) => renderToString([createElement(Page), last]);
    (async () => { ${program} })();`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    external: ['react', 'react-dom'],
    write: false,
  }).outputFiles;
  const env = { NODE_ENV: 'production', NEXT_RUNTIME: 'nodejs' };
  const { stdout, stderr } = spawnSync(process.execPath, { cwd: ROOT, env, input: bundle.text });
  return `${stdout}${stderr}`.trim();
}

const PAST_THE_LIMIT = 'for (let page = 0; page < 51; page++) render();';

test('a server that has no code to read tags collects none', () => {
  expect(runUnderNext('', `${PAST_THE_LIMIT} console.log(count)`)).toBe('51000');
  expect(runUnderNext('toStatic', `${PAST_THE_LIMIT} toStatic()`)).toMatch(/Call toStatic\(\)/);
});

test('toStatic() has the very first render, also after an await', () => {
  const program = `render();
    await new Promise((done) => setTimeout(done));
    console.log(toStatic().metas.length)`;
  expect(runUnderNext('toStatic', program)).toBe('1000');
});

test('so has useDispatcher() in a component that renders after the hooks', () => {
  const program = 'render(createElement(() => console.log(useDispatcher().peek().metas.length)))';
  expect(runUnderNext('useDispatcher', program)).toBe('1000');
});
