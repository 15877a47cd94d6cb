import { runInNewContext } from 'node:vm';
import { contract, createParser, createRouter, media } from '@routype/core';
import { typedRouter } from '@routype/fastify';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { addNative, addRouter, appOf, start } from '../parity/twins.js';
import { captureConsole, serveOne, setHeaders } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';

const secret = () => ({ status: 200, body: 'secret' });
const declared = { responses: { 200: z.string(), 403: z.object({ message: z.string() }) } };

describe.each(hosts)('$name', (host) => {
  const withContext = async (context, handler = secret) =>
    (await serveOne(host, declared, handler, { group: { context } }))();

  test.each([
    [
      'an undeclared status',
      { status: 401, body: { a: 1 }, headers: { 'x-a': '1' } },
      { status: 401, json: { a: 1 }, headers: { 'x-a': '1' } },
    ],
    [
      'a declared one, stripped',
      { status: 403, body: { message: 'No', hash: 'x' } },
      { status: 403, text: '{"message":"No"}' },
    ],
    [
      'a redirect',
      { status: 303, headers: { location: '/in' } },
      { status: 303, text: '', headers: { location: '/in' } },
    ],
    ['a web Response', new Response(null, { status: 401 }), { status: 401, text: '' }],
  ])('a context that returns %s responds', async (_about, returned, expected) => {
    expect(await withContext(() => returned)).toMatchObject(expected);
    expect(await withContext(async () => returned)).toMatchObject(expected);
  });

  test.each([
    [new Error('No entry'), 'No entry'],
    [{ status: 401, message: 'a' }, 'status 401, beside message'],
    [{ status: '401', body: 'a' }, 'status is a number'],
    [{ statusCode: 403 }, 'status 403'],
    [{ statusCode: 429, body: 'a' }, 'status 429'],
    [runInNewContext('new Error("Another realm")'), 'Another realm'],
    [{ status: 404, body: {}, extra: 1 }, 'beside extra'],
    [{ status: 404, user: 'ada' }, 'beside user'],
    [{ status: 429, message: 'a' }, 'beside message'],
    [{ status: 403, body: {} }, 'at message'],
  ])('a context that returns %o is an error', async (returned, words) => {
    expect(await withContext(() => returned)).toMatchObject({
      status: 500,
      json: { error: expect.stringContaining(words) },
    });
  });

  test.each([{ status: 'active' }, { status: 1, user: 'ada' }, { client: 'db' }, { id: 'a' }])(
    '%o are fields',
    async (fields) => {
      const [[name, value]] = Object.entries(fields);
      const handler = (request) => ({ status: 200, body: `${host.stateOf(request)[name]}` });
      expect((await withContext(() => fields, handler)).json).toBe(`${value}`);
    },
  );

  test("a context's class instance keeps its getters and methods", async () => {
    class Base {
      #name = 'ada';
      get name() {
        return this.#name;
      }
    }
    class Session extends Base {
      greet(word) {
        return `${word} ${this.name}`;
      }
    }
    const handler = (request) => ({ status: 200, body: host.stateOf(request).greet(host.stateOf(request).name) });
    expect((await withContext(() => new Session(), handler)).json).toBe('ada ada');
  });

  test('an onMatch that rejects is logged, and the request is served', async () => {
    const logged = captureConsole('error');
    const get = await serveOne(host, declared, secret, {
      options: { onMatch: () => Promise.reject(new Error('No metrics')) },
    });
    expect([(await get()).status, logged]).toEqual([200, [expect.stringContaining('No metrics')]]);
  });

  test("a more specific route outside a group does not switch off the group's guards", async () => {
    const seen = [];
    const note = (name) => host.guard((request) => void seen.push(`${name} ${request.typedRoute.name}`));
    const closes = host.guard(({ headers }) => !headers.authorization && 401);
    const app = appOf(host);
    const routes = [
      host.group('/admin', { use: [note('outer'), closes] }, ({ route, group }) => [
        route('all', '/**'),
        group('/users', { use: [note('inner')] }, ({ route }) => [route('users', '/**')]),
      ]),
      host.route('label', '/admin/users/<id>'),
    ];
    addRouter(host, app, host.typedRouter(routes));
    addNative(
      host,
      app,
      'GET',
      '/admin/users/:id',
      host.answer(({ typedRoute }) => [typedRoute.name]),
    );
    const ask = await start(host, app);
    expect((await ask('/admin/users/7', { headers: { authorization: 'a' } })).json).toEqual(['label']);
    expect(seen).toEqual(['outer all', 'inner users']);
    expect((await ask('/admin/users/7')).status).toBe(401);
  });

  test('nested lists of middleware run in order', async () => {
    const seen = [];
    const note = (name) => host.guard(() => void seen.push(name));
    await (await serveOne(host, declared, host.withGuards([[note(1), [note(2)]], note(3)], secret)))();
    expect(seen).toEqual([1, 2, 3]);
  });

  describe('responses', () => {
    const respond = async (schema, response, setUp) =>
      (await serveOne(host, { responses: { 200: schema } }, () => ({ status: 200, ...response }), { setUp }))();

    test('a string with a type of its own is sent as it is, with a warning', async () => {
      const warnings = captureConsole('warn');
      const { text, headers } = await respond(z.string(), { body: 'a,b', headers: { 'Content-Type': 'text/csv' } });
      expect([text, headers['content-type']]).toEqual(['a,b', 'text/csv; charset=utf-8']);
      expect(warnings).toEqual([expect.stringContaining('media.text')]);
    });

    test('a Buffer is sent as bytes', async () => {
      captureConsole('warn');
      const { text, headers } = await respond(z.any(), { body: Buffer.from('abc') });
      expect([text, headers['content-type']]).toEqual(['abc', 'application/octet-stream']);
    });

    test('a type that middleware has set does not mislabel JSON', async () => {
      const { json } = await respond(z.any(), { body: { a: 1 } }, setHeaders(host, { 'Content-Type': 'text/html' }));
      expect(json).toEqual({ a: 1 });
    });

    test.each([
      ['Set', new Set([1])],
      ['Map', new Map()],
      ['Map Iterator', new Map().values()],
      ['RegExp', /a/],
      ['bigint', 1n],
    ])('a %s is an error that names its field, and sends no header', async (name, value) => {
      const headers = { 'Cache-Control': 'max-age=99', 'Set-Cookie': 'a=1' };
      const response = await respond(z.object({ rows: z.array(z.object({ n: z.any() })) }), {
        body: { rows: [{ n: value }] },
        headers,
      });
      expect(response.json.error).toContain(`a ${name} at rows.0.n`);
      expect([response.headers['cache-control'], response.headers['set-cookie']]).toEqual([undefined, undefined]);
    });

    test.each([Buffer.from('{"a":1}'), new Blob(['{"a":1}']).stream()])(
      'bytes for an object with no required key are an error, and not {}, case %#',
      async (body) => {
        const { json } = await respond(z.object({ a: z.number().optional() }), { body });
        expect(json.error).toContain('bytes or a stream for a 200');
      },
    );

    test("bytes are sent with their own length, whatever the handler's headers say", async () => {
      const response = await respond(media.binary(), { body: Buffer.from('abc'), headers: { 'content-length': '1' } });
      expect([response.text, response.headers['content-length']]).toEqual(['abc', '3']);
    });

    test('text that its charset cannot hold is an error', async () => {
      const latin1 = media.text({ type: 'text/csv; charset=latin1' });
      expect((await respond(latin1, { body: 'é' })).headers['content-length']).toBe('1');
      expect((await respond(latin1, { body: '€' })).json.error).toContain('a character that latin1 does not have');
    });

    test('a line break in a header is an error, and sends no header', async () => {
      const { status, headers } = await respond(z.any(), { body: 1, headers: { 'x-a': '1', 'x-b': 'a\r\nx-c: 1' } });
      expect([status, headers['x-a'], headers['x-c']]).toEqual([500, undefined, undefined]);
    });

    test("Vary adds to middleware's", async () => {
      const { headers } = await respond(
        z.any(),
        { body: 1, headers: { Vary: 'Accept' } },
        setHeaders(host, { Vary: 'Origin' }),
      );
      expect(headers.vary).toBe('Origin, Accept');
    });

    test('the error for a record hides its keys', async () => {
      const schema = z.object({ users: z.record(z.string(), z.object({ age: z.number() })) });
      const { json } = await respond(schema, { body: { users: { 'ada@example.com': {}, 7001: {} } } });
      expect(json.error).toMatch(/at users\.\*\.age\.$/);
    });
  });
});

