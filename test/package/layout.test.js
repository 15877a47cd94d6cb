import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { inRepo } from '../support/run.js';

/** For each file of a package, the files of that package that it imports, for values or for types. */
function importsIn(name) {
  const folder = inRepo(`packages/${name}/src`);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const importsOf = (file) =>
    [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/from '(\.[^']*)'/g)].map(
      ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

test.each(readdirSync(inRepo('packages')))('%s has no import circle', (name) => {
  const imports = importsIn(name);
  const clear = new Set();
  function visit(file, above) {
    if (above.includes(file)) expect.fail([...above.slice(above.indexOf(file)), file].join(' → '));
    if (!clear.has(file)) for (const next of imports.get(file)) visit(next, [...above, file]);
    clear.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  expect(clear.size).toBeGreaterThan(3);
});

test('no folder of core imports one that comes later in the flow', () => {
  const FLOW = [
    'schema',
    'url',
    'types',
    'pattern',
    'infer',
    'contract',
    'route',
    'tree',
    'match',
    'link',
    'api',
    'explain',
    'openapi',
  ];
  const placeOf = (file) => FLOW.indexOf(posix.dirname(file));
  const inFolders = [...importsIn('core')].filter(([file]) => file.includes('/'));
  expect(
    inFolders.flatMap(([file, imports]) =>
      imports.filter((other) => placeOf(other) > placeOf(file)).map((other) => `${file} → ${other}`),
    ),
  ).toEqual([]);
});
