// Several media types for one body, and events with no name.
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createClient } from '@routype/client';
import { contract, media } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import OpenAI from 'openai';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { controller } from '../existing/controllers.js';
import { captureConsole, serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const Row = z.object({ n: z.number() });
const csv = media.text({ type: 'text/csv', limit: 10 });
const Sent = media.oneOf(Row, csv, media.binary({ type: 'image/*' }), media.form(Row.extend({ file: z.file() })));
const Returned = media.oneOf(z.array(Row), csv, media.binary({ type: 'image/png' }), media.events(Row));
const typed = (type, body) => ({ headers: { 'content-type': type }, body });

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

async function* rows(...values) {
  for (const value of values) {
    if (value instanceof Error) throw await nextTurn(value);
    yield value;
  }
}

describe.each(hosts)('$name', (host) => {
  function describeBody(request) {
    const body = host.bodyOf(request);
    return { status: 200, body: body instanceof Uint8Array ? `${body.length} bytes` : (body.file?.name ?? body) };
  }
  const serveSent = () => serveOne(host, { body: Sent, responses: { 200: z.any() } }, describeBody);

  test.each([
    [asJson({ n: 1, other: 2 }), 200, { n: 1 }],
    [typed('text/csv', 'a,b'), 200, 'a,b'],
    [typed('image/gif', 'abc'), 200, '3 bytes'],
    [asJson({}), 400, { issues: [{ name: 'n' }] }],
    [{}, 400, { issues: [{ in: 'body' }] }],
    [typed('text/csv', 'a'.repeat(11)), 413, { detail: 'The body is larger than 10 bytes.' }],
    [
      typed('text/html', 'a'),
      415,
      { detail: expect.stringMatching(/application\/json or text\/csv or image\/\* or .*form-data/) },
    ],
  ])('Content-Type picks the member of a request, case %#', async (sent, status, json) => {
    expect(await (await serveSent())(sent)).toMatchObject({ status, json });
  });

  test.each([
    [{ n: 1 }, { n: 1 }],
    ['a,b', 'a,b'],
    [new Blob(['abc'], { type: 'image/png' }), '3 bytes'],
    [{ n: 1, file: new File(['a'], 'a.txt') }, 'a.txt'],
  ])('the client picks the member by the value, case %#', async (body, expected) => {
    expect((await (await serveSent()).call({ body })).body).toEqual(expected);
  });

  const respond = async (response, declared = Returned) =>
    serveOne(host, { responses: { 200: declared } }, () => ({ status: 200, ...response() }));

  test.each([
    ['json', () => ({ body: [{ n: 1, hash: 'x' }] }), (body) => body, [{ n: 1 }]],
    ['text', () => ({ body: 'a,b' }), (body) => body, 'a,b'],
    ['binary', () => ({ body: Readable.from(['abc']) }), (body) => body.text(), 'abc'],
    ['events', () => ({ body: rows({ n: 1, hash: 'x' }) }), collect, [{ n: 1 }]],
    ['events', () => typed('text/event-stream', Readable.from([{ n: 2 }])), collect, [{ n: 2 }]],
  ])('a response is %s, case %#', async (kind, response, read, expected) => {
    const { media, body } = await (await respond(response)).call();
    expect([media, await read(body)]).toEqual([kind, expected]);
  });

  test('a Content-Type that no member has is an error', async () => {
    expect((await (await respond(() => typed('text/html', 'a')))()).json.error).toContain(
      'declares application/json or text/csv',
    );
  });

  test.each([
    [{ body: [{ n: 1, hash: 'x' }] }, '[{"n":1}]'],
    [{ body: '[{"n":1,"hash":"x"}]' }, '[{"n":1}]'],
    [typed('text/csv', 'a,b'), 'a,b'],
  ])('native may send any member, case %#', async (sent, text) => {
    expect(
      (await (await serveOne(host, { responses: { 200: Returned } }, host.native(controller(host, sent))))()).text,
    ).toBe(text);
  });

  test('unnamed events close with their end, which is not JSON', async () => {
    const get = await respond(() => ({ body: rows({ n: 1 }) }), media.events(Row, { end: '[DONE]' }));
    expect((await get()).text).toBe('data: {"n":1}\n\ndata: [DONE]\n\n');
  });

  describe('the openai package', () => {
    const Choice = z.object({ index: z.int(), delta: z.object({ content: z.string() }) });
    const Completion = z.object({ choices: z.array(z.object({ message: z.object({ content: z.string() }) })) });
    const chat = contract('chat', '/chat/completions', {
      POST: {
        body: z.object({ model: z.string(), stream: z.boolean().optional() }),
        responses: {
          200: media.oneOf(Completion, media.events(z.object({ choices: z.array(Choice) }), { end: '[DONE]' })),
        },
      },
    });
    const chunk = (content) => ({ choices: [{ index: 0, delta: { content } }] });

    async function create(model, stream) {
      function POST(request) {
        const { model, stream } = host.bodyOf(request);
        const last = model === 'broken' ? new Error('No GPU') : chunk('lo');
        return {
          status: 200,
          body: stream ? rows(chunk('Hel'), last) : { choices: [{ message: { content: 'Hello' } }] },
        };
      }
      const { port } = await host.serve(host.typedRouter([host.handle(chat, { POST })]));
      const client = new OpenAI({ baseURL: `http://127.0.0.1:${port}`, apiKey: 'none', maxRetries: 0 });
      return client.chat.completions.create({ model, stream, messages: [] });
    }

    test('gets a completion whole', async () => {
      expect((await create('a', false)).choices[0].message.content).toBe('Hello');
    });
    test('gets it streamed', async () => {
      expect((await collect(await create('a', true))).map(({ choices }) => choices[0].delta.content)).toEqual([
        'Hel',
        'lo',
      ]);
    });
    test('throws when the stream fails', async () => {
      captureConsole('error');
      await expect(create('broken', true).then(collect)).rejects.toThrow();
    });
  });
});

describe("the client's unnamed events", () => {
  const feed = contract('feed', '/', { GET: { responses: { 200: media.events(Row, { end: '[DONE]' }) } } });
  async function read(text) {
    const fetch = async () => new Response(text, { headers: { 'content-type': 'text/event-stream' } });
    return collect((await createClient([feed], { fetch }).feed.GET()).body);
  }

  test('stop at the end', async () => {
    expect(await read('data: {"n":1}\n\ndata: [DONE]\n\ndata: {"n":2}\n\n')).toEqual([{ n: 1 }]);
  });
  test('throw if it never comes', async () => {
    await expect(read('data: {"n":1}\n\n')).rejects.toThrow('ended without [DONE]');
  });
});

test.each([
  [{ body: media.oneOf(Row, z.string()) }, 'two members of the type application/json'],
  [{ body: media.oneOf(Row, undefined) }, 'body must be a Standard Schema'],
  [{ body: media.oneOf() }, 'body must be'],
  [{ body: media.oneOf(Row, media.events(Row)) }, 'media.events is for responses'],
  [{ responses: { 200: media.oneOf(Row, media.form(Row)) } }, 'media.form is for requests'],
  [{ responses: { 200: media.binary({ storage: 'disk' }) } }, 'storage is for requests'],
])('mistake %# is an error that names the contract', (POST, words) => {
  expect(() => contract('a', '/', { POST })).toThrow(new RegExp(`Contract "a", POST: .*${words}`));
});

test.each([
  [() => media.events(Row, { end: '0' }), 'not JSON'],
  [() => media.events({ a: Row }, { end: 'END' }), 'events with no name'],
  [() => media.form(Row, { storage: 'cloud' }), "'memory' or 'disk'"],
  [() => media.text({ storage: 'disk' }), 'the options are'],
])('wrong option %# is an error', (declare, words) => {
  expect(declare).toThrow(words);
});

test('OpenAPI lists each type', () => {
  const { post } = toOpenApi([contract('a', '/', { POST: { body: Sent, responses: { 200: Returned } } })], {
    title: 'A',
    version: '1',
  }).paths['/'];
  expect([post.requestBody, post.responses[200]].map(({ content }) => Object.keys(content))).toEqual([
    ['application/json', 'text/csv', 'image/*', 'multipart/form-data'],
    ['application/json', 'text/csv', 'image/png', 'text/event-stream'],
  ]);
});
