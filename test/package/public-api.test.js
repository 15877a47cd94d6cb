import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRepo } from '../support/run.js';
import { pages } from '../support/samples.js';
import { exportsOf, membersOf, PUBLIC_PACKAGES, printPublicApi } from './declarations.js';

const reference = pages.find(({ path }) => path === 'docs/api.md').text;

/** The names that start a heading or the first cell of a row, in the sections whose heading matches. */
function namesUnder(heading) {
  const sections = reference.split(/^(?=## )/m).filter((section) => heading.test(section.split('\n')[0]));
  const cells = sections.flatMap((section) => section.match(/^(### .*|\|.*?(?<!\\)\|)/gm) ?? []);
  return new Set(cells.flatMap((cell) => [...cell.matchAll(/`(\w+)/g)].map(([, name]) => name)));
}

const SECTIONS = { core: /`routype`/, client: /routype\/client/, inspect: /routype\/inspect/ };

// After a change that is meant, update the snapshot with: npm test -- public-api --update
test('the public declarations are those of the snapshot', async () => {
  await expect(printPublicApi()).toMatchFileSnapshot('public-api.txt');
});

test.each(PUBLIC_PACKAGES)('the reference lists every export of %s', (name) => {
  const listed = namesUnder(SECTIONS[name] ?? /routype\/express|`routype`/);
  expect([...exportsOf(name).keys()].filter((each) => !listed.has(each))).toEqual([]);
});

test('the reference lists nothing that is not exported', () => {
  const exported = new Set(PUBLIC_PACKAGES.flatMap((name) => [...exportsOf(name).keys()]));
  expect([...namesUnder(/routype/)].filter((name) => !exported.has(name))).toEqual([]);
});

test.each([
  ['express', 'TypedRouterOptions'],
  ['core', 'ParserOptions'],
  ['core', 'MethodDeclaration'],
  ['client', 'ClientOptions'],
])('the reference lists every field of %s %s', (name, type) => {
  const listed = namesUnder(/Options/);
  expect(membersOf(exportsOf(name).get(type)).filter((field) => !listed.has(field))).toEqual([]);
});

test.each(readdirSync(inRepo('packages')))("%s has the root's version", (name) => {
  const versionAt = (folder) => JSON.parse(readFileSync(inRepo(`${folder}/package.json`), 'utf8')).version;
  expect(versionAt(`packages/${name}`)).toBe(versionAt('.'));
});
