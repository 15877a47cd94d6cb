// If observe reports nothing for a request, that request gets the same status and the same JSON under native.
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { bodyParser } from '@koa/bodyparser';
import KoaRouter from '@koa/router';
import { contract, media } from '@routype/core';
import Joi from 'joi';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { addRouter, appOf, start } from '../parity/twins.js';
import { captureConsole, serveOne } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts } from '../support/hosts.js';
import { asJson, fetchFrom } from '../support/http.js';
import { controller } from './controllers.js';

const Row = z.object({ id: z.number() });
const JSON_TYPE = { 'content-type': 'application/json' };
const GZIPPED = { ...JSON_TYPE, 'content-encoding': 'gzip' };

/** Middleware that changes a JSON body after the handler. */
const rewriter = (host, change) => (app) =>
  ({
    express: () =>
      app.use((_req, res, next) => {
        const { json } = res;
        res.json = (body) => json.call(res, change(body));
        next();
      }),
    koa: () =>
      app.use(async (ctx, next) => {
        await next();
        if (ctx.body?.constructor === Object) ctx.body = change(ctx.body);
      }),
    fastify: () => app.addHook('preSerialization', async (_request, _reply, body) => change(body)),
  })[host.kind]();

const SCHEMAS = [
  Row,
  z.object({ data: Row }),
  Row.extend({ seen: z.boolean().optional() }),
  Row.extend({ seen: z.boolean().default(false) }),
  z.object({ id: z.number().transform(String) }),
  Row.refine(async () => true),
  z.any(),
  null,
  media.text({ type: 'text/csv' }),
  media.binary(),
  media.oneOf(Row, media.text({ type: 'text/csv' })),
];
const RESPONSES = [
  { body: () => ({ id: 1 }) },
  { body: () => ({ id: 1, hash: 'x' }) },
  { body: () => ({ id: 1, pipe: 'PVC' }) },
  { body: '{"id":9007199254740993}', headers: JSON_TYPE },
  { body: '{"id":1}' },
  { body: gzipSync('{"id":1}'), headers: GZIPPED },
  { body: () => Readable.from(['{"id":1}']), headers: JSON_TYPE },
  { body: 'a,b', headers: { 'content-type': 'text/csv' } },
  { status: 404, body: () => ({ id: 1 }) },
];
const REWRITES = {
  'no middleware': undefined,
  'an envelope': (data) => ({ data }),
  'an edit in place': (body) => Object.assign(body, { seen: true }),
};