describe.each([
  ...expressHosts.flatMap((host) =>
    ['url', 'socket', 'connection', 'res', 'headers', 'on'].map((field) => [host.name, field, host]),
  ),
  ...fastifyHosts.flatMap((host) => ['server', 'raw', 'log', 'method'].map((field) => [host.name, field, host])),
])('%s', (_name, field, host) => {
  test(`a context field named ${field} is an error that names it`, async () => {
    const get = await serveOne(host, declared, secret, { group: { context: () => ({ [field]: 1 }) } });
    expect((await get()).json.error).toContain(`"${field}"`);
  });
});

test.each(fastifyHosts)('on $name a context that returns reply.code(401) is an error', async (host) => {
  const get = await serveOne(host, declared, secret, { group: { context: (_request, reply) => reply.code(401) } });
  expect((await get()).json.error).toContain('must return');
});

test.each(expressHosts)("on $name the app's json replacer may still send a bigint", async (host) => {
  const setUp = (app) => app.set('json replacer', (_key, value) => (typeof value === 'bigint' ? `${value}` : value));
  const get = await serveOne(host, { responses: { 200: z.bigint() } }, () => ({ status: 200, body: 1n }), { setUp });
  expect((await get()).json).toBe('1');
});

test.each([...expressHosts, ...koaHosts])('$name warns of an ALL handler that is meant as a guard', (host) => {
  const onWarning = vi.fn();
  const { route } = host.createParser({ onWarning });
  host.typedRouter([route('g', '/admin/**', { ALL: host.guard(() => {}) }), route('page', '/app/**', { ALL() {} })]);
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/^Route "g" .* takes next/)]]);
});

