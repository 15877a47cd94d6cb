// Where the client's types could say what is not so, and its options for the front end.
import { createServer } from 'node:http';
import { createClient, createQueries } from '@routype/client';
import { contract, HrefError, media } from '@routype/core';
import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { listen } from '../support/http.js';

async function clientOf(contracts, handler) {
  const { port } = await listen(createServer(handler));
  return createClient(contracts, { baseUrl: `http://127.0.0.1:${port}` });
}

const callOf = async (declared, handler, method = 'GET') =>
  (await clientOf([contract('a', '/a', { [method]: declared })], handler)).a[method];
const json = (res, status, body) =>
  res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
const redirectTo = (location) => (req, res) =>
  req.url === '/a' ? res.writeHead(303, { location }).end() : json(res, 200, 'other');

test('a declared redirect is returned, and not followed', async () => {
  const { status, headers } = await (await callOf({ responses: { 200: z.string(), 303: null } }, redirectTo('/b')))();
  expect([status, headers.get('location')]).toEqual([303, '/b']);
});

test('an undeclared redirect to another path rejects, unless the call asks to follow it', async () => {
  const call = await callOf({ responses: { 200: z.string() } }, redirectTo('/b'));
  await expect(call()).rejects.toThrow('a redirect to');
  expect((await call({ init: { redirect: 'follow' } })).body).toBe('other');
});

test('a redirect to the other trailing slash is followed', async () => {
  expect((await (await callOf({ responses: { 200: z.string() } }, redirectTo('/a/')))()).status).toBe(200);
});

test('with no responses, the Content-Type decides', async () => {
  const bodyOf = async (type, body) =>
    (await (await callOf({}, (_req, res) => res.writeHead(200, { 'content-type': type }).end(body)))()).body;
  expect([await bodyOf('text/plain', '1.10'), await bodyOf('application/json', '1.10')]).toEqual(['1.10', 1.1]);
  expect(await (await bodyOf('image/png', Buffer.from([0x89]))).arrayBuffer()).toEqual(new Uint8Array([0x89]).buffer);
});

test.each([
  [new FormData(), 'multipart/form-data'],
  [new URLSearchParams('a=1'), 'application/x-www-form-urlencoded'],
  [new File(['a'], 'a.png', { type: 'image/png' }), 'image/png'],
])('%o is sent as itself', async (body, type) => {
  const call = await callOf({ body: z.any() }, (req, res) => json(res, 200, req.headers['content-type']), 'POST');
  expect((await call({ body })).body).toContain(type);
});

test.each([
  [z.any(), { cover: new File([], 'a') }, 'a File at cover'],
  [z.any(), { ids: new Set() }, 'a Set at ids'],
  [media.form(z.object({})), { note: null }, 'Null at note'],
  [media.binary(), 'text', 'bytes or a Blob'],
])('a body that would be lost rejects, case %#', async (declared, body, words) => {
  await expect((await callOf({ body: declared }, expect.unreachable, 'POST'))({ body })).rejects.toThrow(words);
});

test('a value that leads to another contract is an HrefError, for that method only', async () => {
  const contracts = [
    contract('me', '/users/me', { GET: {} }),
    contract('user', '/users/<name>', { GET: {}, DELETE: {} }),
  ];
  const api = await clientOf(contracts, (_req, res) => res.end());
  await expect(api.user.GET({ params: { name: 'me' } })).rejects.toThrow(HrefError);
  expect((await api.user.DELETE({ params: { name: 'me' } })).status).toBe(200);
});

test('an asynchronous schema that throws on undefined leaves no rejection', async () => {
  const body = z.any().refine(async (value) => value.length > 0);
  expect(
    (await (await callOf({ body }, async (req, res) => json(res, 200, `${await req.toArray()}`), 'POST'))()).body,
  ).toBe('{}');
});

test('a stream that a proxy ends in mid-event throws', async () => {
  const cut = (_req, res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).end('event: a\ndata: 1');
  const { body } = await (await callOf({ responses: { 200: media.events({ a: z.number() }) } }, cut))();
  await expect(body[Symbol.asyncIterator]().next()).rejects.toThrow('middle of an event');
});

