import { contract } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { addEarly } from '../parity/twins.js';
import { captureConsole, serveOne } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { send } from '../support/http.js';

const Query = z
  .object({
    page: z.int().default(1).describe('From 1'),
    tags: z.array(z.string()).optional(),
    filter: z.object({ year: z.int(), scores: z.record(z.string(), z.int()).optional() }).optional(),
    rows: z.array(z.object({ n: z.int() })).optional(),
    tenant: z.string().optional(),
  })
  .refine(({ page, tenant }) => page < 100 || tenant, 'Deep pages need a tenant');
const declared = { query: Query, responses: { 200: z.any() } };
const echo = ({ query, typedRoute }) => ({ status: 200, body: query === typedRoute.query ? query : 'They differ' });

describe.each(hosts)('$name', (host) => {
  async function ask(search, options, handler = echo) {
    return send((await serveOne(host, declared, handler, options)).port, `/?${search}`);
  }

  test.each([
    ['', { page: 1 }],
    ['page=2&other=1', { page: 2 }],
    ['tags=a', { page: 1, tags: ['a'] }],
    ['filter[year]=1815&filter%5Bscores%5D[7]=1', { page: 1, filter: { year: 1815, scores: { 7: 1 } } }],
    [`${'tags=a&'.repeat(30)}`, { page: 1, tags: Array(30).fill('a') }],
  ])('?%s is read by the schema', async (search, expected) => {
    expect((await ask(search)).json).toEqual(expected);
  });

  test.each([
    ['page=x', 'page'],
    ['page=1&page=2', 'page'],
    ['filter[year]=x', 'filter.year'],
    ['page=100', undefined],
    ['tenant=%ff', undefined],
    ['a[__proto__][b]=1', undefined],
    ['a&'.repeat(1001), undefined],
  ])('a bad query is a 400, case %#', async (search, name) => {
    const { status, json } = await ask(search);
    expect([status, json.issues]).toEqual([400, [{ in: 'query', name, message: expect.any(String) }]]);
  });

  test('a guard responds before the 400', async () => {
    expect((await ask('page=x', { group: { use: [host.guard(() => 401)] } })).status).toBe(401);
  });

  test("a guard's edits reach the schema", async () => {
    const use = [host.guard(({ query }) => void Object.assign(query, { tenant: 'acme', page: '3', tags: undefined }))];
    expect(
      (await ask('tenant=evil&tenant=x&tenant[a]=1&page=x&tags=a&filter[year]=1', { group: { use } })).json,
    ).toEqual({
      tenant: 'acme',
      page: 3,
      filter: { year: 1 },
    });
  });

  test("a sanitizer's edits reach the schema", async () => {
    function sanitize(request) {
      const value = { ...request.query, tenant: 'clean' };
      if (host.kind === 'express') Object.defineProperty(request, 'query', { value, writable: true });
      else Object.assign(request.query, value);
    }
    expect((await ask('tenant=<b>', { setUp: (app) => addEarly(host, app, sanitize) })).json.tenant).toBe('clean');
  });

  test('an asynchronous check runs once', async () => {
    const check = vi.fn(async () => true);
    const setUp = (app) => app.addHook?.('preHandler', async () => {});
    const get = await serveOne(host, { ...declared, query: Query.refine(check) }, echo, { setUp });
    expect([(await get()).json, check.mock.calls.length]).toEqual([{ page: 1 }, 1]);
  });

  test('the client writes what the server reads', async () => {
    const query = { page: 2, tags: ['a b', 'c&d'], filter: { year: 1, scores: { 7: 1 } }, rows: [{ n: 1 }, { n: 2 }] };
    expect((await (await serveOne(host, declared, echo)).call({ query })).body).toEqual(query);
  });

  test('native gets the output', async () => {
    expect((await ask('page=2', {}, host.native(host.answer(({ query }) => query)))).json).toEqual({ page: 2 });
  });

  test('a schema that is not of an object is an error at start-up', () => {
    const route = host.handle(contract('a', '/', { GET: { query: z.string() } }), { GET() {} });
    expect(() => host.typedRouter([route])).toThrow('Contract "a", GET: query must be');
  });

  test.each([
    ['the query', () => ({ query: z3.object({ n: z3.number() }) })],
    ['the header x-n', () => ({ headers: { 'x-n': z3.number() } })],
  ])('a schema for %s that cannot convert text gets a warning', (part, declare) => {
    const warnings = captureConsole('warn');
    host.typedRouter([host.handle(contract('a', '/', { GET: declare() }), { GET() {} })]);
    expect(warnings).toEqual([expect.stringContaining(`no JSON Schema for ${part}`)]);
  });
});

test.each([...expressHosts, ...koaHosts])(
  "on $name the next middleware gets the framework's own query",
  async (host) => {
    const route = host.handle(contract('a', '/', { GET: { query: Query } }), { GET: host.guard(() => {}) });
    const ask = await host.serve(host.typedRouter([route]), {
      native: [['GET', '/', host.answer(({ query }) => query)]],
    });
    expect((await ask('/?page=2&other=1')).json).toEqual({ page: '2', other: '1' });
  },
);

test.each(fastifyHosts)("on $name an edit in the app's preHandler is validated", async (host) => {
  const setUp = (app) => app.addHook('preHandler', async ({ query }) => void Object.assign(query, { page: '5' }));
  expect((await send((await serveOne(host, declared, echo, { setUp })).port, '/?tags=a')).json).toEqual({
    page: 5,
    tags: ['a'],
  });
});

test('a pattern with query keys as well is an error', () => {
  expect(() => contract('a', '/?<q>', { GET: { query: Query } })).toThrow(
    /Contract "a", GET: .* pattern has query keys/,
  );
});

test('in OpenAPI each property is a parameter', () => {
  const { paths } = toOpenApi([contract('a', '/', { GET: declared })], { title: 'A', version: '1' });
  expect(paths['/'].get.parameters).toMatchObject([
    { name: 'page', in: 'query', required: false, description: 'From 1', schema: { type: 'integer', default: 1 } },
    { name: 'tags', schema: { type: 'array' } },
    { name: 'filter', style: 'deepObject', explode: true },
    { name: 'rows', content: { 'application/json': { schema: { type: 'array' } } } },
    { name: 'tenant' },
  ]);
});