test.each(fastifyHosts)("on $name match and href follow the instance's settings", async (host) => {
  const router = typedRouter([
    host.route('me', '/users/me', { GET() {} }),
    host.route('user', '/users/<name>', { GET() {} }),
  ]);
  await host.create({ ignoreTrailingSlash: true, caseSensitive: false }).register(router).ready();
  expect(router.match('GET', '/USERS/ME/').name).toBe('me');
  expect(() => router.href('user', { name: 'ME' })).toThrow('goes to route "me"');
});

describe('a route that can never match', () => {
  function warningsFor(...patterns) {
    const warnings = [];
    const { route } = createParser({ onWarning: (message) => warnings.push(message) });
    createRouter(patterns.map((pattern, index) => route(`r${index}`, pattern, { GET: index })));
    return warnings;
  }

  test.each([
    ['/<n:int(1..9)>', '/<n:int(1..100)>'],
    ['/<e:css|js>', '/<e:css|html|js>'],
    ['/<f>.<e:css|js>', '/<f>.<e:css|html|js>'],
    ['/<n:int(1..9)>', '/<n:uint>'],
    ['/<n:int(1..9)>/edit', '/<n:int(1..100)>/<action>'],
    ['/<s:slug(2..3)>', '/<s:slug(1..5)>'],
  ])('%s beside %s gets a warning', (narrow, wide) => {
    expect(warningsFor(narrow, wide)).toEqual([expect.stringMatching(/^Route "r0" .* never match: "r1"/)]);
  });

  test.each([
    ['/<n:int(0..9)>', '/<n:int(1..100)>'],
    ['/<n:int(1..9)>', '/<n:int>'],
    ['/<e:css|js>', '/<e:css|html>'],
    ['/<n:int(1..9)>/a', '/<n:int(1..100)>/b'],
    ['/<n:int(-1..9)>', '/<n:uint>'],
  ])('%s beside %s does not', (first, second) => {
    expect(warningsFor(first, second)).toEqual([]);
  });
});

test("Express 5's optional segment gets our spelling", () => {
  expect(() => contract('a', '/search/{:q}', { GET: {} })).toThrow('You probably meant /search{/<q>}');
});
