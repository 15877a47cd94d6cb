import { once } from 'node:events';
import { connect as connect2, createServer as createServer2 } from 'node:http2';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { contract, media } from '@routype/core';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { addRouter, appOf } from '../parity/twins.js';
import { serveOne } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { asJson, listen } from '../support/http.js';
import { addCompression } from '../support/plugins.js';
import { inRepo, node } from '../support/run.js';

const typed = (type, body) => ({ headers: { 'content-type': type }, body });
const echo = (host) => host.answer((request) => ({ got: host.bodyOf(request) }));
const serve = (host, body, options) => serveOne(host, { body }, echo(host), options);

describe.each(hosts)('$name', (host) => {
  test.each([
    ['application/json; charset=windows-1252', Buffer.from([0x22, 0x80, 0x22])],
    ['application/json', Buffer.from('\ufeff"€"', 'utf16le')],
    ['application/json; charset=utf-16', Buffer.from('\ufeff"€"', 'utf16le').swap16()],
    ['application/json; charset=utf-16be', Buffer.from('"€"', 'utf16le').swap16()],
  ])('%s is decoded, case %#', async (type, bytes) => {
    expect((await (await serve(host, z.string()))(typed(type, bytes))).json).toEqual({ got: '€' });
  });

  test.each([
    ['application/json', 400, 'not UTF-8'],
    ['application/json; charset=klingon', 415, '"klingon" is not supported'],
  ])('Latin-1 as %s is a %i that names the charset', async (type, status, words) => {
    const response = await (await serve(host, z.string()))(typed(type, Buffer.from('"é"', 'latin1')));
    expect([response.status, response.json.detail]).toEqual([status, expect.stringContaining(words)]);
  });

  test('a 415 for an encoding has Accept-Encoding', async () => {
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    expect((await (await serve(host, z.any()))({ headers, body: gzipSync('1') })).headers['accept-encoding']).toBe(
      'identity',
    );
  });

  test.each([
    ['application/json', 413],
    ['text/csv', 415],
  ])('an endless upload of %s gets its %i, and the connection is closed', async (type, status) => {
    const { port } = await serve(host, z.any());
    const socket = connect(port, '127.0.0.1').on('error', () => {});
    const closed = new Promise((resolve) => socket.on('close', resolve));
    const response = once(socket, 'data');
    socket.write(`POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nTransfer-Encoding: chunked\r\n\r\n`);
    const chunk = `10000\r\n${'1'.repeat(0x10000)}\r\n`;
    let chunks = 0;
    while (socket.writable && chunks++ < 2000) await new Promise((resolve) => socket.write(chunk, resolve));
    expect(String(await response)).toContain(` ${status} `);
    expect(chunks).toBeLessThan(2000);
    await closed;
  });

  test('z.date() gets a Date from an ISO string, as the client sends it', async () => {
    const body = z.object({ at: z.date(), note: z.string(), more: z.array(z.date().nullable()) });
    const handler = host.answer((request) =>
      Object.values(host.bodyOf(request))
        .flat()
        .map((each) => each?.constructor.name),
    );
    const post = await serveOne(host, { body }, handler);
    const at = new Date(0);
    expect((await post.call({ body: { at, note: at.toJSON(), more: [at] } })).body).toEqual(['Date', 'String', 'Date']);
    expect((await post(asJson({ at: '2024-02-30', note: '', more: [] }))).status).toBe(400);
  });

  test('media.json with a type accepts only that type, within its own limit', async () => {
    const type = 'application/merge-patch+json';
    const post = await serve(host, media.json(z.string(), { type, limit: 5 }));
    expect((await post.call({ body: 'a' })).body).toEqual({ got: 'a' });
    expect([(await post(asJson('a'))).status, (await post(typed(type, '"abcd"'))).status]).toEqual([415, 413]);
  });
});

