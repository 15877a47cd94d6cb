import { once } from 'node:events';
import { connect } from 'node:net';
import { createGunzip, gzipSync } from 'node:zlib';
import formbody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import { contract } from '@routype/core';
import { type } from 'arktype';
import multer from 'multer';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts, fastifyHosts, hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const Book = z.object({ title: z.string(), pages: z.coerce.number().default(1) });
const EMMA = '{"title":"Emma"}';
const JSON_TYPE = { 'content-type': 'application/json' };

/** Serves one contract whose handler sends back the body that it got. */
async function serve(host, body, { guards = [], options, setUp, method = 'POST' } = {}) {
  const handler = host.answer((request) => ({ got: host.bodyOf(request) }));
  const route = host.handle(contract('books', '/books', { [method]: { body } }), {
    [method]: host.withGuards(guards, handler),
  });
  const ask = await host.serve(host.typedRouter([route], options), { setUp });
  return Object.assign((given) => ask(`${method} /books`, given), { port: ask.port });
}

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

const PARSERS = {
  express: (app, { framework }) => app.use(framework.json(), framework.urlencoded({ extended: false })),
  koa: (app) => app.use(bodyParser()),
  fastify: (app, { name }) =>
    name === 'Fastify 5'
      ? app.register(formbody)
      : app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (_request, text) =>
          Object.fromEntries(new URLSearchParams(text)),
        ),
};

