import * as core from '@routype/core';
import { describe, expect, test } from 'vitest';
import { echo, hosts } from '../support/hosts.js';

describe.each(hosts)('$name', (host) => {
  const { route, group, handle, typedRouter, createParser, answer, guard } = host;
  const user = route('user', '/users/<id:int>?<page:uint=1>', { GET: echo(host), PUT: answer(() => ({}), 201) });
  const serve = (routes, options, around) => host.serve(typedRouter(routes, options), around);

  test('attaches the match, with typed query values over those of the host', async () => {
    const GET = answer(({ routeName, params, query, typedRoute }) => ({
      routeName,
      params,
      query,
      typedRoute: { ...typedRoute, route: typedRoute.route.name, other: typedRoute.searchParams.get('other') },
    }));
    const ask = await serve([route('r', '/<id:int>?<n:int>&<m:int?>', { GET })]);
    expect((await ask('/7?n=2&m=&other=x')).json).toEqual({
      routeName: 'r',
      params: { id: 7 },
      query: { n: 2, other: 'x' },
      typedRoute: {
        name: 'r',
        pattern: '/<id:int>?<n:int>&<m:int?>',
        route: 'r',
        params: { id: 7 },
        query: { n: 2 },
        other: 'x',
      },
    });
  });

  test('answers HEAD from GET, and OPTIONS by itself', async () => {
    const ask = await serve([user]);
    expect(await ask('HEAD /users/7')).toMatchObject({ status: 200, text: '' });
    expect(await ask('OPTIONS /users/7')).toMatchObject({ status: 204, headers: { allow: 'GET, HEAD, OPTIONS, PUT' } });
    expect((await ask('PUT /users/7')).status).toBe(201);
  });

  test('its own errors are problem documents', async () => {
    const ask = await serve([user], { maxUrlLength: 40 });
    const headers = { 'content-type': expect.stringMatching(/^application\/problem\+json/) };
    expect(await ask('POST /users/7')).toMatchObject({ headers, json: { status: 405, title: 'Method Not Allowed' } });
    expect(await ask(`/users/7?${'a'.repeat(40)}`)).toMatchObject({ status: 414, headers, json: { status: 414 } });
    const refused = await ask('/users/7?page=<b>');
    expect(refused).toMatchObject({ status: 400, headers, json: { issues: [{ in: 'query', name: 'page' }] } });
    expect(refused.json.detail).toBe('"page" is "<b>"; expected uint.');
    expect(refused.text).not.toContain('<');
  });

  test('each fallback can be replaced', async () => {
    const ask = await serve([user], {
      notFound: answer(() => ({ own: 404 }), 404),
      methodNotAllowed: answer(() => ({ own: 405 })),
      badRequest: answer((_request, issues) => issues.map(({ name }) => name)),
    });
    expect(await ask('/users/x')).toMatchObject({ status: 404, json: { own: 404 } });
    const allow = 'GET, HEAD, OPTIONS, PUT';
    expect(await ask('POST /users/7')).toMatchObject({ status: 405, headers: { allow }, json: { own: 405 } });
    expect(await ask('/users/7?page=x')).toMatchObject({ status: 400, json: ['page'] });
  });

  test("a refused type goes on to native routes, and with 'next' so does a wrong method", async () => {
    const native = ['GET /users/me', 'POST /users/7'].map((line) => [...line.split(' '), answer(() => ({ line }))]);
    const ask = await serve([user], { methodNotAllowed: 'next' }, { native });
    for (const line of ['GET /users/me', 'POST /users/7']) expect((await ask(line)).json).toEqual({ line });
    expect((await ask('DELETE /users/7')).status).toBe(404);
  });

  test('onMatch hears of matches only', async () => {
    const heard = [];
    const ask = await serve([user], {
      onMatch: ({ name, params }, request) => heard.push([name, params, request.url]),
    });
    for (const line of ['/users/7', '/users/x', 'POST /users/7', '/users/7?page=x']) await ask(line);
    expect(heard).toEqual([['user', { id: 7 }, '/users/7']]);
  });

  test('guards run outermost first, see params, and come before HEAD and a query 400', async () => {
    const seen = [];
    const note = (name) => guard(({ params }) => void seen.push(`${name} ${params.org}`));
    const closed = guard(({ params }) => params.org === 0 && 403);
    const ask = await serve([
      group('/<org:int>', { use: [note('outer'), closed] }, ({ group }) => [
        group('/repos', { use: [note('inner')] }, ({ route }) => [
          route('repo', '/<id>?<n:int?>', { GET: echo(host) }),
        ]),
      ]),
    ]);
    expect((await ask('/1/repos/a')).json.params).toEqual({ org: 1, id: 'a' });
    expect(seen).toEqual(['outer 1', 'inner 1']);
    expect((await ask('/1/repos/a?n=x')).status).toBe(400);
    for (const line of ['/0/repos/a', 'HEAD /0/repos/a', '/0/repos/a?n=x']) expect((await ask(line)).status).toBe(403);
  });

  test("a throw or a rejection reaches the host's error handling, which knows the route", async () => {
    const fail = () => {
      throw new Error('thrown');
    };
    const ask = await serve([
      route('throws', '/throws', { GET: fail }),
      route('rejects', '/rejects', { GET: async () => fail() }),
      createParser({ types: { fail } }).route('type', '/type/<x:fail>', { GET: echo(host) }),
      group('/guard', { use: [async () => fail()] }, ({ route }) => [route('guard', '/', { GET: echo(host) })]),
    ]);
    for (const name of ['throws', 'rejects', 'guard']) {
      expect(await ask(`/${name}`)).toMatchObject({ status: 500, json: { error: 'thrown', route: name } });
    }
    expect(await ask('/type/a')).toMatchObject({ status: 500, json: { error: 'thrown' } });
  });

  test('a contract is bound with handle, and by itself only labels the request', async () => {
    const [bound, bare] = [core.route('bound', '/a/<id:int>'), core.route('bare', '/b/<id:int>')];
    const label = answer(({ routeName, typedRoute }) => ({ routeName, params: typedRoute?.params }));
    const native = ['/b/7', '/b/x'].map((path) => ['GET', path, label]);
    const ask = await serve([handle(bound, { GET: echo(host) }), bare], {}, { native });
    expect((await ask(bound.href({ id: 7 }))).json).toMatchObject({ name: 'bound', params: { id: 7 } });
    expect((await ask('/b/7')).json).toEqual({ routeName: 'bare', params: { id: 7 } });
    expect((await ask('/b/x')).json).toEqual({});
    expect((await ask('/b/8')).status).toBe(404);
  });

  test('a contract in a group is guarded on its way to a native route', async () => {
    const routes = group('/b', { use: [guard(({ params }) => params.id === 7 && 403)] }, () => [
      core.route('bare', '/b/<id:int>'),
    ]);
    const ask = await serve([routes], {}, { native: ['/b/7', '/b/8'].map((path) => ['GET', path, echo(host)]) });
    expect([(await ask('/b/7')).status, (await ask('/b/8')).status]).toEqual([403, 200]);
  });

  test('works under a prefix, which a redirect keeps', async () => {
    const routes = [user, route('root', '/', { GET: echo(host) })];
    const ask = await serve(routes, { trailingSlash: 'redirect' }, { prefix: '/api' });
    expect((await ask('/api/users/7')).json).toMatchObject({ params: { id: 7 } });
    expect((await ask('/api/')).json).toMatchObject({ name: 'root' });
    expect(await ask('/api/users/7/?a=<b>')).toMatchObject({
      status: 308,
      headers: { location: '/api/users/7?a=%3Cb%3E' },
    });
    expect((await ask('POST /api/users/7')).status).toBe(405);
    for (const path of ['/users/7', '/apix/users/7']) expect((await ask(path)).status).toBe(404);
  });

  test('two routers share an app', async () => {
    const ask = await host.serve([
      typedRouter([user]),
      typedRouter([route('user', '/users/<name>', { GET: echo(host) })]),
    ]);
    expect((await ask('/users/ada')).json.params).toEqual({ name: 'ada' });
    expect((await ask('PUT /users/7')).status).toBe(201);
  });

  test('the router also has href, match and routes', () => {
    const router = typedRouter([user]);
    expect(router.href('user', { id: 7 }, { page: 2 })).toBe('/users/7?page=2');
    expect(router.match('GET', '/users/7').params).toEqual({ id: 7 });
    expect(router.routes).toEqual([user]);
  });

  test.each([
    [() => typedRouter([core.route('a', '/a', { GET() {} })]), `Import route and group from routype/${host.kind}`],
    [() => typedRouter(user), 'must be called with an array of routes'],
    [() => typedRouter([], { notfound() {} }), 'Did you mean "notFound"?'],
    [() => typedRouter([], { methodNotAllowed: 'skip' }), "a function or 'next'"],
    [() => route('a', '/a', { GET: undefined }), 'GET must be a function'],
    [() => group('/a', { use: [undefined] }, () => []), 'a list of functions'],
    [() => handle(user), 'takes a route, then its handlers'],
  ])('%s is told what to do', (mistake, message) => {
    expect(mistake).toThrow(message);
  });
});
