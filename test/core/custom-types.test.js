import { createParser, createRouter, route as plainRoute } from '@routype/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';

const routeWith = (type) => createParser({ types: { own: type } }).route('r', '/<x:own>?<y:own?>');

const point = {
  parse: (text) => (/^\d+,\d+$/.test(text) ? { at: text.split(',').map(Number) } : undefined),
  format: ({ at }) => at.join(),
};

test.each([
  ['a predicate', (text) => text.startsWith('é'), '%C3%A9a', 'éa', 'a'],
  ['a RegExp, which covers the whole text', /a|b+/g, 'bb', 'bb', 'ab'],
  ['parse and format', point, '1%2C2', { at: [1, 2] }, '1'],
  ['a Zod schema', z.coerce.number().int().max(5), '0', 0, '6'],
  ['a Valibot schema', v.pipe(v.string(), v.email()), 'a%40example.com', 'a@example.com', 'a'],
])('%s is a type, in the path, the query and links', (_about, type, text, value, refused) => {
  const made = routeWith(type);
  const url = `/${text}?y=${text}`;
  expect(made.match(url)).toEqual({ params: { x: value }, query: { y: value } });
  expect(made.href({ x: value }, { y: value })).toBe(url);
  expect([made.match(`/${refused}`), made.match(`/${text}?y=${refused}`)]).toEqual([null, null]);
});

test.each([
  ['Zod schema', z.string().refine(async () => true)],
  ['Valibot schema', v.pipeAsync(v.string(), v.checkAsync(Promise.resolve.bind(Promise)))],
  ['predicate', async () => false],
  ['parse that rejects', { parse: () => Promise.reject(new Error('late')), format: String }],
])('an asynchronous %s gets a clear error', (_about, type) => {
  expect(() => routeWith(type).match('/a')).toThrow('Type "own" is asynchronous. Matching cannot wait');
});

test('match throws what a type throws', () => {
  const broken = () => {
    throw new RangeError('own');
  };
  expect(() => routeWith(broken).match('/a')).toThrow(RangeError);
});

test('a parser may replace a built-in, for itself alone', () => {
  const { route } = createParser({ types: { int: /[ivx]+/ } });
  const router = createRouter([route('roman', '/<n:int>'), plainRoute('arabic', '/<n:int>')]);
  expect([router.find('/xi').name, router.find('/11').name]).toEqual(['roman', 'arabic']);
});

test('custom types rank in the order of their declaration', () => {
  const { route } = createParser({ types: { second: /b.*/, any: /.+/ } });
  const router = createRouter([route('any', '/<x:any>'), route('int', '/<x:int>'), route('second', '/<x:second>')]);
  expect([router.find('/b').name, router.find('/1').name]).toEqual(['second', 'any']);
});
