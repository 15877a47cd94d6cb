// The version is kept in the root's package.json. `npm version` runs this, which copies it to each package.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const inRepo = (path) => new URL(`../${path}`, import.meta.url);
const { version } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));

for (const name of readdirSync(inRepo('packages'))) {
  const file = inRepo(`packages/${name}/package.json`);
  writeFileSync(file, readFileSync(file, 'utf8').replace(/"version": "[^"]*"/, `"version": "${version}"`));
}
