// npm run dev [-- filter...]: on each change to the source or the tests, rebuilds and runs the quick tests.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, watch } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Those that start no compiler and no other process. */
const QUICK = ['core/router', 'core/links', 'hosts/serving', 'hosts/pipeline', 'contracts/errors', 'contracts/replies'];
const filters = process.argv.length > 2 ? process.argv.slice(2) : QUICK;

const node = (folder, ...args) =>
  spawnSync(process.execPath, args, { cwd: inRepo(folder), stdio: 'inherit' }).status === 0;

function buildAndTest() {
  const isBuilt =
    node('.', 'node_modules/typescript/bin/tsc', '-b') &&
    node('.', 'scripts/flatten-exports.mjs') &&
    node('.', 'scripts/build-esm.mjs') &&
    node('.', 'scripts/assemble.mjs');
  if (isBuilt)
    node('test', 'node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', '--silent=passed-only', ...filters);
  console.log('Waiting for changes. Stop with Ctrl+C.');
}

if (!existsSync(inRepo('test/node_modules')))
  spawnSync('npm run -s setup', { cwd: inRepo('.'), stdio: 'inherit', shell: true });

const sources = readdirSync(inRepo('packages')).map((name) => `packages/${name}/src`);
const tests = readdirSync(inRepo('test'), { withFileTypes: true }).filter(
  (each) => each.isDirectory() && !/^(\.|node_modules)/.test(each.name),
);
let timer;
for (const folder of [...sources, ...tests.map(({ name }) => `test/${name}`)]) {
  watch(inRepo(folder), { recursive: true }, () => {
    // An editor writes a file in several steps.
    clearTimeout(timer);
    timer = setTimeout(buildAndTest, 100);
  });
}
buildAndTest();
