// Removes what the build has written, since the compiler would leave the output of a deleted file. With `--all`, it
// also removes what tests and benchmarks have written.
import { readdirSync, rmSync } from 'node:fs';

const inRepo = (path) => new URL(`../${path}`, import.meta.url);

const packages = readdirSync(inRepo('packages'));
const builds = ['dist', 'testing.js', ...packages.flatMap((name) => [`packages/${name}/dist`, `${name}.js`])];
const scratch = ['.tmp', 'test/.tmp', 'bench/.tmp', 'examples/fullstack/dist'];

for (const path of process.argv.includes('--all') ? [...builds, ...scratch] : builds) {
  rmSync(inRepo(path), { recursive: true, force: true });
}
