// Lets V8 inline the calls between our CommonJS modules, of which a request makes dozens. TypeScript sets each export to
// `undefined` first, so that V8 takes none for a constant. It re-exports through getters, which V8 calls the slow way.
// This assigns each export once. Lines keep their numbers, for the source maps.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const PLACEHOLDERS = /^(exports\.\w+ = )+void 0;$/gm;
const GETTER =
  /^Object\.defineProperty\(exports, "(\w+)", \{ enumerable: true, get: function \(\) \{ return (.+); \} \}\);$/gm;

const packages = new URL('../packages/', import.meta.url);

for (const name of readdirSync(packages)) {
  const dist = new URL(`${name}/dist/`, packages);
  for (const file of readdirSync(dist, { recursive: true }).filter((each) => each.endsWith('.js'))) {
    const path = new URL(file, dist);
    writeFileSync(path, readFileSync(path, 'utf8').replace(PLACEHOLDERS, '').replace(GETTER, 'exports.$1 = $2;'));
  }
}
