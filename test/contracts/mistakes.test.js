// Likely mistakes, at start-up and in a handler. None may let a request in, leak a field or end the process.
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { bodyParser } from '@koa/bodyparser';
import { contract, group, media } from '@routype/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { controller } from '../existing/controllers.js';
import { captureConsole, serveOne } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts, koaHosts, listenFastify } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const Row = z.object({ id: z.number() });
const ROW = { id: 1, passwordHash: 'secret' };
const ok = () => ({ status: 204 });
const LOGIN = [{ bearer: [] }];

test.each([undefined, [undefined], [[null]]])("core's group refuses use: %j", (use) => {
  expect(() => group('/', { use }, () => [])).toThrow('use');
});

describe.each(hosts)('$name', (host) => {
  const login = host.guard(({ headers }) => !headers.authorization && 401);
  const guardRoute = (pattern = '/**') =>
    host.group('/admin', { use: [login] }, ({ route }) => [route('all', pattern)]);
  const served = (pattern, security, GET = ok) =>
    host.handle(contract('one', pattern, { GET: { ...(security && { security }), responses: { 204: null } } }), {
      GET,
    });

  describe('unguarded', () => {
    const start = (routes) => () => host.typedRouter(routes, { unguarded: 'throw' });

    test.each([
      ['security and no guard', () => [served('/a', LOGIN)], 'GET of "one" (/a) has security'],
      ['a path under a guard route', () => [guardRoute(), served('/admin/<id:uuid>')], 'under the guard route "all"'],
      ["a guard route's own path", () => [guardRoute('/<id>'), served('/admin/<id:int(5..9)>')], 'lacks its guards'],
      [
        'another guard than that of the guard route',
        () => [guardRoute(), host.group('/', { use: [host.guard(() => {})] }, () => [served('/admin/a')])],
        'lacks its guards',
      ],
    ])('reports %s', (_about, routes, words) => {
      expect(start(routes())).toThrow(words);
    });

    test.each([
      ['no security', () => [served('/a')]],
      ['security: []', () => [guardRoute(), served('/admin/in', [])]],
      ['an optional login', () => [served('/a', [...LOGIN, {}])]],
      ["a group's guard", () => [host.group('/', { use: [login] }, () => [served('/a', LOGIN)])]],
      ['a context', () => [host.group('/', { context: () => ({}) }, () => [served('/a', LOGIN)])]],
      ['middleware of its own', () => [guardRoute(), served('/admin/a', LOGIN, host.withGuards([login], ok))]],
      ['the same guard', () => [guardRoute(), host.group('/', { use: [login] }, () => [served('/admin/a')])]],
      ['a path beside the guard route', () => [guardRoute(), served('/administrators')]],
    ])('accepts %s', (_about, routes) => {
      expect(start(routes())).not.toThrow();
    });

    test('by default one warning lists every method', () => {
      const warnings = captureConsole('warn');
      host.typedRouter([guardRoute(), served('/a', LOGIN), host.route('two', '/admin/b', { PUT() {} })]);
      expect(warnings).toEqual([expect.stringMatching(/GET of "one".*\n.*PUT of "two"/)]);
    });

    test("'allow' says nothing", () => {
      const warnings = captureConsole('warn');
      host.typedRouter([served('/a', LOGIN)], { unguarded: 'allow' });
      expect(warnings).toEqual([]);
    });

    test('another value is an error', () => {
      expect(() => host.typedRouter([], { unguarded: true })).toThrow('unguarded');
    });
  });

  describe('contracts', () => {
    const [a, b] = ['a', 'b'].map((name) => contract(name, `/${name}`, { GET: {} }));
    const routes = [host.handle(a, { GET() {} })];

    test('one with no handlers is an error that names it', () => {
      expect(() => host.typedRouter(routes, { contracts: [a, [b]] })).toThrow(/contracts: "b" \(\/b\)\. Add/);
    });
    test('all with handlers is fine', () => {
      expect(host.typedRouter(routes, { contracts: [a] }).routes).toHaveLength(1);
    });
    test.each([undefined, [undefined]])('%j is an error', (contracts) => {
      expect(() => host.typedRouter(routes, { contracts })).toThrow('an array of contracts');
    });
  });

  test.each([
    ['/*', 1],
    ['/*/**', 0],
    ['/**', 0],
    ['/<id>', 0],
  ])('the guard route /admin%s gets %i warning that names **', (pattern, count) => {
    const warnings = captureConsole('warn');
    host.typedRouter([guardRoute(pattern)]);
    expect(warnings.filter((line) => line.includes('Write **'))).toHaveLength(count);
  });

  test("a guard route guards a later router's routes", async () => {
    const later = host.route('user', '/admin/users/<id:int>', { GET: host.answer((r) => [r.routeName, r.params.id]) });
    const ask = await host.serve([host.typedRouter([guardRoute()]), host.typedRouter([later])]);
    expect((await ask('/admin/users/7')).status).toBe(401);
    expect((await ask('/admin/users/7', { headers: { authorization: 'a' } })).json).toEqual(['user', 7]);
  });

  describe('an old controller with no native()', () => {
    const respond = async (sent) => (await serveOne(host, { responses: { 200: Row } }, controller(host, sent)))();

    test.each([
      ['an object', { body: ROW }],
      ['JSON that it has serialized', { body: JSON.stringify(ROW) }],
    ])('has %s stripped', async (_about, sent) => {
      expect((await respond(sent)).json).toEqual({ id: 1 });
    });
    test('cannot send an invalid body', async () => {
      expect((await respond({ body: { passwordHash: 'secret' } })).json.error).toContain('at id');
    });
    test('can redirect', async () => {
      expect((await respond({ status: 302, headers: { location: '/in' }, body: 'Found' })).status).toBe(302);
    });
    test('can send a file', async () => {
      expect((await respond({ body: () => Readable.from(['a', 'b']) })).text).toBe('ab');
    });
  });

  test('a method with no responses sends the response that its handler returns', async () => {
    const get = await serveOne(host, {}, async () => ({ status: 201, body: { id: 1 } }));
    expect(await get()).toMatchObject({ status: 201, json: { id: 1 } });
  });

  test.each([
    [5000, 413],
    [50, 204],
  ])("behind the app's parser, a limit of 100 gives %i bytes in chunks a %i", async (size, status) => {
    const setUp = (app) =>
      host.kind === 'fastify'
        ? app.addContentTypeParser('application/json', { parseAs: 'string' }, async (_request, text) =>
            JSON.parse(text),
          )
        : app.use(host.kind === 'koa' ? bodyParser() : host.framework.json());
    const post = await serveOne(host, { body: media.json(z.any(), { limit: 100 }), responses: { 204: null } }, ok, {
      setUp,
    });
    const { headers, body } = asJson(['x'.repeat(size)]);
    expect((await post({ headers: { ...headers, 'transfer-encoding': 'chunked' }, body })).status).toBe(status);
  });

  test.each([
    ['JSON', z.any(), 'abc', '"abc"'],
    ['an object', z.any(), ['abc'], '["abc"]'],
    ['text', media.text(), 'abc', 'abc'],
    ['no body', null, undefined, ''],
  ])('a stale content-length does not cut %s', async (_about, declared, body, text) => {
    const headers = { 'content-length': 2 };
    const get = await serveOne(host, { responses: { 200: declared } }, () => ({ status: 200, body, headers }));
    expect((await get()).text).toBe(text);
  });

  test.each([
    [['abc'], 2, 500],
    [['ab', 'c'], 2, 500],
    [[], 2, 500],
    [['ab', 'c'], 3, 200],
  ])('the stream %j with a content-length of %i is a %i', async (chunks, length, status) => {
    const handler = () => ({ status: 200, body: Readable.from(chunks), headers: { 'content-length': length } });
    expect((await (await serveOne(host, { responses: { 200: media.binary() } }, handler))()).status).toBe(status);
  });

  test('a stream that throws a string breaks only its connection', async () => {
    captureConsole('error');
    async function* fail() {
      yield 'a';
      throw await nextTurn('No');
    }
    const get = await serveOne(host, { responses: { 200: media.binary() } }, () => ({ status: 200, body: fail() }));
    await expect(get.call()).rejects.toThrow();
  });
});

