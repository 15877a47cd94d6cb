import { createRequire } from 'node:module';
import { contract, media, route } from '@routype/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';

const load = (path) => createRequire(import.meta.url)(`../../packages/inspect/dist/draft/${path}.js`);
const [{ gatherApi }, { printSource }, { shapeOf }, { toPattern }] = [
  'api',
  'print/source',
  'record/sample',
  'templates',
].map(load);

/** The draft for a route that has responded with each of these. */
function sourceFor(samples, template = '/a') {
  const entries = samples.map((sample) => [
    {
      method: 'GET',
      template,
      status: 200,
      query: {},
      response: { kind: 'json', type: 'application/json', shape: shapeOf(sample) },
    },
    1,
  ]);
  return printSource(gatherApi(JSON.parse(JSON.stringify(entries))), {
    isCommonJs: true,
    isTypeScript: false,
    packageName: 'routype',
  });
}

function evaluate(source) {
  const module = {};
  new Function('module', 'require', source)(module, () => ({ contract, media, z }));
  return module.exports.contracts[0];
}

const MARK = 'Qz7319Qz';
const key = fc.oneof(
  fc.constantFrom('id', 'name', 'data', 'items', 'z', 'constructor', 'a b', 'é'),
  fc.string({ unit: 'binary', maxLength: 5 }).filter((text) => text !== '__proto__'),
  fc.constantFrom(`${MARK}@example.com`, `user_${MARK}`, '7319'),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(MARK, 7319, 7319.5, true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));
const samples = fc.array(value, { minLength: 1, maxLength: 5 });
const check = (predicate) => fc.assert(fc.property(samples, predicate), { seed: 1, numRuns: 1000 });

test('the merged schema accepts every sample, and strips nothing', () => {
  check((all) => {
    const schema = evaluate(sourceFor(all)).methods.GET.responses[200];
    for (const sample of all) expect(schema.parse(sample)).toEqual(sample);
  });
});

test("no sample's value appears in the source", () => {
  check((all) => expect(sourceFor(all)).not.toContain('7319') && undefined);
});

test('the order of the samples does not matter', () => {
  check((all) => expect(sourceFor(all.toReversed())).toBe(sourceFor(all)) && undefined);
});

test('the source does not grow with the number of samples', () => {
  const nameOf = (n) => `user${[...`${n}`].map((digit) => 'abcdefghij'[digit]).join('')}`;
  const sizeFor = (count) => sourceFor(Array.from({ length: count }, (_, n) => ({ [nameOf(n)]: n }))).length;
  expect(sizeFor(1000)).toBe(sizeFor(100));
});

test('a path cannot become code', () => {
  const template = "/a'b\\\\c;throw 1";
  expect(evaluate(sourceFor([1], template)).href()).toBe(route('a', "/a'b\\\\c;throw 1").href());
});

test.each([
  ['/users/:id', '/users/<id>'],
  ['/users/:id?', '/users{/<id>}'],
  ['/files/:name{.:ext}', '/files/<name>{.<ext>}'],
  ['/range/:from-:to', '/range/<from>-<to>'],
  ['/files/*', '/files/**path'],
  ['/files/{*rest}', '/files/**rest'],
  ['/files/(.*)', '/files/**path'],
  ['/name::verb', '/name\\:verb'],
  ['/users/:id(\\d+)', undefined],
  ['/ab+c', undefined],
])('the template %s is the pattern %s', (template, pattern) => {
  expect(toPattern(template)).toBe(pattern);
});
