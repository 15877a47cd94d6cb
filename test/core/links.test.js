import { createRouter, HrefError, route } from '@routype/core';
import { expect, test } from 'vitest';

test.each([
  ['/users/<id:int>?<tab?>', { id: 7 }, { tab: 'a b' }, '/users/7?tab=a+b'],
  ['/<n:int>/<b:bool>?<m:int?>&<c:bool?>', { n: 0, b: false }, { m: 0, c: false }, '/0/false?m=0&c=false'],
  ['/<id:int64>', { id: 2n ** 62n }, undefined, '/4611686018427387904'],
  ['/<text>', { text: 'a/b?c#d%é' }, undefined, '/a%2Fb%3Fc%23d%25%C3%A9'],
  ['/café', undefined, undefined, '/caf%C3%A9'],
  ['/files/**path', { path: 'a b/c' }, undefined, '/files/a%20b/c'],
  ['/a/**path/z', { path: '' }, undefined, '/a/z'],
  ['/{about|about_us}/*x.{jpg,png}', { x: 'me' }, undefined, '/about/me.jpg'],
  ['/posts{/<page:uint>}', {}, undefined, '/posts'],
  ['/posts{/<page:uint>}', { page: 0 }, undefined, '/posts/0'],
  ['/foo/:id/bar/:id', { id: ['1', '2'] }, undefined, '/foo/1/bar/2'],
  ['/s?<tag:string[]>&<page:uint=1>', {}, { tag: ['a&b', 'c'] }, '/s?tag=a%26b&tag=c'],
  ['/s?<page[size]:uint=20>', {}, { 'page[size]': 5, more: 'x' }, '/s?page%5Bsize%5D=5&more=x'],
])('%s gives a link for %o and %o', (pattern, params, query, url) => {
  expect(route('r', pattern).href(params, query)).toBe(url);
});

test.each([
  ['/<id:int>', {}, 'id', 'is missing'],
  ['/<id:int>', { id: '7' }, 'id', 'must be int, not the string 7'],
  ['/<id:int>', { id: 1.5 }, 'id', 'must be int'],
  ['/<id:int(1..9)>', { id: 10 }, 'id', 'must be int(1..9)'],
  ['/<dir:css|js>', { dir: 'img' }, 'dir', "must be 'css'|'js'"],
  ['/<text>', { text: '' }, 'text', 'is empty'],
  ['/<text>', { text: '..' }, 'text', 'dot segment'],
  ['/<text>', { text: '\ud800' }, 'text', 'lone surrogate'],
  ['/**path', { path: '/evil.example' }, 'path', 'starts with a separator'],
  ['/**path', { path: '\\evil.example' }, 'path', 'starts with a separator'],
  ['/**path', { path: 'a/./b' }, 'path', 'A browser would resolve it'],
  ['/<a>-<b>', { a: 'x-y', b: 'z' }, 'a', 'would not match back'],
  ['/a{/<x>}{/<y>}', { y: '1' }, 'x', 'would not match back'],
  ["/<id:int|'7'>", { id: '7' }, 'id', 'must be'],
  ['/foo/:id/bar/:id', { id: '1' }, 'id', 'must be an array of 2'],
  ['/files/*', {}, '*0', 'use fill()'],
  ['/<text>', { text: 'a'.repeat(20_000) }, 'text', 'longer than 16384'],
  ['/s?<q>', {}, 'q', 'is missing'],
])('%s has no link for %.30j, and names %s', (pattern, params, parameter, problem) => {
  const make = () => route('r', pattern).href(params);
  expect(make).toThrow(HrefError);
  expect(make).toThrow(expect.objectContaining({ parameter, message: expect.stringContaining(problem) }));
});

test('a router refuses a link that another route would take, and suggests a name', () => {
  const router = createRouter([route('user', '/users/<name>', { GET: 1 }), route('new', '/users/new', { GET: 2 })]);
  expect(router.href('user', { name: 'ada' })).toBe('/users/ada');
  expect(() => router.href('user', { name: 'new' })).toThrow('"name" gives /users/new, which goes to route "new"');
  expect(() => router.href('usr')).toThrow('Did you mean "user"?');
});

test.each([
  ['/users/<id:int>?<q>', '/users/007', ['007']],
  ['/*/**/*.{jpg,png}', '/a%20b/c/d/e.jpg', ['a b', 'c/d', 'e']],
  ['/a{/<n:int>}/<x>', '/a/b', [undefined, 'b']],
])('%s captures %s by position, and fills it again', (pattern, path, captures) => {
  expect(route('r', pattern).captures(path)).toEqual(captures);
  expect(route('r', pattern).fill(captures)).toBe(path);
});

test('captures gives null for another path, and fill refuses what does not fit', () => {
  const user = route('user', '/users/<id:int>');
  expect(user.captures('/users/x')).toBeNull();
  expect(() => user.fill(['x'])).toThrow('"id" must be int');
  expect(() => user.fill(['1', '2'])).toThrow('too many values');
});