describe.each([...expressHosts, ...koaHosts])('$name', (host) => {
  test.each([
    [undefined, {}],
    ['{"n":1}', { got: { n: 1 } }],
  ])('under serverless-http the body %s arrives', async (body, expected) => {
    const app = appOf(host);
    const optional = contract('a', '/', { POST: { body: z.object({ n: z.number() }).optional() } });
    addRouter(host, app, host.typedRouter([host.handle(optional, { POST: echo(host) })]));
    const event = {
      httpMethod: 'POST',
      path: '/',
      body,
      headers: { 'content-type': 'application/json' },
      requestContext: {},
    };
    expect(JSON.parse((await serverless(app)(event, {})).body)).toEqual(expected);
  });
});

describe.each(expressHosts)('$name after express.raw()', (host) => {
  const setUp = (app) => app.use(host.framework.raw({ type: '*/*' }));

  test('JSON is parsed, and another type is a 415', async () => {
    const post = await serve(host, z.object({ n: z.number().optional() }), { setUp });
    expect((await post(asJson({ n: 1 }))).json).toEqual({ got: { n: 1 } });
    expect([(await post(asJson({ n: 'x' }))).status, (await post(typed('text/csv', 'a'))).status]).toEqual([400, 415]);
  });

  test('a schema for a Buffer still gets it', async () => {
    const post = await serve(host, z.instanceof(Buffer).transform(String), { setUp });
    expect((await post(asJson({ n: 1 }))).json).toEqual({ got: '{"n":1}' });
  });
});

test.each(koaHosts)(
  'on $name an HTTP/2 request that is cancelled in a context does not reach the handler',
  async (host) => {
    let stream;
    let settle;
    const outcome = new Promise((resolve) => {
      settle = resolve;
    });
    async function context(ctx) {
      stream.close(8);
      await once(ctx.req, 'close');
      return {};
    }
    const routes = host.group('/', { context }, ({ handle }) => [
      handle(contract('a', '/', { POST: { body: z.any() } }), { POST: () => settle('the handler ran') }),
    ]);
    const app = appOf(host).use(
      host.typedRouter(routes, { badRequest: (_ctx, _next, [{ message }]) => settle(message) }),
    );
    app.silent = true;
    const session = connect2(`http://127.0.0.1:${(await listen(createServer2(app.callback()))).port}`);
    stream = session.request({ ':method': 'POST', 'content-type': 'application/json' }).on('error', () => {});
    stream.write('{"a":');
    expect(await outcome).toBe('The body was cut short.');
    session.destroy();
  },
);

