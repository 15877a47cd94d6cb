import { createRouter, route } from '@routype/core';
import * as forFastify from '@routype/fastify';
import { explain, routeTable } from '@routype/inspect';
import { expect, test } from 'vitest';
import { routesOf, sets } from '../support/cases.js';
import { github } from '../support/github.js';
import { hosts } from '../support/hosts.js';

const GET = () => {};
const routes = [
  route('file', '/files/**path'),
  route('user', '/users/<id:int>?<tab:a|b=a>', { GET, PUT: GET }),
  route('me', '/users/me', { GET }),
  route('posts', '/users/<name:slug>/posts/', { GET }),
  route('other', '/users/<id:float>', { GET }),
  route('signUp', '/users', { POST: GET }),
];

test('the table is aligned, and in the order that routes are tried', () => {
  expect(routeTable(routes).split('\n')).toEqual([
    'Name    Methods   Pattern',
    'file    (any)     /files/**path',
    'signUp  POST      /users',
    'me      GET       /users/me',
    'user    GET, PUT  /users/<id:int>?<tab:a|b=a>',
    'other   GET       /users/<id:float>',
    'posts   GET       /users/<name:slug>/posts/',
  ]);
  expect(routeTable(createRouter(routes))).toBe(routeTable(routes));
});

test.each(hosts)("reads $name's routers", ({ route, typedRouter }) => {
  expect(routeTable(typedRouter([route('a', '/a', { GET })]))).toMatch(/a +GET +\/a/);
});

test('a 404 points at the place in the URL', () => {
  expect(explain(routes.slice(0, 2), 'GET', '/users/abc').split('\n')).toEqual([
    'GET /users/abc: 404 Not Found',
    '',
    'Nearest routes:',
    '  user  GET, PUT  /users/<id:int>?<tab:a|b=a>',
    '    /users/abc',
    '           ^^^ "abc" is not an int',
  ]);
});

test.each([
  ['GET /users/7', 'params.id = 7'],
  ['GET /users/7', '"user" wins at segment 2: the parameter <id:int> comes before the parameter <id:float>'],
  ['GET /Users/me', 'the case differs'],
  ['GET /usrs/me', 'expected "users", not "usrs"'],
  ['GET /users/%6De', 'only as a browser sends it'],
  ['GET /users//me', 'slashes are not merged'],
  ['GET /users/me/x', 'the pattern ends before /x'],
  ['GET /users', 'only POST is handled'],
  ['GET /users/7?tab=z', `"tab" is "z"; expected 'a'|'b'`],
  ['GET /files/../a', 'holds a dot segment'],
  ['GET users', 'the leading slash is missing'],
  ['GET /users/a/posts', 'the trailing slash is missing', { trailingSlash: 'strict' }],
  ['GET /users/a/posts', '308 to /users/a/posts/', { trailingSlash: 'redirect' }],
])('%s is explained by: %s', (line, words, options) => {
  expect(explain(routes, ...line.split(' '), options)).toContain(words);
});

test("Fastify's routes are strict about the slash, as Fastify is", () => {
  expect(explain([forFastify.route('a', '/a', { GET })], 'GET', '/a/')).toContain('the pattern has no trailing slash');
});

test('finds the nearest among a thousand routes', () => {
  const all = github.map(({ name, method, pattern }) => route(name, pattern, { [method]: GET }));
  expect(explain(all, 'GET', '/users/ada/folowers').split('\n')[3]).toContain('/users/{username}/followers');
});

test.each(sets)("the verdict is the matcher's: $about", (set) => {
  const all = routesOf(set, hosts[0].createParser, GET);
  for (const [line, expected] of set.requests) {
    const wrongMethod = line.startsWith('OPTIONS') ? 204 : 405;
    const verdict = expected.name
      ? `found "${expected.name}"`
      : expected.allow
        ? wrongMethod
        : expected.location
          ? 308
          : expected;
    expect(explain(all, ...line.split(' '), set.options)).toContain(`${line}: ${verdict}`);
  }
});