test('init goes to fetch, and cannot replace what the call sets', async () => {
  const api = createClient([contract('a', '/', { GET: {} })], {
    fetch: async (_url, init) => Response.json(init.credentials),
  });
  expect((await api.a.GET({ init: { credentials: 'include' } })).body).toBe('include');
  await expect(api.a.GET({ init: { headers: {} } })).rejects.toThrow('no "headers" in init');
});

describe('createQueries', () => {
  const book = contract('book', '/books/<id:int>', {
    GET: { responses: { 200: z.string(), 204: null, 401: z.string() } },
    PUT: { body: z.object({ at: z.date() }), responses: { 200: z.string() } },
  });
  const byId = (req, res) => json(res, Number(req.url.split('/')[2]), req.method);
  const input = (id) => ({ params: { id } });

  test('data is the body of a 2xx, or null', async () => {
    const { GET } = createQueries(await clientOf([book], byId)).book;
    const client = new QueryClient();
    expect([
      await client.fetchQuery(GET.queryOptions(input(200))),
      await client.fetchQuery(GET.queryOptions(input(204))),
    ]).toEqual(['GET', null]);
  });

  test('a declared 401 rejects', async () => {
    const options = createQueries(await clientOf([book], byId)).book.GET.queryOptions(input(401));
    await expect(new QueryClient().fetchQuery(options)).rejects.toMatchObject({
      name: 'ResponseError',
      status: 401,
      body: 'GET',
    });
  });

  test('a mutation takes the input, and key() invalidates the queries of its contract', async () => {
    const queries = createQueries(await clientOf([book], byId)).book;
    const client = new QueryClient();
    const options = queries.GET.queryOptions(input(200));
    await client.fetchQuery(options);
    expect(await new MutationObserver(client, queries.PUT.mutationOptions()).mutate({ ...input(200), body: {} })).toBe(
      'PUT',
    );
    await client.invalidateQueries({ queryKey: queries.key() });
    expect(client.getQueryState(options.queryKey).isInvalidated).toBe(true);
  });

  test('a key holds only JSON, and no headers', () => {
    const { PUT } = createQueries(createClient([book], { baseUrl: '/api' })).book;
    const { queryKey } = PUT.queryOptions({ ...input(7), body: { at: new Date(0) }, headers: { authorization: 'a' } });
    expect(queryKey).toEqual(['/api', 'book', 'PUT', '/books/7', { at: '1970-01-01T00:00:00.000Z' }]);
  });

  test('cancelling a query aborts its request', async () => {
    const client = new QueryClient();
    let onClose;
    const closed = new Promise((resolve) => {
      onClose = resolve;
    });
    const api = await clientOf(
      [book],
      (_req, res) => res.on('close', () => onClose(res.writableEnded)) && client.cancelQueries(),
    );
    client.prefetchQuery(createQueries(api).book.GET.queryOptions(input(200)));
    expect(await closed).toBe(false);
  });
});

test("a framework's own error is not passed off as the body of a range", async () => {
  const declared = contract('a', '/', { GET: { responses: { 200: null, '5XX': z.object({ message: z.string() }) } } });
  const get = (body) => createClient([declared], { fetch: async () => Response.json(body, { status: 502 }) }).a.GET();
  expect((await get({ message: 'Later' })).body).toEqual({ message: 'Later' });
  await expect(get({ error: 'Bad Gateway' })).rejects.toMatchObject({
    status: 502,
    body: { error: 'Bad Gateway' },
    message: expect.stringContaining('has no "message"'),
  });
});

test.each([
  [{ a: null }, 'the Null at a'],
  [{ a: [1, undefined, 3] }, 'the undefined at a[1]'],
  [{ a: new Set() }, 'the Set at a'],
])('a form cannot carry %o', async (body, words) => {
  const form = contract('a', '/', { POST: { body: media.form(z.object({ a: z.any() })) } });
  await expect(createClient([form], { fetch: expect.fail }).a.POST({ body })).rejects.toThrow(words);
});
