// What browsers, old clients and OpenAPI's tools send, and what it must be read as.

import { once } from 'node:events';
import { request } from 'node:http';
import { createClient } from '@routype/client';
import { contract, media } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import fc from 'fast-check';
import SwaggerClient from 'swagger-client';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z43 } from 'zod43';
import { serveOne } from '../support/contracts.js';
import { expressHosts, hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

/** A value with what JSON lacks written out. */
async function show(value) {
  if (value instanceof File) return `${value.name}: ${await value.text()}`;
  if (value instanceof Date) return `date ${value.toJSON()}`;
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : (value ?? null);
  const entries = await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await show(item)]));
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const urlEncoded = (body) => ({ headers: { 'content-type': 'application/x-www-form-urlencoded' }, body });
const multipart = (head, content) => ({
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: Buffer.from(`--b\r\nContent-Disposition: form-data; name="a"${head}\r\n\r\n${content}\r\n--b--`, 'latin1'),
});

const Rows = z.array(z.object({ id: z.int(), done: z.boolean().optional(), tags: z.array(z.string()).optional() }));
const REFUSED = (words) => ({ issues: [{ message: expect.stringContaining(words) }] });
const JSON_TYPE = '\r\nContent-Type: application/json';

const FORMS = [
  [Rows, urlEncoded('a[][id]=1&a[][id]=2&a[][done]=on'), [{ id: 1 }, { id: 2, done: true }]],
  [Rows, urlEncoded('a[][id]=1&a[][done]=on&a[][id]=2'), [{ id: 1, done: true }, { id: 2 }]],
  [Rows, urlEncoded('a[][id]=1&a[][tags][]=x&a[][tags][]=y&a[][id]=2'), [{ id: 1, tags: ['x', 'y'] }, { id: 2 }]],
  [Rows, urlEncoded('a[][done]=on&a[][id]=1&a[][id]=2'), REFUSED('expected number')],
  [z.array(z.number().optional()), urlEncoded('a=1&a=&a=3'), [1, null, 3]],
  [z.enum(['s', 'm']).optional(), urlEncoded('a='), undefined],
  [z.file().optional(), multipart('', ''), undefined],
  [z.boolean(), urlEncoded('a=0&a=1'), true],
  [z.boolean(), urlEncoded('a=true&a=false'), true],
  [z.date(), urlEncoded('a=2026-03-01T10:30'), REFUSED('time zone')],
  [z.bigint(), urlEncoded('a=9007199254740993'), '9007199254740993n'],
  [z.number(), urlEncoded('a=9007199254740993'), REFUSED('expected number')],
  [z.preprocess((text) => text === 'on', z.boolean()), urlEncoded('a=on'), true],
  [z.preprocess((value) => value || undefined, z.number().optional()), urlEncoded('a=5'), 5],
  [z.object({ at: z.date() }), multipart(JSON_TYPE, '{"at":"2026-01-01"}'), { at: 'date 2026-01-01T00:00:00.000Z' }],
  [z.object({ n: z.int() }), multipart(`; filename="blob"${JSON_TYPE}`, '{"n":1}'), { n: 1 }],
  [z.file(), multipart(`; filename="a.json"${JSON_TYPE}`, '{}'), 'a.json: {}'],
  [z.string(), multipart('\r\nContent-Type: text/plain; charset=windows-1251', '\xe4\xe0'), 'да'],
  [z.file(), multipart('; filename="caf\xe9.txt"', 'x'), 'café.txt: x'],
  [z.file(), multipart(`; filename="a.txt"; filename*=UTF-8''%E2%82%AC.txt`, 'x'), '€.txt: x'],
  [z.file(), multipart(`; filename*=UTF-8''%E2%82%AC.txt; filename="a.txt"`, 'x'), '€.txt: x'],
  [z.file(), multipart('; filename="5" disk.txt"', 'x'), '5" disk.txt: x'],
  [z.file(), multipart('; filename="a\\"; b.txt"', 'x'), 'a"; b.txt: x'],
  [z.file(), multipart('; filename="C:\\docs\\a.txt"', 'x'), 'a.txt: x'],
  [z.file(), multipart('; filename="a.txt', 'x'), REFUSED('closing quote')],
  [z.file(), multipart('\r\nContent-Type: image/png', 'x'), ': x'],
  [z.file(), multipart('; filename="a"\r\nContent-Transfer-Encoding: base64', 'eA=='), REFUSED('base64')],
];

const HEADERS = [
  [z.date(), 'Sun, 06 Nov 1994 08:49:37 GMT', 'date 1994-11-06T08:49:37.000Z'],
  [z.date(), 'Sunday, 06-Nov-94 08:49:37 GMT', 'date 1994-11-06T08:49:37.000Z'],
  [z.date(), 'Sun Nov  6 08:49:37 1994', 'date 1994-11-06T08:49:37.000Z'],
  [z.date(), 'Mon, 30 Feb 2026 08:49:37 GMT', REFUSED('expected date')],
  [z.array(z.string()), '"a,b", "c"', ['"a,b"', '"c"']],
  [z.array(z.int()), '1,,2', [1, 2]],
];

