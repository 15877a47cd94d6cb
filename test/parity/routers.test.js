import { mkdirSync, writeFileSync } from 'node:fs';
import autoload from '@fastify/autoload';
import fastifyCors from '@fastify/cors';
import koaCors from '@koa/cors';
import cors from 'cors';
import autoload4 from 'fastify4-autoload';
import { describe, expect, test } from 'vitest';
import { echo, expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { inRepo } from '../support/run.js';
import { addNative, appOf, start } from './twins.js';

const routerOf = (host, name, pattern, method = 'GET', options = {}) =>
  host.typedRouter([host.route(name, pattern, { [method]: echo(host) })], options);

test.each([...koaHosts, ...fastifyHosts])('on $name Allow lists the methods of all routers', async (host) => {
  const ask = await host.serve([
    routerOf(host, 'a', '/x/<id:int>'),
    routerOf(host, 'b', '/x/<id>', 'PUT'),
    routerOf(host, 'c', '/x/<id:uuid>', 'POST'),
  ]);
  const headers = { allow: 'GET, HEAD, OPTIONS, PUT' };
  expect([await ask('DELETE /x/1'), await ask('OPTIONS /x/1'), await ask('PUT /x/1')]).toMatchObject([
    { status: 405, headers },
    { status: 204, headers },
    { status: 200 },
  ]);
});

test.each(koaHosts)('on $name Allow survives ctx.throw(405)', async (host) => {
  const ask = await start(
    host,
    appOf(host).use(routerOf(host, 'a', '/x', 'PUT', { methodNotAllowed: (ctx) => ctx.throw(405) })),
  );
  expect(await ask('/x')).toMatchObject({ status: 405, headers: { allow: 'OPTIONS, PUT' } });
});

test.each([...expressHosts, ...koaHosts])(
  'on $name allowedMethods() answers only what nothing else has',
  async (host) => {
    const options = { methodNotAllowed: 'next' };
    const app = appOf(host)
      .use(routerOf(host, 'a', '/login', 'POST', options))
      .use(routerOf(host, 'b', '/login', 'DELETE', options));
    addNative(
      host,
      app,
      'GET',
      '/login',
      host.answer(() => ['page']),
    );
    const ask = await start(host, app.use(host.allowedMethods()));
    const headers = { allow: 'DELETE, OPTIONS, POST' };
    expect([
      await ask('/login'),
      await ask('PUT /login'),
      await ask('OPTIONS /login'),
      await ask('PUT /other'),
    ]).toMatchObject([{ json: ['page'] }, { status: 405, headers }, { status: 204, headers }, { status: 404 }]);
  },
);

// The manual's recipe.
test.each(hosts.filter(({ name }) => name !== 'Fastify 4'))(
  "on $name CORS answers a browser's preflight",
  async (host) => {
    const use = { express: [cors()], koa: [koaCors()], fastify: [] }[host.kind];
    const routes = host.group('/notes', { use }, ({ route }) => [
      route('note', '/<id:int>?<v:int>', { PUT: echo(host) }),
    ]);
    const ask = await host.serve(host.typedRouter(routes), {
      setUp: (app) => app.register?.(fastifyCors, { methods: ['PUT'] }),
    });
    const { status, headers } = await ask('OPTIONS /notes/1', {
      headers: { origin: 'http://127.0.0.1:1', 'access-control-request-method': 'PUT' },
    });
    expect([status, headers['access-control-allow-origin'], headers['access-control-allow-methods']]).toEqual([
      204,
      '*',
      expect.stringContaining('PUT'),
    ]);
  },
);

describe.each(fastifyHosts)('$name', (host) => {
  test.each([
    ['their own paths', (index) => [`/r${index}/<id:int>`, `/r${index}/7`]],
    ['one shape', (index) => [`/r/<id:int(${index}..${index})>`, `/r/${index}`]],
    ['a prefix each', (index) => ['/<id:int>', `/p${index}/7`, `/p${index}`]],
  ])('100 routers with %s boot, serve and answer 405', async (_about, placeOf) => {
    const places = Array.from({ length: 100 }, (_, index) => placeOf(index));
    const app = host.create();
    for (const [index, [pattern, , prefix]] of places.entries())
      app.register(routerOf(host, `r${index}`, pattern), { prefix });
    for (const [index, [, url]] of places.entries()) {
      expect([(await app.inject(url)).json().name, (await app.inject({ method: 'PUT', url })).statusCode]).toEqual([
        `r${index}`,
        405,
      ]);
    }
  });

  test.each(['as written', 'reversed'])('the most specific route wins across routers, %s', async (order) => {
    const routers = ['/x/**rest', '/x/<name>', '/x/<id:int>', '/x/<a>.json', '/x/me'].map((pattern) =>
      routerOf(host, pattern, pattern),
    );
    const ask = await host.serve(order === 'reversed' ? routers.reverse() : routers);
    const names = [];
    for (const path of ['/x/a/b', '/x/a', '/x/1', '/x/a.json', '/x/me']) names.push((await ask(path)).json.name);
    expect(names).toEqual(['/x/**rest', '/x/<name>', '/x/<id:int>', '/x/<a>.json', '/x/me']);
  });

  test('a route that is there twice gets a warning that names both', async () => {
    const warnings = [];
    const { route } = host.createParser({ onWarning: (message) => warnings.push(message) });
    const routerWith = (name, pattern) => host.typedRouter([route(name, pattern, { GET() {} })]);
    const app = host.create().register(routerWith('first', '/a/<id:int>')).register(routerWith('second', '/a/<n:int>'));
    await app
      .register(routerWith('typed', '/b/<id>'))
      .get('/b/:id', () => {})
      .register(routerWith('narrow', '/c/<id:int>'))
      .get('/c/:name', () => {})
      .ready();
    expect(warnings).toEqual([
      expect.stringMatching(/"second".*"first"/),
      expect.stringMatching(/"typed".*native route GET \/b\/:id/),
    ]);
  });

  test.each(['one router', 'two routers'])('routes that differ only in constraints coexist in %s', async (where) => {
    const routes = [
      ['old', { version: '1.0.0' }],
      ['new', { version: '2.0.0' }],
      ['shop', { host: 'shop.test' }],
      ['any', undefined],
    ].map(([name, constraints]) => host.route(name, '/x/<id:int>', { GET: { constraints, handler: echo(host) } }));
    const ask = await host.serve(
      where === 'one router'
        ? host.typedRouter(routes)
        : [host.typedRouter(routes.slice(0, 1)), host.typedRouter(routes.slice(1))],
    );
    const names = [];
    for (const headers of [{ 'accept-version': '1.x' }, { 'accept-version': '2.x' }, { host: 'shop.test' }, {}])
      names.push((await ask('/x/1', { headers })).json.name);
    expect(names).toEqual(['old', 'new', 'shop', 'any']);
  });

  test('@fastify/autoload loads every file that exports a router', async () => {
    const dir = inRepo(`test/.tmp/autoload-${host.name.at(-1)}`);
    mkdirSync(`${dir}/shop`, { recursive: true });
    for (const name of ['a', 'b', 'shop/c']) {
      const code = `const { route, typedRouter } = require('@routype/fastify');
        module.exports = typedRouter([route('${name}', '/${name.at(-1)}/<id:int>', { GET: () => '${name}' })]);`;
      writeFileSync(`${dir}/${name}.cjs`, code);
    }
    const app = host.create().register(host.name === 'Fastify 4' ? autoload4 : autoload, { dir });
    for (const name of ['a', 'b', 'shop/c']) expect((await app.inject(`/${name}/1`)).body).toBe(name);
  });

  // The manual's recipe.
  test('a not-found handler can serve a page, and answer 405 for the rest', async () => {
    const routers = ['POST', 'DELETE'].map((method) =>
      routerOf(host, method, '/login', method, { methodNotAllowed: 'next' }),
    );
    const setUp = (app) =>
      app.setNotFoundHandler((request, reply) => {
        if (request.method === 'GET') return reply.send('The page');
        const results = routers.map((router) => router.match(request.method, request.url));
        const allow = new Set(results.flatMap((result) => (result.kind === 'method-not-allowed' ? result.allow : [])));
        if (allow.size === 0) return reply.code(404).send();
        return reply
          .code(request.method === 'OPTIONS' ? 204 : 405)
          .header('Allow', [...allow].join(', '))
          .send();
      });
    const ask = await host.serve(routers, { setUp });
    expect([await ask('/login'), await ask('PUT /login'), await ask('PUT /other')]).toMatchObject([
      { text: 'The page' },
      { status: 405, headers: { allow: 'OPTIONS, POST, DELETE' } },
      { status: 404 },
    ]);
  });
});
