import { METHODS } from 'node:http';
import { createParser, createRouter, PatternError, route } from '@routype/core';
import { expect, test } from 'vitest';

function errorOf(pattern) {
  try {
    route('bad', pattern);
  } catch (error) {
    return error;
  }
  throw new Error(`${pattern} was accepted.`);
}

test('a pattern error names the route, points at the place, and says how to mend it', () => {
  const error = errorOf('/users/<id:itn>');
  expect(error).toBeInstanceOf(PatternError);
  expect(error).toMatchObject({ name: 'PatternError', routeName: 'bad', pattern: '/users/<id:itn>', index: 11 });
  expect(error.message.split('\n')).toEqual([
    expect.stringMatching(/^Route "bad": unknown type "itn". Did you mean "int"\?/),
    '  /users/<id:itn>',
    '             ^',
  ]);
});

test.each([
  ['users', 'Start the pattern with "/"'],
  ['/a//b', 'Remove one slash'],
  ['/a/{/b}', 'Remove one slash'],
  ['/<id', 'Close it with ">"'],
  ['/a{/<b>', 'Close it with "}"'],
  ['/<id:integer>', 'Did you mean "int"?'],
  ['/<id:int|uiid>', "quote each word: 'uiid'"],
  ['/<sort:date|name>', "quote each word: 'name'"],
  ['/<a><b>', 'Put a literal'],
  ['/a**', '** must start its segment'],
  ['/<__proto__>', 'Choose another'],
  ['/<id?>', 'An optional part is written {/<name>}'],
  ['/<id:int=1>', 'Only a query key'],
  ['/:id(\\d+)', 'createParser'],
  ['/<n:int(9..1)>', 'the lower first'],
  ['/<n:bool(1..2)>', 'bool, uuid and date take none'],
  ['/a?b', 'A query is written ?<key>'],
  ['/a?<n:int=x>', 'Change the default or the type'],
  ['/a?<n>&<n>', 'Choose another'],
  ['/a?<n>/b', 'end the pattern'],
  ['/a{/1}{/2}{/3}{/4}{/5}{/6}{/7}', 'at most 6'],
  [`/${'a'.repeat(4096)}`, 'at most 4,096'],
])('%.40s says: %s', (pattern, mend) => {
  expect(errorOf(pattern).message).toContain(mend);
});

test('a pattern of 4,096 characters is taken, however many segments it has', () => {
  for (const unit of ['/a', '/*']) {
    const path = '/a'.repeat(2048);
    expect(route('deep', unit.repeat(2048)).match(`${path}?`)).not.toBeNull();
  }
});

test('a conflict names both routes and the mend', () => {
  const routes = [route('one', '/a/<id>', { GET: 1, PUT: 1 }), route('two', '/a/:name', { PUT: 2 })];
  expect(() => createRouter(routes)).toThrow(
    'Routes "one" (/a/<id>) and "two" (/a/:name) take the same PUT requests. Merge them, or tell them apart by a literal or a type.',
  );
  expect(() => createRouter([route('a', '/x'), route('a', '/y')])).toThrow('have the same name. Rename one.');
});

test('every method that Node knows can have a handler', () => {
  const router = createRouter([route('all', '/', Object.fromEntries(METHODS.map((method) => [method, method])))]);
  expect(METHODS.map((method) => router.match(method, '/').handler)).toEqual(METHODS);
});

test.each([
  [() => route('/a', { GET: 1 }), 'A route needs a name, then a pattern'],
  [() => route('a', '/a', { get: 1 }), 'Methods are upper case. Did you mean "GET"?'],
  [() => route('a', '/a', () => {}), 'key its handlers by method'],
  [() => route('a', '/a', { meta: {} }), 'Options follow the handlers'],
  [() => createRouter(route('a', '/a')), 'Expected an array of routes'],
  [() => createRouter([], { trailingslash: 'strict' }), 'Did you mean "trailingSlash"?'],
  [() => createRouter([], { trailingSlash: true }), "'ignore', 'strict' or 'redirect'"],
  [() => createRouter([], { maxUrlLength: Number.NaN }), 'a number above 0'],
  [() => createParser({ types: { hex: '[0-9a-f]+' } }), 'must be a predicate, a RegExp'],
  [() => createParser({ star: 'lazy' }), "'segment' or 'greedy'"],
])('%s is told: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});