describe.each([...expressHosts, ...koaHosts])('$name', (host) => {
  const parser = () => (host.kind === 'koa' ? bodyParser() : host.framework.json());
  const check = host.guard((request) => host.bodyOf(request)?.isAdmin && 403);

  test.each([
    ['with no parser', () => [check], 1],
    ['behind a parser', () => [parser(), check], 0],
    ['in no middleware', () => [host.guard(() => {})], 0],
  ])('a check of the body %s is warned of %i times', async (_about, middleware, count) => {
    const warnings = captureConsole('warn');
    const post = await serveOne(host, { body: z.any(), responses: { 204: null } }, [...middleware(), ok]);
    for (const _ of [1, 2]) await post(asJson({}));
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('before it is parsed')));
  });
});

describe.each(expressHosts)('$name', (host) => {
  test('a context that renders an asynchronous view is a 500, and the view does no harm', async () => {
    captureConsole('warn');
    const rendered = vi.fn();
    class View {
      path = 'login';
      render = (_options, done) => setImmediate(() => rendered(done(null, 'Log in')));
    }
    const get = await serveOne(host, { responses: { 204: null } }, ok, {
      group: { context: (_req, res) => res.render('login') },
      setUp: (app) => app.set('view', View),
    });
    expect((await get()).status).toBe(500);
    await vi.waitFor(() => expect(rendered).toHaveBeenCalled());
  });

  test('JSON from a timer is stripped, if it is ahead of a slow error handler', async () => {
    captureConsole('warn');
    let timer;
    const handler = (_req, res) => {
      timer = nextTurn().then(() => res.json(ROW));
    };
    const options = { onError: () => timer.then(() => ({ status: 500 })) };
    expect((await (await serveOne(host, { responses: { 200: Row } }, handler, { options }))()).json).toEqual({ id: 1 });
  });

  test('JSON that is written in pieces is stripped', async () => {
    const handler = (_req, res) => res.write(JSON.stringify(ROW)) && void res.end();
    expect((await (await serveOne(host, { responses: { 200: Row } }, handler))()).json).toEqual({ id: 1 });
  });

  test('JSON that is sent through req.res is stripped', async () => {
    const handler = (req) => req.res.send(ROW);
    expect((await (await serveOne(host, { responses: { 200: Row } }, handler))()).json).toEqual({ id: 1 });
  });

  test('an error after next(), as from a timeout, stops the steps that are left', async () => {
    const handler = vi.fn(ok);
    const timeout = (_req, _res, next) => [next(), next(new Error('Too slow'))];
    const slow = (_req, _res, next) => setImmediate(next);
    const { json } = await (await serveOne(host, { responses: { 204: null } }, [timeout, slow, handler]))();
    expect([json.error, handler.mock.calls]).toEqual(['Too slow', []]);
  });
});