describe.each(hosts)('$name', (host) => {
  const serve = (declared, options) =>
    serveOne(
      host,
      { ...declared, responses: { 200: z.any() } },
      async (request) => ({
        status: 200,
        body: await show({ ...request.typedRoute.headers, ...host.bodyOf(request) }),
      }),
      options,
    );
  const expectRead = ({ json }, expected) =>
    expected?.issues ? expect(json).toMatchObject(expected) : expect(json).toEqual({ a: expected });

  test.each(FORMS)('form %#', async (a, sent, expected) => {
    expectRead(await (await serve({ body: media.form(z.object({ a })) }))(sent), expected);
  });

  test.each(HEADERS)('header %#', async (a, text, expected) => {
    expectRead(await (await serve({ headers: { a } }))({ headers: { a: text } }), expected);
  });

  test.each([z.date().nullable(), z.date().catch(new Date(0))])('a date in JSON, case %#', async (a) => {
    expectRead(
      await (await serve({ body: z.object({ a }) }))(asJson({ a: '2026-01-01' })),
      'date 2026-01-01T00:00:00.000Z',
    );
  });

  test('a bigint default does not switch conversion off', async () => {
    const body = media.form(z43.object({ n: z43.number(), id: z43.bigint().default(1n) }));
    expect((await (await serve({ body }))(urlEncoded('n=1'))).json).toEqual({ n: 1, id: '1n' });
  });

  test('an optional JSON body may be sent empty as text', async () => {
    const post = await serve({ body: z.object({}).optional() });
    expect((await post({ headers: { 'content-type': 'text/plain' }, body: '' })).status).toBe(200);
  });

  test('the client and the server write HTTP dates', async () => {
    const declared = {
      headers: { 'If-Modified-Since': z.date() },
      responses: { 200: { body: z.string(), headers: { 'Last-Modified': z.date() } } },
    };
    const { call } = await serveOne(host, declared, ({ headers, typedRoute }) => ({
      status: 200,
      body: headers['if-modified-since'],
      headers: { 'Last-Modified': typedRoute.headers['if-modified-since'] },
    }));
    const { body, headers } = await call({ headers: { 'If-Modified-Since': new Date(0) } });
    expect([body, headers.get('last-modified')]).toEqual(Array(2).fill('Thu, 01 Jan 1970 00:00:00 GMT'));
  });

  test("the client's empty list is an empty list", async () => {
    expect((await (await serve({ headers: { a: z.array(z.string()) } })).call({ headers: { a: [] } })).body).toEqual({
      a: [],
    });
  });

  describe('swagger-client, following the document, is understood', () => {
    const Fields = z.object({
      tags: z.array(z.string()),
      ids: z.array(z.int()),
      author: z.object({ age: z.int() }),
      rows: Rows,
    });
    const value = { tags: ['a', 'b,c'], ids: [1, 2], author: { age: 3 }, rows: [{ id: 1 }, { id: 2 }] };
    async function execute(declared, input) {
      const one = contract('one', '/', { POST: { ...declared, responses: { 200: z.any() } } });
      const POST = (request) => ({ status: 200, body: host.bodyOf(request) ?? request.query });
      const { port } = await host.serve(host.typedRouter([host.handle(one, { POST })]));
      const spec = toOpenApi([one], { title: 'A', version: '1', servers: [{ url: `http://127.0.0.1:${port}` }] });
      return (await SwaggerClient.execute({ spec, operationId: 'one', ...input }).catch(({ response }) => response))
        .body;
    }

    test.each(['application/x-www-form-urlencoded', 'multipart/form-data'])('in %s', async (requestContentType) => {
      expect(await execute({ body: media.form(Fields) }, { requestBody: value, requestContentType })).toEqual(value);
    });
    test('in a query', async () => {
      expect(await execute({ query: Fields }, { parameters: value })).toEqual(value);
    });
  });
});

describe.each(expressHosts)('behind a parser of $name', (host) => {
  test.each([
    [true, z.record(z.string(), z.object({ n: z.int() })), 'a[7][n]=2&a[12][n]=1', '(qs)'],
    [false, Rows, 'a[][id]=1&a[][done]=on&a[][id]=2', 'lost the order'],
  ])('what it has lost is a 400, case %#', async (extended, a, text, words) => {
    const setUp = (app) => app.use(host.framework.urlencoded({ extended }));
    const post = await serveOne(host, { body: media.form(z.object({ a })) }, () => {}, { setUp });
    expect((await post(urlEncoded(text))).json).toMatchObject(REFUSED(words));
  });
});

test('a multipart body is read the same, wherever its chunks end', async () => {
  const [host] = hosts;
  const handler = async (req) => ({ status: 200, body: await show(req.body.a) });
  const { port } = await serveOne(
    host,
    { body: media.form(z.object({ a: z.file() })), responses: { 200: z.string() } },
    handler,
  );
  const content = fc
    .array(fc.constantFrom('\r', '\n', '\r\n', '\r\n-', '\r\n--', '-', 'x--b', 'x'))
    .map((pieces) => `x${pieces.join('')}`);
  const property = fc.asyncProperty(content, fc.integer({ min: 1, max: 9 }), async (text, size) => {
    const { headers, body } = multipart('; filename="f"', text);
    const sent = request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false });
    for (let at = 0; at < body.length; at += size) sent.write(body.subarray(at, at + size));
    const [response] = await once(sent.end(), 'response');
    expect(JSON.parse(Buffer.concat(await response.toArray()))).toBe(`f: ${text}`);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [{ body: { file: { uri: 'file:///a.png', name: 'a.png', type: 'image/png' } } }, 'React Native'],
  [{ body: {}, headers: { a: ['x,y'] } }, 'a comma outside quotes'],
])('the client refuses what it cannot send, case %#', async (input, words) => {
  const upload = contract('upload', '/', { POST: { body: media.form(z.object({ file: z.file() })) } });
  await expect(createClient([upload], { fetch: async () => new Response() }).upload.POST(input)).rejects.toThrow(words);
});
