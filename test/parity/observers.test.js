import swagger from '@fastify/swagger';
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import swagger4 from 'fastify4-swagger';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { echo, expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { inRepo, run } from '../support/run.js';
import { appOf, start } from './twins.js';

const labelled = (host) =>
  host.typedRouter([
    host.route('user', '/users/<id:int>?<tab?>', { GET: host.answer(({ typedRoute }) => [typedRoute.label]) }),
  ]);

test.each(hosts)("on $name the label has the mount's pattern, and no query", async (host) => {
  const mounts = [
    [undefined, ''],
    ['/api', '/api'],
    ...(host.kind === 'koa'
      ? []
      : [
          ['/t/:tenant', '/t/acme'],
          ['/t/:tenant', '/t/t'],
        ]),
  ];
  for (const [prefix, sent] of mounts) {
    const ask = await host.serve(labelled(host), { prefix });
    expect((await ask(`${sent}/users/7?tab=a`)).json).toEqual([`${prefix ?? ''}/users/<id:int>`]);
  }
});

test.each(expressHosts)('on $name the label goes through Routers and apps, whatever the case', async (host) => {
  const inner = appOf(host).use('/v1', host.framework.Router().use('/t/:tenant', labelled(host)));
  const ask = await start(host, appOf(host).use('/o/:org', inner));
  expect((await ask('/O/1/V1/t/acme/users/7')).json).toEqual(['/o/:org/v1/t/:tenant/users/<id:int>']);
});

test.each([...expressHosts, ...koaHosts])("on $name the host's own field has no query", async (host) => {
  const GET = host.answer((request) => [request.route?.path ?? request._matchedRoute]);
  expect((await (await host.serve(host.typedRouter([host.route('a', '/<id:int>?<q?>', { GET })])))('/1')).json).toEqual(
    ['/<id:int>'],
  );
});

describe.each(fastifyHosts)('$name', (host) => {
  test.each([
    ['the router', {}, { caseSensitive: false }],
    ['the instance', { caseSensitive: false }, {}],
  ])('literals stay literals when %s ignores case', async (_about, settings, options) => {
    const routes = [host.route('user', '/users/<id:int>', { GET: (request) => request.routeOptions.url })];
    const app = host.create(settings).register(host.typedRouter(routes, options));
    for (const url of ['/users/1', '/USERS/1']) expect((await app.inject(url)).body).toBe('/users/:id');
  });

  test('@fastify/swagger lists a route once, whatever its spellings', async () => {
    const app = host.create();
    await app.register(host.name === 'Fastify 4' ? swagger4 : swagger, { openapi: {} });
    const routes = ['/users/<id:int>', '/files/**path', '/<name>.<ext>'].map((pattern) =>
      host.route(pattern, pattern, { GET() {} }),
    );
    await app.register(host.typedRouter(routes, { caseSensitive: false, trailingSlash: 'ignore' })).ready();
    expect(Object.entries(app.swagger().paths).map(([path, item]) => `${Object.keys(item)} ${path}`)).toEqual([
      'get /users/{id}',
      'get /files/{path}',
      'get /{name}.{ext}',
    ]);
  });

  test('ignoreDuplicateSlashes is honoured', async () => {
    const app = host.create({ ignoreDuplicateSlashes: true }).register(labelled(host), { prefix: '/api' });
    expect((await (await start(host, app))('//api//users///7')).status).toBe(200);
  });

  test('an onRoute hook that changes the URL is an error at boot', async () => {
    const app = host.create().addHook('onRoute', (route) => void Object.assign(route, { url: `/v1${route.url}` }));
    await expect(app.register(labelled(host)).ready()).rejects.toThrow(/route "user".*onRoute hook changed its URL/);
  });

  test('an onRoute hook can tell the hidden route, and find the others with hasRoute', async () => {
    const seen = [];
    const app = host.create({}, { exposeHeadRoutes: false }).addHook('onRoute', (route) => void seen.push(route));
    await app
      .register(host.typedRouter([host.route('a', '/a/<id:int>', { GET: echo(host) })], { trailingSlash: 'strict' }))
      .ready();
    const shown = seen.filter(({ config }) => !config.routypeHidden);
    expect([shown.map(({ url }) => url), seen.length]).toEqual([['/a/:id'], 2]);
    const [{ method, url, constraints }] = shown;
    expect([app.hasRoute({ method, url, constraints }), app.hasRoute({ method, url })]).toEqual([true, false]);
  });

  test('no deprecation warning is printed', async () => {
    const program = `const { route, typedRouter } = require('@routype/fastify');
      const app = require('${host.name === 'Fastify 4' ? 'fastify4' : 'fastify'}')();
      app.register(typedRouter([route('a', '/a/<id:int>?<q?>', { GET: () => 'ok' }), route('b', '/b')], { caseSensitive: false }));
      Promise.all(['/A/1', '/b', { method: 'PUT', url: '/a/1' }].map((each) => app.inject(each))).then(([{ body }]) => console.log(body));`;
    expect(await run(process.execPath, ['-e', program], { cwd: inRepo('test') })).toEqual({
      code: 0,
      stdout: 'ok\n',
      stderr: '',
    });
  });
});

test('a Zod type provider validates a typed route, and Swagger shows it as it does a native one', async () => {
  const host = fastifyHosts[1];
  const app = host.create().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform: jsonSchemaTransform });
  const schema = {
    body: z.object({ title: z.string() }),
    querystring: z.object({ by: z.string().default('me') }),
    response: { 200: z.object({ by: z.string() }) },
  };
  const POST = { schema, handler: ({ query }) => query };
  await app
    .register(host.typedRouter([host.route('a', '/typed/<id:int>?<n:int?>', { POST })]))
    .post('/native', POST)
    .ready();

  const { '/typed/{id}': typed, '/native': native } = app.swagger().paths;
  expect([typed.post.requestBody, typed.post.responses]).toEqual([native.post.requestBody, native.post.responses]);
  expect(typed.post.parameters.map(({ name }) => name).sort()).toEqual(['by', 'id', 'n']);
  expect((await app.inject({ method: 'POST', url: '/typed/1', body: { title: 'a' } })).json()).toEqual({ by: 'me' });
  expect((await app.inject({ method: 'POST', url: '/typed/1', body: {} })).statusCode).toBe(400);
});