describe.each(hosts)('$name', (host) => {
  /** Serves each `{ path, pattern, declared, handler, before, own }` both ways. Returns the function that asks both. */
  async function bothWays(routes, setUp) {
    const contracts = routes.map(({ path, pattern = path, method = 'GET', declared }, index) =>
      contract(`r${index}`, pattern, { [method]: declared }),
    );
    const found = [];
    const [observed, enforced] = [appOf(host), appOf(host)];
    addRouter(host, observed, host.observe(contracts, { onMismatch: ({ issues }) => found.push(...issues) }));
    for (const app of [observed, enforced]) {
      app.silent = true;
      if (host.kind === 'fastify') await app.after();
      else app.use(host.kind === 'koa' ? bodyParser() : host.framework.json());
      setUp?.(app);
    }
    const router = host.kind === 'koa' ? new KoaRouter() : observed;
    for (const { path, method = 'GET', handler, before = [], own } of routes) {
      const handlers = host.kind === 'fastify' ? [{ ...own, preHandler: before }, handler] : [...before, handler];
      router[method.toLowerCase()](path, ...handlers);
    }
    if (host.kind === 'koa') observed.use(router.routes());
    const typed = routes.map(({ method = 'GET', handler, before = [] }, index) =>
      host.handle(contracts[index], { [method]: host.withGuards(before, host.native(handler)) }),
    );
    addRouter(host, enforced, host.typedRouter(typed, host.kind === 'fastify' ? { trailingSlash: 'strict' } : {}));
    const servers = [await start(host, observed), await start(host, enforced)];

    return async (path, init) => {
      const [before, after] = await Promise.all(
        servers.map(async (server) => {
          const response = await fetchFrom(server, path, init);
          return [response.status, await response.text()];
        }),
      );
      await servers[0]('/');
      return {
        before,
        after,
        reported: found
          .splice(0)
          .map(({ message }) => message)
          .join(' '),
      };
    };
  }

  test.each(Object.keys(REWRITES))('holds for every schema and response, with %s', async (name) => {
    captureConsole('error');
    const routes = SCHEMAS.flatMap((schema, row) =>
      RESPONSES.map((response, column) => ({
        path: `/${row}/${column}`,
        declared: { responses: { 200: schema } },
        handler: controller(host, response),
      })),
    );
    const ask = await bothWays(routes, REWRITES[name] && rewriter(host, REWRITES[name]));
    let quiet = 0;
    for (const { path } of routes) {
      const { before, after, reported } = await ask(path);
      if (!reported) expect(after, path).toEqual(before);
      quiet += Number(!reported);
    }
    expect(quiet).toBeGreaterThan(15);
  });

  const echo = host.answer((request) => ({ ...request.params, ...host.bodyOf(request) }));
  const any = { default: z.any(), 200: z.any() };
  const post = (value) => ({ method: 'POST', ...asJson(value) });

  test.each([
    [
      'an envelope',
      { declared: { responses: { 200: z.object({ data: z.any() }) } } },
      '/a',
      undefined,
      'Middleware changes',
      REWRITES['an envelope'],
    ],
    [
      "a body's default",
      { method: 'POST', declared: { body: z.object({ n: z.int().default(1) }), responses: any } },
      '/a',
      post({}),
      'fill it in',
    ],
    ["a query's unknown key", { declared: { query: z.object({}), responses: any } }, '/a?b=1', undefined, 'stripped'],
    [
      'a parameter that is repeated as text',
      { path: '/:id', pattern: '/<id:int>', declared: { responses: any } },
      '/7',
      undefined,
      'as a number',
    ],
    [
      'a 404 for a bad body',
      { method: 'POST', declared: { body: Row, responses: any }, handler: host.answer(() => ({}), 404) },
      '/a',
      post({}),
      'expected number',
    ],
  ])('names the cause for %s', async (_about, route, path, init, words, change) => {
    const ask = await bothWays([{ path: '/a', handler: echo, ...route }], change && rewriter(host, change));
    expect((await ask(path, init)).reported).toContain(words);
  });

  test.each([
    [
      'a bad query and no token',
      { pattern: '/a?<n:int>', before: [host.guard(() => 401)], declared: { responses: { ...any, 401: null } } },
      undefined,
    ],
    [
      'a missing header and no token',
      { before: [host.guard(() => 401)], declared: { headers: { n: z.int() }, responses: { ...any, 401: null } } },
      undefined,
    ],
    [
      'no body, for a Joi schema',
      {
        method: 'POST',
        declared: { body: Joi.object({ n: Joi.number().required() }), responses: any },
        handler: host.answer((request) => [host.bodyOf(request) ?? 'none'], 400),
      },
      { method: 'POST' },
    ],
  ])('is quiet and the same for %s', async (_about, route, init) => {
    const { before, after, reported } = await (await bothWays([{ path: '/a', handler: echo, ...route }]))('/a', init);
    expect([after, reported]).toEqual([before, '']);
  });

  test('a bad query is still a 400 under native, after its middleware', async () => {
    const ask = await bothWays([
      {
        path: '/a',
        pattern: '/a?<n:int>',
        before: [host.guard(() => {})],
        handler: echo,
        declared: { responses: any },
      },
    ]);
    expect((await ask('/a')).after[0]).toBe(400);
  });

  test('a URL that only the framework routes is reported', async () => {
    const ask = await bothWays([{ path: '/ab', handler: echo, declared: { responses: any } }]);
    expect((await ask(host.kind === 'fastify' ? '/%61b' : '/AB')).reported).toContain('typedRouter would not');
  });

  test.runIf(host.kind === 'fastify').each([
    ['converts a field', Row, { id: '7' }],
    ['strips a field', z.any(), { id: 7, hash: 'x' }],
  ])('a response schema of Fastify that %s is reported', async (_about, schema, body) => {
    const own = { schema: { response: { 200: { type: 'object', properties: { id: { type: 'number' } } } } } };
    const ask = await bothWays([{ path: '/a', own, handler: () => body, declared: { responses: { 200: schema } } }]);
    expect((await ask('/a')).reported).toContain('own response schema');
  });

  test.runIf(host.kind === 'fastify')("Ajv's conversion of a request is reported", async () => {
    const own = { schema: { body: { type: 'object', properties: { id: { type: 'number' } } } } };
    const ask = await bothWays([
      { path: '/a', method: 'POST', own, handler: echo, declared: { body: Row, responses: any } },
    ]);
    expect((await ask('/a', post({ id: '7' }))).reported).toContain('converts the body');
  });

  describe('native', () => {
    const respond = async (schema, sent, init) =>
      fetchFrom(await serveOne(host, { responses: { 200: schema } }, host.native(controller(host, sent))), '/', init);

    test('lets a HEAD end with no body', async () => {
      expect((await respond(Row, { body: '' }, { method: 'HEAD' })).status).toBe(200);
    });

    test.each([
      ["an integer's digits", Row, RESPONSES[3], '{"id":9007199254740993}'],
      ['an object with a pipe', Row, RESPONSES[2], '{"id":1}'],
      ['gzipped JSON', Row, { body: gzipSync('{"id":1,"hash":"x"}'), headers: GZIPPED }, '{"id":1}'],
      ['JSON as text, for no body', null, RESPONSES[4], ''],
      ['JSON as a stream, for no body', null, RESPONSES[6], ''],
    ])('sends the right text for %s', async (_about, schema, sent, text) => {
      expect(await (await respond(schema, sent)).text()).toBe(text);
    });

    test.each([
      [
        'digits that stripping would lose',
        Row,
        { body: '{"id":9007199254740993,"a":1}', headers: JSON_TYPE },
        'lose digits',
      ],
      [
        'JSON where CSV is declared',
        media.text({ type: 'text/csv' }),
        { body: '{"id":1}', headers: JSON_TYPE },
        'sent JSON',
      ],
    ])('fails for %s', async (_about, schema, sent, words) => {
      expect((await (await respond(schema, sent)).json()).error).toContain(words);
    });
  });

  test('a logged mismatch ends in one full stop', async () => {
    const warnings = captureConsole('warn');
    const app = appOf(host);
    addRouter(host, app, host.observe([contract('a', '/', { GET: { responses: { 204: null } } })]));
    const ask = await start(host, app);
    for (const _ of [1, 2]) await ask('/');
    expect(warnings).toEqual([expect.stringMatching(/[^.]\.$/)]);
  });
});

test.each(expressHosts)('on $name res.write calls back under native', async (host) => {
  const handler = host.native((_req, res) => res.write('{"id":1,"hash":"x"}', () => res.end()));
  expect((await (await serveOne(host, { responses: { 200: Row } }, handler))()).json).toEqual({ id: 1 });
});

test.each(fastifyHosts)("on $name the slash that a prefix's route allows is reported", async (host) => {
  const found = [];
  const app = appOf(host).register(
    host.observe([contract('tasks', '/tasks', { GET: {} })], {
      onMismatch: ({ issues }) => found.push(issues[0].message),
    }),
  );
  const ask = await start(
    host,
    app.register(async (scope) => scope.get('/', () => []), { prefix: '/tasks' }),
  );
  for (const path of ['/tasks', '/tasks/', '/']) await ask(path);
  expect(found).toEqual([expect.stringContaining('typedRouter would not')]);
});
