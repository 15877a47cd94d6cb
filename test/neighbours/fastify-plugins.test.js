import { fileURLToPath } from 'node:url';
import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import serveStatic from '@fastify/static';
import swagger from '@fastify/swagger';
import { route, typedRouter } from '@routype/fastify';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { listenFastify } from '../support/hosts.js';

const show = ({ params }) => params;
const user = route('user', '/users/<id:int>?<tab:a|b=a>', { GET: show, PUT: show });

async function statusesOf(ask, ...lines) {
  const statuses = [];
  for (const line of lines) statuses.push((await ask(line)).status);
  return statuses;
}

test('@fastify/cors answers preflights, and marks answers and 405s', async () => {
  const ask = await listenFastify(
    Fastify()
      .register(cors)
      .register(typedRouter([user])),
  );
  const headers = { origin: 'https://example.com', 'access-control-request-method': 'PUT' };
  for (const [method, status] of Object.entries({ OPTIONS: 204, GET: 200, POST: 405 })) {
    const marked = { status, headers: { 'access-control-allow-origin': '*' } };
    expect(await ask(`${method} /users/7`, { headers })).toMatchObject(marked);
  }
});

test.each(['before', 'after'])('@fastify/static serves beside it, registered %s', async (order) => {
  const plugins = [[serveStatic, { root: fileURLToPath(new URL('public', import.meta.url)) }], [typedRouter([user])]];
  const app = Fastify();
  for (const plugin of order === 'before' ? plugins : plugins.reverse()) app.register(...plugin);
  const ask = await listenFastify(app);
  expect((await ask('/note.txt')).text).toBe('static text\n');
  expect(await statusesOf(ask, '/users/7', '/users/x', 'POST /users/7')).toEqual([200, 404, 405]);
});

test('a global rate limit counts matches, bad queries and 405s', async () => {
  const app = Fastify().register(rateLimit, { max: 3, timeWindow: '1 day' });
  const ask = await listenFastify(app.register(typedRouter([user])));
  const lines = ['/users/1', '/users/1?tab=z', 'POST /users/1', '/users/2', 'POST /users/2'];
  expect(await statusesOf(ask, ...lines)).toEqual([200, 400, 405, 429, 429]);
});

test("a route's own rate limit does not fall on another of the same skeleton", async () => {
  const GET = { handler: show, config: { rateLimit: { max: 1, timeWindow: '1 day' } } };
  const routes = [route('limited', '/<id:int>', { GET }), route('free', '/<name>', { GET: show })];
  const ask = await listenFastify(Fastify().register(rateLimit, { global: false }).register(typedRouter(routes)));
  expect(await statusesOf(ask, '/1', '/2', '/a', '/a')).toEqual([200, 429, 200, 200]);
});

test('@fastify/swagger shows each route once, with its types', async () => {
  const GET = { handler: show, schema: { summary: 'An image' } };
  const routes = [user, route('image', '/images/<name>.{ext:jpg|png}', { GET })];
  const app = Fastify().register(swagger, { openapi: {} });
  await app.register(typedRouter(routes, { trailingSlash: 'ignore' }), { prefix: '/api' }).ready();
  const { paths } = app.swagger();
  expect(Object.keys(paths)).toEqual(['/api/users/{id}', '/api/images/{name}.{ext}']);
  expect(paths['/api/users/{id}'].get.parameters).toEqual([
    { in: 'query', name: 'tab', required: false, schema: { type: 'string', enum: ['a', 'b'], default: 'a' } },
    { in: 'path', name: 'id', required: true, schema: { type: 'integer' } },
  ]);
  expect(paths['/api/images/{name}.{ext}'].get.summary).toBe('An image');
});
