import { Readable } from 'node:stream';
import { contract } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { addNative, addRouter, appOf, start } from '../parity/twins.js';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

describe.each([...expressHosts, ...koaHosts])('$name', (host) => {
  const passOn = host.guard(() => {});
  const served = (name) => host.answer(() => [name]);

  test.each([
    ['query', 'POST /a?n=x', 1],
    ['body', 'POST /a?n=1', 'x'],
  ])('a badRequest that calls next() for a bad %s skips the handler', async (_part, line, body) => {
    const route = host.handle(contract('a', '/a?<n:int>', { POST: { body: z.number() } }), { POST: served('typed') });
    const ask = await host.serve(host.typedRouter([route], { badRequest: passOn }), {
      native: [['POST', '/a', served('native')]],
    });
    expect(await ask(line, asJson(body))).toMatchObject({ status: 200, json: ['native'] });
  });

  test('a methodNotAllowed that calls next() takes back the status and Allow', async () => {
    const router = host.typedRouter([host.route('a', '/a', { POST: served('typed') })], { methodNotAllowed: passOn });
    const { status, headers } = await (await host.serve(router))('/a');
    expect([status, headers.allow]).toEqual([404, undefined]);
  });
});

describe.each(hosts)('$name', (host) => {
  async function guarded(pattern, nativePath) {
    const app = appOf(host, { caseSensitive: false, maxParamLength: 20_000 });
    const { group } = host.createParser({ types: { never: () => false }, onWarning() {} });
    const routes = group('/', { use: [host.guard(() => 401)] }, ({ route }) => [route('guard', pattern)]);
    addRouter(host, app, host.typedRouter(routes));
    addNative(
      host,
      app,
      'GET',
      nativePath,
      host.answer(() => ['open']),
    );
    return start(host, app);
  }

  test.each(['/%C3%89t%C3%A9/key', '/%C3%A9t%C3%A9/%E2%84%AAey'])('a guard on /été/key holds for %s', async (url) => {
    expect((await (await guarded('/été/key', '/:a/:b'))(url)).status).toBe(401);
  });

  test('a path that is too long to tell whether it is guarded is a 414', async () => {
    const ask = await guarded('/files/<a:never>-<b:never>-<c>', '/files/:name');
    expect((await ask(`/FILES/${'a-'.repeat(2000)}x`)).status).toBe(414);
  });
});

describe.each(expressHosts)('$name', (host) => {
  test('a context that returns res.status(401) has not returned fields', async () => {
    const routes = host.group('/', { context: (_req, res) => res.status(401) }, ({ route }) => [
      route('a', '/', { GET: host.answer(() => ['secret']) }),
    ]);
    expect((await (await host.serve(host.typedRouter(routes)))('/')).json.error).toContain('must return');
  });

  test('a piped response counts as sent', async () => {
    const route = host.handle(contract('a', '/', { GET: { responses: { 200: z.string() } } }), {
      GET: (_req, res) => void Readable.from(['piped']).pipe(res),
    });
    expect(await (await host.serve(host.typedRouter([route])))('/')).toMatchObject({ status: 200, text: 'piped' });
  });
});

describe.each(koaHosts)('$name', (host) => {
  test('later middleware sees the routerPath that it would have seen', async () => {
    const ask = await host.serve(host.typedRouter([host.route('a', '/<id:int>', { GET: host.guard(() => {}) })]), {
      setUp: (app) => app.use(host.guard((ctx) => void Object.assign(ctx, { routerPath: '/before' }))),
      native: [['GET', '/1', host.answer((ctx) => [ctx.routerPath])]],
    });
    expect((await ask('/1')).json).toEqual(['/before']);
  });

  test("an error that methodNotAllowed throws keeps Allow, which Koa's error handler would drop", async () => {
    const routes = [host.route('a', '/a', { POST() {} })];
    const app = appOf(host).use(host.typedRouter(routes, { methodNotAllowed: (ctx) => ctx.throw(405) }));
    expect((await (await start(host, app))('/a')).headers.allow).toBe('OPTIONS, POST');
  });
});

describe.each(fastifyHosts)('$name', (host) => {
  test("the app's first hook still sees params['*']", async () => {
    const seen = [];
    const setUp = (app) => app.addHook('onRequest', async ({ params }) => void seen.push(params['*']));
    const ask = await host.serve(host.typedRouter([host.route('a', '/files/**path', { GET: () => 'ok' })]), { setUp });
    await ask('/files/a/b');
    expect(seen).toEqual(['a/b']);
  });
});
