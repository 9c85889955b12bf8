// The manual's code samples, read from its Markdown so that the tests run what readers copy.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, tool } from '../support/run';

/** The samples in one language under a heading of a page in docs/. */
export function samplesOf(page, heading, language = 'tsx?') {
  const section = readFileSync(join(ROOT, 'docs', page), 'utf8')
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no heading "${heading}".`);
  const fence = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...section.matchAll(fence)].map(([, code]) => code);
}

/** Runs a sample and returns its exports. `ui` stands for React, so that Preact can. */
export function runSample(code, ui) {
  // As a command, since esbuild's own API does not work in jsdom.
  const flags = ['--loader=tsx', '--format=cjs', '--jsx-factory=h', '--jsx-fragment=Fragment'];
  const compiled = execFileSync(tool('esbuild'), flags, { input: code, encoding: 'utf8' });
  const module = { exports: {} };
  const load = (name) => (/^react($|-dom)/.test(name) ? ui : require(name));
  new Function('module', 'require', 'h', 'Fragment', compiled)(module, load, ui.h, ui.Fragment);
  return module.exports;
}
