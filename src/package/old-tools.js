// webpack 4 and Jest before 28 ignore `exports`, and look for `kruin/helmet` in a folder of that
// name. These files exist only in the tarball: `prepack` writes them and `postpack` removes them,
// in the working directory.
const { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, posix } = require('node:path');
const { entries } = require('./entries');
const { HELMET_FILES } = require('./shims');

const manifestOf = ({ folder, cjs, es2019 }) => ({
  sideEffects: false,
  main: posix.relative(folder, cjs),
  module: posix.relative(folder, es2019),
});

const files = [
  ...entries
    .filter(({ folder }) => folder)
    .map((entry) => [`${entry.folder}/package.json`, JSON.stringify(manifestOf(entry), null, 2)]),
  // Where a bundler's alias sends `react-helmet/es/Helmet` and the like.
  ...Object.values(HELMET_FILES)
    .flat()
    .map((file) => [`helmet/${file}`, "module.exports = require('..');"]),
];

function write() {
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${text}\n`);
  }
}

// A folder goes only when it is empty, since preact/ also holds source.
function remove() {
  const isEmpty = (folder) => existsSync(folder) && !readdirSync(folder).length;
  for (const [file] of files) {
    rmSync(file, { force: true });
    for (let at = dirname(file); isEmpty(at); at = dirname(at)) rmdirSync(at);
  }
}

const commands = { write, remove };
commands[process.argv[2]]();
