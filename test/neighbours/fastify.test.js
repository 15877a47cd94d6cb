import { route, typedRouter, typedRouterPlugin } from '@routype/fastify';
import { describe, expect, test } from 'vitest';
import { fastifyHosts, listenFastify } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const show = ({ routeName, params, query }) => ({ routeName, params, query });
const user = route('user', '/users/<id:int>', { GET: show });

const crowd = Array.from({ length: 32 }, (_, index) => route(`r${index}`, `/f/**.x${index}`, { GET: show }));

describe.each(fastifyHosts)('$name', ({ name, create }) => {
  test('takes a prefix with a parameter, as either kind of plugin, more than once', async () => {
    const router = typedRouter([user]);
    const app = create().register(router, { prefix: '/t/:tenant' }).register(router, { prefix: '/v1' });
    const ask = await listenFastify(app.register(typedRouterPlugin, { routes: [user], prefix: '/v2' }));
    expect((await ask('/t/a%20b/users/7')).json.params).toEqual({ tenant: 'a b', id: 7 });
    for (const path of ['/v1/users/7', '/v2/users/7']) {
      expect((await ask(path)).json.params).toEqual({ id: 7 });
      expect((await ask(`POST ${path}`)).status).toBe(405);
    }
  });

  test('each route is served with its own hooks, and those of its own scope', async () => {
    const mark = (name) => async (_request, reply) => void reply.header(`x-${name}`, '1');
    const scoped = (name, pattern) => async (scope) => {
      scope.addHook('onRequest', mark(`scope-${name}`));
      scope.register(typedRouter([route(name, pattern, { GET: { handler: show, preHandler: mark(name) } })]));
    };
    const ask = await listenFastify(
      create().register(scoped('int', '/<id:int>')).register(scoped('uuid', '/<id:uuid>')),
    );
    const marksOf = async (line) => Object.keys((await ask(line)).headers).filter((name) => name.startsWith('x-'));
    expect(await marksOf('/7')).toEqual(['x-scope-int', 'x-int']);
    expect(await marksOf('HEAD /7')).toEqual(['x-scope-int', 'x-int']);
    expect(await marksOf('/123e4567-e89b-12d3-a456-426614174000')).toEqual(['x-scope-uuid', 'x-uuid']);
  });

  test('the first hook of the app already sees the match', async () => {
    const app = create().addHook('onRequest', async (request, reply) => reply.send(request.typedRoute?.params ?? {}));
    const ask = await listenFastify(app.register(typedRouter([user])));
    expect([(await ask('/users/7')).json, (await ask('/other')).json]).toEqual([{ id: 7 }, {}]);
  });

  test('native routes on the same path get what it refuses', async () => {
    const app = create()
      .get('/users/:name', show)
      .register(typedRouter([user]));
    const ask = await listenFastify(app.post('/users/:name', show));
    expect((await ask('/users/7')).json).toMatchObject({ routeName: 'user', params: { id: 7 } });
    expect((await ask('/users/ada')).json).toEqual({ params: { name: 'ada' }, query: {} });
    expect((await ask('POST /users/7')).json).toEqual({ params: { name: '7' }, query: {} });
    expect((await ask('PUT /users/7')).status).toBe(405);
  });

  test('body and response schemas work', async () => {
    const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
    const schema = {
      body: object({ title: { type: 'string' } }),
      response: { 200: object({ id: { type: 'integer' } }) },
    };
    const POST = { schema, handler: ({ params, body }) => ({ ...params, ...body }) };
    const ask = await listenFastify(create().register(typedRouter([route('r', '/<id:int>', { POST })])));
    expect((await ask('POST /7', asJson({ title: 'a' }))).json).toEqual({ id: 7 });
    expect((await ask('POST /7', asJson({}))).json.code).toBe('FST_ERR_VALIDATION');
  });

  test('schemas for params and the query validate, and leave the typed values whole', async () => {
    const schema = {
      params: { type: 'object', properties: { id: { type: 'string', maxLength: 3 } } },
      querystring: { type: 'object', properties: { n: { type: 'string' }, m: { type: 'integer', default: 5 } } },
    };
    const GET = { schema, handler: ({ params, query }) => [typeof params.id, query] };
    const ask = await listenFastify(create().register(typedRouter([route('r', '/<id:int64>?<n:int>', { GET })])));
    expect((await ask('/7?n=2')).json).toEqual(['bigint', { n: 2, m: 5 }]);
    expect((await ask('/7777?n=2')).status).toBe(400);
  });

  test('more routes share a skeleton than Fastify holds on one node', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `x${index}`);
    const routes = names.map((name) => route(name, `/files/<name>.${name}`, { GET: show }));
    const ask = await listenFastify(create().register(typedRouter(routes)));
    for (const name of names) expect((await ask(`/files/a.${name}`)).json.routeName).toBe(name);
  });

  test("case and slash follow the instance's settings, unless they are given", async () => {
    const statuses = async (settings, options) => {
      const ask = await listenFastify(create(settings).register(typedRouter([user], options)));
      return [(await ask('/users/7/')).status, (await ask('/USERS/7')).status];
    };
    const lenient = { ignoreTrailingSlash: true, caseSensitive: false };
    expect(await statuses({})).toEqual([404, 404]);
    expect(await statuses(lenient)).toEqual([200, 200]);
    expect(await statuses({}, { trailingSlash: 'ignore', caseSensitive: false })).toEqual([200, 200]);
    expect(await statuses(lenient, { trailingSlash: 'strict', caseSensitive: true })).toEqual([404, 404]);
  });

  test('Allow stays true without HEAD routes, and with rarer methods', async () => {
    const routes = [route('r', '/r', { GET: show, PROPFIND: show })];
    const ask = await listenFastify(create({}, { exposeHeadRoutes: false }).register(typedRouter(routes)));
    expect(await ask('HEAD /r')).toMatchObject({ status: 405, headers: { allow: 'GET, OPTIONS, PROPFIND' } });
    expect((await ask('PROPFIND /r')).status).toBe(200);
  });

  test('a parameter past maxParamLength is refused, until that is raised', async () => {
    const statusWith = async (settings) => {
      const ask = await listenFastify(create(settings).register(typedRouter([route('r', '/a/<b>', { GET: show })])));
      return (await ask(`/a/${'b'.repeat(101)}`)).status;
    };
    expect([await statusWith({}), await statusWith({ maxParamLength: 200 })]).toEqual([
      name === 'Fastify 4' ? 404 : 414,
      200,
    ]);
  });

  test('a 405 is answered before any body is read', async () => {
    const ask = await listenFastify(create().register(typedRouter([user])));
    expect((await ask('POST /users/7', { ...asJson({}), body: '{' })).status).toBe(405);
  });

  test.each([
    [(app) => app.register(typedRouter), 'app.register(typedRouter(routes))'],
    [(app) => app.register(typedRouter(crowd)), 'Too many routes share /f/*'],
    [(app) => app.register(typedRouterPlugin), 'app.register(typedRouterPlugin, { routes })'],
    [(app) => app.register(typedRouter([user]), { trailingSlash: 'ignore' }), 'not to register()'],
  ])('%s is told what to do', async (mistake, message) => {
    await expect((async () => mistake(create()).ready())()).rejects.toThrow(message);
  });
});
