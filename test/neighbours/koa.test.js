import { createServer } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import Router from '@koa/router';
import { group, route, typedRouter } from '@routype/koa';
import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { koaHosts } from '../support/hosts.js';
import { asJson, listen } from '../support/http.js';

const sends = (bodyOf) => (ctx) => {
  ctx.body = bodyOf(ctx);
};
const show = sends(({ params, query, url }) => ({ params, query, url }));
const user = route('user', '/users/<id:int>?<n:int=1>', { GET: show });

describe.each(koaHosts)('$name', ({ framework: Koa }) => {
  const appOf = (...all) => all.reduce((app, middleware) => app.use(middleware), new Koa());
  const serve = (...all) => listen(createServer(appOf(...all).callback()));

  test.each(['/api', '/api/'])('works under koa-mount at %s, alone or in an app', async (prefix) => {
    for (const mounted of [typedRouter([user]), appOf(typedRouter([user]))]) {
      const ask = await serve(mount(prefix, mounted));
      expect((await ask('/api/users/7?n=2')).json).toMatchObject({ params: { id: 7 }, query: { n: 2 } });
      expect((await ask('/users/7')).status).toBe(404);
    }
  });

  test('shares an app with @koa/router before and after it', async () => {
    const before = new Router().get(
      '/users/1',
      sends(() => 'before'),
    );
    const after = new Router().post('/users/:id', show).get('/users/:name', show);
    const ask = await serve(before.routes(), typedRouter([user]), after.routes());
    expect((await ask('/users/1')).text).toBe('before');
    expect((await ask('/users/2')).json.params).toEqual({ id: 2 });
    expect((await ask('/users/ada')).json.params).toEqual({ name: 'ada' });
    expect((await ask('POST /users/2')).json.params).toEqual({ id: '2' });
    expect((await ask('PUT /users/2')).status).toBe(405);
  });

  test("next() goes on with the host's values, and the typed ones are back after it", async () => {
    const GET = async (ctx, next) => {
      await next();
      ctx.body = { further: ctx.body, back: [ctx.params, ctx.query] };
    };
    const after = new Router().get('/:name', show);
    const ask = await serve(typedRouter([route('r', '/<id:int>?<n:int>', { GET })]), after.routes());
    expect((await ask('/7?n=02')).json).toEqual({
      further: { params: { name: '7' }, query: { n: '02' }, url: '/7?n=02' },
      back: [{ id: 7 }, { n: 2 }],
    });
  });

  test("middleware before it sees the match and the host's query afterwards", async () => {
    const logger = async (ctx, next) => {
      await next();
      ctx.body = [ctx._matchedRoute, ctx._matchedRouteName, ctx.typedRoute.query, ctx.query];
    };
    const ask = await serve(logger, typedRouter([user]));
    expect((await ask('/users/7?n=2')).json).toEqual(['/users/<id:int>', 'user', { n: 2 }, { n: '2' }]);
  });

  test('a deliberate 404 further on is not turned into a 405', async () => {
    const ask = await serve(typedRouter([user]), (ctx) => {
      ctx.status = 404;
    });
    expect((await ask('POST /users/7')).status).toBe(404);
  });

  test('@koa/cors in a group answers a preflight and marks responses', async () => {
    const routes = group('/api', { use: [cors()] }, ({ route }) => [route('r', '/<id:int>', { PUT: show })]);
    const ask = await serve(typedRouter(routes));
    const headers = { origin: 'https://example.com', 'access-control-request-method': 'PUT' };
    expect((await ask('OPTIONS /api/7', { headers })).headers['access-control-allow-methods']).toContain('PUT');
    expect((await ask('PUT /api/7', { headers })).headers['access-control-allow-origin']).toBe('*');
  });

  test('a body parser fits in a list', async () => {
    const POST = [bodyParser(), sends(({ params, request }) => [params.id, request.body])];
    const ask = await serve(typedRouter([route('r', '/<id:int>', { POST })]));
    expect((await ask('POST /7', asJson({ a: 1 }))).json).toEqual([7, { a: 1 }]);
  });

  test('passing the function itself says how to call it', async () => {
    const onError = (ctx, next) => next().catch((error) => sends(() => error.message)(ctx));
    expect((await (await serve(onError, typedRouter))('/')).text).toContain('app.use(typedRouter(routes))');
  });
});