describe.each(koaHosts)('$name', (host) => {
  test("an edit of a later middleware's body is stripped", async () => {
    const handler = host.native(async (ctx, next) => {
      await next();
      Object.assign(ctx.body, ROW);
    });
    const route = host.handle(contract('a', '/', { GET: { responses: { 200: Row } } }), { GET: handler });
    const ask = await host.serve(host.typedRouter([route]), { native: [['GET', '/', host.answer(() => ({}))]] });
    expect((await ask('/')).json).toEqual({ id: 1 });
  });

  test('a guard that races the handler need not wait for it', async () => {
    const timeout = (ctx, next) => Promise.race([next(), nextTurn().then(() => ctx.redirect('/later'))]);
    const get = await serveOne(host, { responses: { 204: null } }, [timeout, () => new Promise(() => {})]);
    expect((await get()).status).toBe(302);
  });

  test("a guard that does not await next() still gets the handler's error handled", async () => {
    const handlers = [(_ctx, next) => void next(), () => nextTurn().then(() => JSON.parse('{'))];
    expect((await (await serveOne(host, { responses: { 204: null } }, handlers))()).status).toBe(500);
  });
});

describe.each(fastifyHosts)('$name', (host) => {
  test.each(['onRequest', 'preParsing', 'preValidation', 'preHandler'])('%s: [undefined] is an error', (hook) => {
    expect(() => host.route('a', '/', { GET: { [hook]: [undefined], handler() {} } })).toThrow('each hook');
  });

  test("an async hook that only sets a 401 doesn't let the request in", async () => {
    const use = [async (_request, reply) => void reply.code(401)];
    const get = await serveOne(host, { responses: { 204: null } }, ok, { group: { use } });
    expect((await get()).status).toBe(401);
  });

  test('a guard route guards a later router in another scope', async () => {
    const guards = host.group('/', { use: [host.guard(() => 401)] }, ({ route }) => [route('all', '/**')]);
    const app = host.create();
    for (const routes of [guards, [host.route('a', '/a', { GET: () => 'secret' })]])
      app.register(async (scope) => scope.register(host.typedRouter(routes)));
    expect((await (await listenFastify(app))('/a')).status).toBe(401);
  });
});
