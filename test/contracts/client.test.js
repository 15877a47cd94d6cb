import { createServer } from 'node:http';
import { createClient, ResponseError } from '@routype/client';
import { contract, HrefError, route } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';
import { listen } from '../support/http.js';

const Book = z.object({ id: z.number(), title: z.string(), added: z.date() });
const book = contract('book', '/books/<id:int>', {
  GET: { responses: { 200: Book, 404: z.object({ detail: z.string() }) } },
  PATCH: { body: z.object({ title: z.string().trim().default('Untitled') }), responses: { 200: Book } },
  DELETE: { responses: { 204: null } },
});
const echo = contract('echo', '/echo/<text>?<tag:string[]>&<since:datetime?>', {
  POST: { body: z.string().optional() },
});

describe.each(hosts)('$name', (host) => {
  async function clientOf(options) {
    const bookOf = ({ params }, title) => ({ id: params.id, title, added: new Date(0) });
    const routes = [
      host.handle(book, {
        GET: (request) =>
          request.params.id === 7
            ? { status: 200, body: bookOf(request, 'Emma'), headers: { 'x-shelf': 'a' } }
            : { status: 404, body: { detail: 'None' } },
        PATCH: (request) => ({ status: 200, body: bookOf(request, host.bodyOf(request).title) }),
        DELETE: () => ({ status: 204 }),
      }),
      host.handle(echo, {
        POST: host.answer((request) => {
          const { params, query, headers } = request;
          return {
            ...params,
            tag: query.tag,
            since: query.since?.getTime(),
            body: host.bodyOf(request),
            who: headers['x-who'],
            app: headers['x-app'],
          };
        }),
      }),
    ];
    const { port } = await host.serve(host.typedRouter(routes), { prefix: '/api' });
    return createClient([book, [echo]], { baseUrl: `http://127.0.0.1:${port}/api/`, ...options });
  }

  test('gives each declared status with its body', async () => {
    const api = await clientOf();
    const found = await api.book.GET({ params: { id: 7 } });
    expect([found.status, found.body, found.headers.get('x-shelf')]).toEqual([
      200,
      { id: 7, title: 'Emma', added: '1970-01-01T00:00:00.000Z' },
      'a',
    ]);
    expect(await api.book.GET({ params: { id: 8 } })).toMatchObject({ status: 404, body: { detail: 'None' } });
    expect(await api.book.DELETE({ params: { id: 7 } })).toMatchObject({ status: 204, body: undefined });
  });

  test("sends the schema's input, and {} for a body with no required key", async () => {
    const api = await clientOf();
    expect((await api.book.PATCH({ params: { id: 7 }, body: { title: ' Emma ' } })).body.title).toBe('Emma');
    expect((await api.book.PATCH({ params: { id: 7 } })).body.title).toBe('Untitled');
  });

  test('values and headers arrive as they were given', async () => {
    let calls = 0;
    const api = await clientOf({
      headers: async () => ({ 'X-Who': `ada ${++calls}`, 'X-App': 'shop', 'X-None': undefined }),
    });
    const query = { tag: ['a,b', 'c&d'], since: new Date(5) };
    expect((await api.echo.POST({ params: { text: 'é ?#' }, query, body: '' })).body).toEqual({
      text: 'é ?#',
      tag: query.tag,
      since: 5,
      body: '',
      who: 'ada 1',
      app: 'shop',
    });
    expect((await api.echo.POST({ params: { text: 'a' }, headers: new Headers({ 'x-app': 'own' }) })).body).toEqual({
      text: 'a',
      tag: [],
      who: 'ada 2',
      app: 'own',
    });
  });

  test('an undeclared status rejects, with the parsed body', async () => {
    const error = await (await clientOf()).book
      .PATCH({ params: { id: 7 }, body: { title: 1 } })
      .catch((reason) => reason);
    expect(error).toBeInstanceOf(ResponseError);
    expect(error).toMatchObject({
      name: 'ResponseError',
      status: 400,
      body: { issues: [{ in: 'body', name: 'title' }] },
    });
  });
});

test.each([
  [200, '<!doctype html>'],
  [200, ''],
  [502, 'Bad Gateway'],
])('a %i with "%s" from a proxy rejects, with the text', async (status, body) => {
  const { port } = await listen(createServer((_req, res) => res.writeHead(status).end(body)));
  const api = createClient([book], { baseUrl: new URL(`http://127.0.0.1:${port}`) });
  await expect(api.book.GET({ params: { id: 7 } })).rejects.toMatchObject({ name: 'ResponseError', status, body });
});

test('a signal aborts the call', async () => {
  const controller = new AbortController();
  const server = createServer((req) => {
    controller.abort();
    setImmediate(() => req.socket.destroy());
  });
  const api = createClient([book], { baseUrl: `http://127.0.0.1:${(await listen(server)).port}` });
  await expect(api.book.GET({ params: { id: 7 }, signal: controller.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
  server.closeAllConnections();
});

test.each([
  [undefined, '/books/7'],
  ['/', '/books/7'],
  ['/api', '/api/books/7'],
  ['/api/', '/api/books/7'],
])('with the baseUrl %s, fetch gets %s', async (baseUrl, url) => {
  const fetch = async (given) => Response.json(given);
  expect((await createClient([book], { baseUrl, fetch }).book.GET({ params: { id: 7 } })).body).toBe(url);
});

test('mistakes get a clear error, and nothing is sent', async () => {
  expect(() => createClient({ book })).toThrow('an array of contracts');
  expect(() => createClient([route('plain', '/')])).toThrow('"plain" is not');
  expect(() => createClient([book, contract('book', '/', { GET: {} })])).toThrow('Two contracts are named "book"');
  expect(() => createClient([book], { baseURL: '/' })).toThrow('takes no "baseURL"');
  expect(() => createClient([book], { baseUrl: '/api?key=1' })).toThrow('cannot have a query');
  const api = createClient([book], { fetch: () => expect.unreachable() });
  await expect(api.book.GET({ params: { id: 'x' } })).rejects.toThrow(HrefError);
  await expect(api.book.GET({ id: 7 })).rejects.toThrow('takes no "id"');
});