describe.each(hosts)('$name', (host) => {
  test.each([
    ['clean JSON', JSON_TYPE, EMMA],
    ['a BOM', JSON_TYPE, `\ufeff${EMMA}`],
    ['another case', { 'content-type': 'Application/JSON' }, EMMA],
    ['a charset', { 'content-type': 'application/json; Charset="UTF-8"' }, EMMA],
    ['a charset that is not meant', { 'content-type': 'application/json;charset=iso-8859-1' }, EMMA],
    ['UTF-16', { 'content-type': 'application/json; charset=utf-16le' }, Buffer.from(EMMA, 'utf16le')],
    ['a +json type', { 'content-type': 'application/merge-patch+json' }, EMMA],
    ['chunks', { ...JSON_TYPE, 'transfer-encoding': 'chunked' }, EMMA],
    ['the identity encoding', { ...JSON_TYPE, 'content-encoding': 'identity' }, EMMA],
  ])("%s gives the schema's output", async (_about, headers, body) => {
    const post = await serve(host, Book);
    expect((await post({ headers, body })).json).toEqual({ got: { title: 'Emma', pages: 1 } });
  });

  test.each([
    ['broken JSON', JSON_TYPE, '{"title":', 400, 'not valid JSON'],
    ['bytes that are not UTF-8', JSON_TYPE, Buffer.from([0x22, 0xff, 0x22]), 400, 'not valid JSON'],
    ['XML', { 'content-type': 'application/xml' }, EMMA, 415, 'application/json'],
    ['a type that only starts alike', { 'content-type': 'application/jsonp' }, EMMA, 415, 'application/json'],
    ['no type', {}, EMMA, 415, 'application/json'],
    ['no type, in chunks', { 'transfer-encoding': 'chunked' }, EMMA, 415, 'application/json'],
    ['gzip', { ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync(EMMA), 415, 'Content-Encoding'],
    ['over 1 MiB', JSON_TYPE, `"${'a'.repeat(2 ** 20)}"`, 413, '1048576 bytes'],
    ['257 levels', JSON_TYPE, nested(257), 400, 'deeper than 256'],
    ['100,000 levels', JSON_TYPE, nested(100_000), 400, 'deeper than 256'],
    ['__proto__', JSON_TYPE, '{"a":[{"__pr\\u006fto__":{"admin":true}}]}', 400, '__proto__'],
    ['constructor.prototype', JSON_TYPE, '{"constructor":{"prototype":{"admin":true}}}', 400, 'constructor.prototype'],
  ])('%s is refused, even by a schema that takes anything', async (_about, headers, body, status, words) => {
    const post = await serve(host, z.unknown());
    const answer = await post({ headers: { connection: 'keep-alive', ...headers }, body });
    expect(answer.headers['content-type']).toContain('application/problem+json');
    expect([answer.status, answer.json.issues]).toEqual([
      status,
      [{ in: 'body', message: expect.stringContaining(words) }],
    ]);
    expect({}.admin).toBeUndefined();
  });

  test.each([nested(256), '{"constructor":"Ferrari"}', 'null', '0', '""', '{}'])(
    '%.20s is a body like any other',
    async (body) => {
      const post = await serve(host, z.unknown());
      expect((await post({ headers: JSON_TYPE, body })).text).toBe(`{"got":${body}}`);
    },
  );

  test.each([{}, JSON_TYPE, { ...JSON_TYPE, 'transfer-encoding': 'chunked' }, { 'transfer-encoding': 'chunked' }])(
    'with no body, and %o, the schema is asked about undefined',
    async (headers) => {
      expect((await (await serve(host, z.string().default('none')))({ headers })).json).toEqual({ got: 'none' });
      expect((await (await serve(host, z.object({})))({ headers })).status).toBe(400);
    },
  );

  test('a DELETE is checked too', async () => {
    const remove = await serve(host, Book.optional(), { method: 'DELETE' });
    const length = { 'content-length': EMMA.length };
    expect((await remove({ headers: { ...JSON_TYPE, ...length }, body: EMMA })).json.got.title).toBe('Emma');
    expect((await remove({ headers: length, body: EMMA })).status).toBe(415);
  });

  test.each([
    ['Zod', z.object({ author: z.object({ email: z.email() }), tags: z.array(z.string()) })],
    ['Valibot', v.object({ author: v.object({ email: v.pipe(v.string(), v.email()) }), tags: v.array(v.string()) })],
    ['ArkType', type({ author: { email: 'string.email' }, tags: 'string[]' })],
  ])("%s's issues have a place and a short message, and there are at most 20", async (_name, schema) => {
    const post = await serve(host, schema);
    const good = { author: { email: 'a@example.com' }, tags: [] };
    expect((await post(asJson(good))).json).toEqual({ got: good });

    const { status, json, text } = await post(
      asJson({ author: { email: 'x'.repeat(5000) }, tags: Array(50).fill(1), secret: 'hunter2' }),
    );
    expect([status, json.issues.length]).toEqual([400, 20]);
    expect(json.issues.slice(0, 2)).toEqual(
      ['author.email', 'tags.0'].map((name) => ({ in: 'body', name, message: expect.any(String) })),
    );
    expect(text).not.toMatch(/hunter2|x{300}/);
  });

  test.each([
    ['refine', (isFree) => z.string().refine(isFree)],
    [
      'superRefine',
      (isFree) => z.string().superRefine(async (text, issues) => (await isFree(text)) || issues.addIssue('Taken')),
    ],
    ['transform', (isFree) => z.string().transform(isFree).pipe(z.literal(true))],
    ['lazy', (isFree) => z.lazy(() => z.string().refine(isFree))],
  ])('an asynchronous %s runs once, and its rejection is an error of that request alone', async (_name, schemaOf) => {
    const asked = [];
    const isFree = (text) =>
      asked.push(text) &&
      (text === 'throw' ? Promise.reject(new Error('No database')) : Promise.resolve(text === 'free'));
    const post = await serve(host, z.object({ names: z.array(schemaOf(isFree).optional()) }));
    const statuses = [];
    for (const text of ['free', 'taken', 'throw']) statuses.push((await post(asJson({ names: [text] }))).status);
    expect([statuses, asked]).toEqual([
      [200, 400, 500],
      ['free', 'taken', 'throw'],
    ]);
  });

  test('bodyLimit holds to the byte, declared or not', async () => {
    const post = await serve(host, z.string(), { options: { bodyLimit: 10 } });
    for (const headers of [JSON_TYPE, { ...JSON_TYPE, 'transfer-encoding': 'chunked' }]) {
      expect((await post({ headers, body: '"12345678"' })).status).toBe(200);
      expect((await post({ headers, body: '"123456789"' })).status).toBe(413);
    }
  });

  test.each(['Content-Length: 1000000\r\n\r\n', `Transfer-Encoding: chunked\r\n\r\n20\r\n${'1'.repeat(32)}\r\n`])(
    'the 413 does not wait for the rest: %.17s',
    async (rest) => {
      const { port } = await serve(host, z.string(), { options: { bodyLimit: 10 } });
      const socket = connect(port, '127.0.0.1');
      socket.write(`POST /books HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n${rest}`);
      expect(String((await once(socket, 'data'))[0])).toContain(' 413 ');
      socket.destroy();
    },
  );

  test('guards come before every refusal', async () => {
    const post = await serve(host, Book, { guards: [host.guard(() => 401)], options: { bodyLimit: 20 } });
    const bodies = [asJson({}), { headers: JSON_TYPE, body: '{' }, { body: EMMA }, asJson('a'.repeat(30))];
    for (const sent of bodies) expect((await post(sent)).status).toBe(401);
  });

  test('refusals go through badRequest, with their status', async () => {
    const post = await serve(host, Book, {
      options: { badRequest: host.answer((_request, issues) => issues.map(({ name = 'top' }) => name)) },
    });
    expect(await post(asJson({}))).toMatchObject({ status: 400, json: ['title'] });
    expect(await post({ body: EMMA })).toMatchObject({ status: 415, json: ['top'] });
  });

  test("what the app's parsers read is checked, and what they leave is not skipped", async () => {
    const post = await serve(host, Book.default({ title: 'None' }), { setUp: (app) => PARSERS[host.kind](app, host) });
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    expect((await post({ headers: form, body: 'title=Emma&pages=3' })).json.got).toEqual({ title: 'Emma', pages: 3 });
    expect((await post({ headers: form, body: 'pages=3' })).status).toBe(400);
    expect((await post(asJson({ title: 'Emma' }))).status).toBe(200);
    expect((await post({ headers: { 'content-type': 'application/problem+json' }, body: EMMA })).json.got.title).toBe(
      'Emma',
    );
    expect((await post({ headers: { 'content-type': 'application/xml' }, body: EMMA })).status).toBe(415);
    expect((await post({ headers: JSON_TYPE, body: `{"title":"a","b":${nested(300)}}` })).status).toBe(400);
    expect((await post({ headers: JSON_TYPE })).json.got).toEqual({ title: 'None' });
  });

  test('a client that aborts mid-body leaves no handler run, no error and no listener', async () => {
    let raw;
    let refuse;
    const refused = new Promise((resolve) => {
      refuse = resolve;
    });
    let socket;
    const hangUp = host.guard((request) => {
      raw = request.raw ?? request.req ?? request;
      setImmediate(() => socket.destroy());
    });
    const routes = host.group('/', { use: [hangUp] }, ({ handle }) => [
      handle(contract('books', '/books', { POST: { body: z.unknown() } }), { POST: () => refuse('the handler ran') }),
    ]);
    const { port } = await host.serve(
      host.typedRouter(routes, { badRequest: host.answer((_request, [{ message }]) => refuse(message) ?? {}) }),
    );
    socket = connect(port, '127.0.0.1');
    socket.write(
      'POST /books HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{"a":1}',
    );
    expect(await refused).toBe('The body was cut short.');
    expect([raw.destroyed, raw.listenerCount('data'), raw.listenerCount('aborted')]).toEqual([true, 0, 0]);
  });
});

describe.each(expressHosts)('$name', (host) => {
  test("multer's fields are checked", async () => {
    const { port } = await serve(host, Book, { guards: [multer().single('cover')] });
    const body = new FormData();
    body.set('title', 'Emma');
    body.set('cover', new Blob(['x'.repeat(2 ** 21)]));
    const answer = await fetch(`http://127.0.0.1:${port}/books`, {
      method: 'POST',
      body,
      headers: { connection: 'close' },
    });
    expect(await answer.json()).toEqual({ got: { title: 'Emma', pages: 1 } });
  });

  test('a body that middleware drained is an error, and not taken for none', async () => {
    const post = await serve(host, Book.optional(), { guards: [(req, _res, next) => req.resume().on('end', next)] });
    expect((await post(asJson({}))).json.error).toContain('left no parsed value');
  });

  test('the check stays before the handler when an error handler follows it', async () => {
    const POST = [
      (req) => Promise.reject(new Error(`${req.body.pages}`)),
      (error, _req, res, _next) => res.send(error.message),
    ];
    const ask = await host.serve(
      host.typedRouter([host.handle(contract('a', '/', { POST: { body: Book } }), { POST })]),
    );
    expect((await ask('POST /', asJson({ title: 'Emma' }))).text).toBe('1');
  });
});

describe.each(fastifyHosts)('$name', (host) => {
  test('hooks see the parsed body, and their edits are checked', async () => {
    const edit = async ({ body }) => {
      body.title = body.title.trim();
    };
    const post = await serve(host, Book, { setUp: (app) => app.addHook('preValidation', edit) });
    expect((await post(asJson({ title: ' Emma ' }))).json.got.title).toBe('Emma');
  });

  test('a guard that a plugin adds to the route comes before the check', async () => {
    const setUp = (app) => app.addHook('onRoute', (route) => route.preHandler?.push(host.guard(() => 401)));
    expect((await (await serve(host, Book, { setUp }))(asJson({}))).status).toBe(401);
  });

  test("the app's own JSON parser, and its inflating hook, stay in charge", async () => {
    const parse = async (_request, title) => ({ title });
    const own = await serve(host, Book, {
      setUp: (app) => app.addContentTypeParser('application/json', { parseAs: 'string' }, parse),
    });
    expect((await own(asJson(7))).json.got.title).toBe('7');

    const inflate = async (_request, _reply, payload) => payload.pipe(createGunzip());
    const post = await serve(host, Book, { setUp: (app) => app.addHook('preParsing', inflate) });
    expect(
      (await post({ headers: { ...JSON_TYPE, 'content-encoding': 'gzip' }, body: gzipSync(EMMA) })).json.got.title,
    ).toBe('Emma');
  });

  test('plain and native routes keep the parser that they had', async () => {
    const routes = [
      host.route('plain', '/plain', { POST: () => 'ok' }),
      host.handle(contract('a', '/a', { POST: {} }), { POST: () => 'ok' }),
    ];
    const ask = await host.serve(host.typedRouter(routes), { native: [['POST', '/native', () => 'ok']] });
    for (const path of ['/plain', '/native'])
      expect((await ask(`POST ${path}`, { headers: JSON_TYPE })).text).toContain('cannot be empty');
    expect((await ask('POST /a', { headers: JSON_TYPE })).text).toBe('ok');
  });
});
