import { createRouter, group, route } from '@routype/core';
import { describe, expect, test } from 'vitest';

const user = route('user', '/users/<id:int>?<tab?>&<tag:slug[]>', { GET: 'show', PUT: 'save' }, { meta: { a: 1 } });
const home = route('home', '/home');
const router = createRouter([user, home]);

test('a match has the route, its handler and its values', () => {
  const result = router.match('PUT', '/users/7?tab=a+b&other=1');
  expect({ ...result }).toStrictEqual({
    kind: 'found',
    name: 'user',
    pattern: user.pattern,
    route: user,
    handler: 'save',
    params: { id: 7 },
    query: { tab: 'a b', tag: [] },
  });
  expect(result.route.meta).toEqual({ a: 1 });
  expect(Object.fromEntries(result.searchParams)).toEqual({ tab: 'a b', other: '1' });
  expect(result.searchParams).toBe(result.searchParams);
});

test('params are a plain object, with keys in the order of the pattern', () => {
  const { params } = route('r', '/<c>/<a>/<b>').match('/1/2/3');
  expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
  expect(JSON.stringify(params)).toBe('{"c":"1","a":"2","b":"3"}');
});

test('no two results share anything that can change', () => {
  for (const target of ['/users/7', '/home']) {
    const first = router.match('GET', target);
    first.params.spoiled = true;
    first.query.spoiled = true;
    first.query.tag?.push('x');
    first.searchParams.set('x', '1');
    const { params, query, searchParams } = router.match('GET', target);
    expect([params.spoiled, query.spoiled, query.tag ?? [], searchParams.size]).toEqual([undefined, undefined, [], 0]);
  }
  router.match('POST', '/users/7').allow.pop();
  expect(router.match('POST', '/users/7').allow).toEqual(['GET', 'HEAD', 'OPTIONS', 'PUT']);
});

test('find takes any method, and gives null for anything but a match', () => {
  expect(router.find('/users/7')).toMatchObject({ kind: 'found', name: 'user', params: { id: 7 } });
  expect([router.find('/users/x'), router.find('/users/7?tag=!')]).toEqual([null, null]);
});

test('routes are flat, in declared order, and read-only', () => {
  const nested = createRouter([home, [[user]]]);
  expect(nested.routes).toEqual([home, user]);
  expect(() => nested.routes.pop()).toThrow(TypeError);
});

test('a route matches by itself, with options', () => {
  expect(user.match('/users/7')).toEqual({ params: { id: 7 }, query: { tag: [] } });
  expect(user.match('/USERS/7')).toBeNull();
  expect(user.match('/USERS/7', { caseSensitive: false }).params).toEqual({ id: 7 });
  expect(user.match('/users/7/', { trailingSlash: 'strict' })).toBeNull();
});

test('HEAD takes the HEAD handler, else GET, else ALL', () => {
  const headOf = (handlers) => createRouter([route('r', '/a', handlers)]).match('HEAD', '/a').handler;
  expect(headOf({ ALL: 'all', GET: 'get', HEAD: 'head' })).toBe('head');
  expect(headOf({ ALL: 'all', GET: 'get' })).toBe('get');
  expect(headOf({ ALL: 'all', PUT: 'put' })).toBe('all');
});

test.each(['__proto__', 'constructor', 'toString'])('%s is plain text as a method, a name and a path', (key) => {
  const keyed = createRouter([route(key, `/${key}`, { GET: 1 })]);
  expect(keyed.match(key, `/${key}`).kind).toBe('method-not-allowed');
  expect(keyed.match('GET', `/${key}`).name).toBe(key);
  expect(keyed.href(key)).toBe(`/${key}`);
  expect(router.match('GET', `/${key}`).kind).toBe('not-found');
  expect(() => router.href(key)).toThrow('no route has this name');
});

describe('a bad query', () => {
  test('lists every fault by key, with what was expected, and keeps the route for its guards', () => {
    const search = route('search', '/<org>?<q>&<page:uint(1..)=1>&<sort:asc|desc?>&<n:int?>');
    expect(createRouter([search]).match('GET', '/acme?page=0&sort=up&n=1&n=2')).toEqual({
      kind: 'bad-request',
      status: 400,
      route: search,
      params: { org: 'acme' },
      issues: [
        { in: 'query', name: 'q', message: '"q" is missing; expected string.' },
        { in: 'query', name: 'page', message: '"page" is "0"; expected uint(1..).' },
        { in: 'query', name: 'sort', message: `"sort" is "up"; expected 'asc'|'desc'.` },
        { in: 'query', name: 'n', message: '"n" was sent 2 times; expected int.' },
      ],
    });
  });

  test('has at most 20 issues, and quotes little of the input', () => {
    const keys = Array.from({ length: 30 }, (_, index) => `k${index}`);
    const many = createRouter([route('many', `/?${keys.map((key) => `<${key}:int>`).join('&')}`)]);
    const { issues } = many.match('GET', `/?${keys.map((key) => `${key}=${'x'.repeat(400)}`).join('&')}`);
    expect(issues).toHaveLength(20);
    expect(issues[0].message).toBe(`"k0" is "${'x'.repeat(32)}..."; expected int.`);
  });
});

describe('groups', () => {
  const routes = group('/orgs/<org:slug>', { use: ['outer'] }, ({ route, group }) => [
    route('org', '/?<tab?>'),
    group('/repos', { use: ['inner'] }, ({ route }) => [route('repo', '/<id:int>', { GET: 1 })]),
    group('/teams/', ({ route }) => [route('team', '/<id:int>')]),
  ]);

  test('nest, and give their routes their prefix and guards, outermost first', () => {
    expect(routes.map(({ pattern, use }) => [pattern, use])).toEqual([
      ['/orgs/<org:slug>?<tab?>', ['outer']],
      ['/orgs/<org:slug>/repos/<id:int>', ['outer', 'inner']],
      ['/orgs/<org:slug>/teams/<id:int>', ['outer']],
    ]);
    const grouped = createRouter([routes]);
    expect(grouped.match('GET', '/orgs/acme/repos/7').params).toEqual({ org: 'acme', id: 7 });
    expect(grouped.href('repo', { org: 'acme', id: 7 })).toBe('/orgs/acme/repos/7');
  });

  test('refuse a route from outside the prefix, and a query in the prefix', () => {
    expect(() => group('/admin', () => [route('a', '/administrator')])).toThrow("Use the group's own route");
    expect(() => group('/a?<q>', () => [])).toThrow("Declare it on the group's routes");
  });
});

test.each([[['/\ud800', '/\ud880']], [['/a', '/\ud861', '/\udc61']], [['/a', '/a\ud82f']]])(
  'literals whose characters share their low bits are told apart: %j',
  (paths) => {
    const router = createRouter(paths.map((path, index) => route(`r${index}`, path)));
    expect(paths.map((path) => router.find(path)?.pattern)).toEqual(paths);
  },
);

test.each(['/a/<x>', '/a/<x>.<y>', '/a/**x', '/a/*', '/a/<x:string(3..)>', '/a/**x.c', '/a/b.c{/<z>}'])(
  'a fragment is no part of what %s takes',
  (pattern) => {
    const router = createRouter([route('r', `${pattern}?<q?>`)]);
    const bare = router.find('/a/b.c');
    for (const fragment of ['#', '#d', '#d.c', '#/d', '#d?q=1']) {
      expect(router.find(`/a/b.c${fragment}`)).toMatchObject({ name: 'r', params: bare.params });
      expect(router.find(`/a/b.c${fragment}`).query).toEqual({});
    }
  },
);