describe.each(fastifyHosts)('$name', (host) => {
  const preParsing = (replace) => (app) =>
    app.addHook('preParsing', async (_request, _reply, payload) => replace(payload));

  test.each([z.any(), media.text({ type: 'application/json' })])(
    '@fastify/compress inflates a body, case %#',
    async (body) => {
      const post = await serve(host, body, { setUp: (app) => addCompression(host, app) });
      const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
      expect(`${(await post({ headers, body: gzipSync('7') })).json.got}`).toBe('7');
      expect((await post({ headers, body: 'not gzip' })).status).not.toBe(200);
    },
  );

  test('a preParsing stream may emit strings', async () => {
    const post = await serve(host, z.string(), { setUp: preParsing(() => Readable.from(['"é"'])) });
    expect((await post(asJson('ab'))).json).toEqual({ got: 'é' });
  });

  test("a preParsing stream's own status is kept", async () => {
    const fail = () =>
      new Readable({
        read() {
          this.destroy(Object.assign(new Error('Bad signature'), { statusCode: 401 }));
        },
      });
    const app = appOf(host);
    preParsing(fail)(app);
    addRouter(
      host,
      app,
      host.typedRouter([host.handle(contract('a', '/', { POST: { body: z.any() } }), { POST: echo(host) })]),
    );
    expect((await app.inject({ method: 'POST', url: '/', body: {} })).statusCode).toBe(401);
  });

  test('a body that a platform has parsed is validated', async () => {
    const setUp = (app) =>
      app.addHook('onRequest', async ({ raw }) => {
        raw.body = JSON.parse(Buffer.concat(await raw.toArray()));
      });
    expect((await (await serve(host, z.object({ n: z.number() }), { setUp }))(asJson({ n: 1, x: 2 }))).json).toEqual({
      got: { n: 1 },
    });
  });

  test.each([
    [typed('application/json', '{'), 400],
    [asJson('a'.repeat(2_000_000)), 413],
    [typed('text/csv', 'a'), 415],
    [typed('application/json', '{"__proto__":{"isAdmin":true}}'), 400],
  ])('a method with no body does not lose one, case %#', async (sent, status) => {
    const post = await serveOne(host, {}, echo(host), { method: 'POST' });
    expect((await post({ ...sent, headers: { ...sent.headers, connection: 'keep-alive' } })).status).toBe(status);
  });

  test('no hook sees __proto__', async () => {
    const seen = [];
    const setUp = (app) =>
      app.addHook('preValidation', async ({ body }) => void seen.push(Object.assign({}, body).isAdmin));
    await (await serve(host, z.any(), { setUp }))(typed('application/json', '{"__proto__":{"isAdmin":true}}'));
    expect(seen).toEqual([undefined]);
  });

  test.each(['*', /^application\/.*/])("the app's parser for %s stays in charge", async (type) => {
    function setUp(app) {
      app.removeAllContentTypeParsers();
      app.addContentTypeParser(type, { parseAs: 'string' }, async (_request, text) => ({ text }));
    }
    const post = await serve(host, z.any(), { setUp });
    for (const sent of [asJson(1), typed('application/xml', '1')])
      expect((await post(sent)).json).toEqual({ got: { text: '1' } });
  });
});

test.each([
  'Zod',
  'Zod with a refine',
  'a Zod record',
  'Zod with checks',
  'Zod 3',
  'Zod 3 with a refine',
  'Valibot',
  'wrapped Valibot',
  'ArkType',
])('a huge invalid body to %s is a 400 under a heap of 256 MB', async (name) => {
  expect(await node(['--max-old-space-size=256', inRepo('test/contracts/huge-body.js'), name])).toBe('400\n');
});

describe('a large body to Zod 3', () => {
  const Tree = z3.object({ name: z3.string(), children: z3.lazy(() => Tree.array()).optional() });
  const Item = z3.object({
    count: z3.string().transform(Number).pipe(z3.number().min(1)),
    size: z3.preprocess(Number, z3.number()),
    name: z3.string().refine(async (name) => name !== 'taken', 'It is taken'),
    shape: z3.discriminatedUnion('kind', [z3.object({ kind: z3.literal('dot'), at: z3.number().transform(String) })]),
    tree: Tree.default({ name: 'root' }),
  });
  const good = { count: '2', size: '3', name: 'a', shape: { kind: 'dot', at: 1 } };

  async function post(last) {
    const [host] = hosts;
    const ask = await serveOne(
      host,
      { body: Item.array() },
      host.answer((request) => host.bodyOf(request).at(-1)),
    );
    return (await ask(asJson([...Array(2000).fill(good), last]))).json;
  }

  test('is transformed as a small one is', async () => {
    expect(await post(good)).toEqual({
      ...good,
      count: 2,
      size: 3,
      shape: { kind: 'dot', at: '1' },
      tree: { name: 'root' },
    });
  });

  test.each([
    [{ name: 'taken' }, '2000.name', 'It is taken'],
    [{ count: '0' }, '2000.count', 'Number must be greater than or equal to 1'],
    [{ tree: { name: 'a', children: [{}] } }, '2000.tree.children.0.name', 'Required'],
  ])('with %j has the issue that a small one has', async (change, name, message) => {
    expect((await post({ ...good, ...change })).issues).toEqual([{ in: 'body', name, message }]);
  });
});
