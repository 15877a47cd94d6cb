import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { media } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { serveOne } from '../support/contracts.js';
import { expressHosts, hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';
import { controller } from './controllers.js';

const User = z.object({ name: z.string() });
const responses = { 200: User, 404: null };
const ADA = { name: 'Ada', hash: 'secret' };

class Row {
  #values = { ...ADA, since: new Date(0) };
  toJSON() {
    return this.#values;
  }
}

describe.each(hosts)('$name', (host) => {
  const serve = (declared, handler, options) => serveOne(host, declared, host.native(handler), options);

  test.each([
    ['an object', { body: ADA }],
    ['an object, later', { body: ADA, isLate: true }],
    ['JSON that it has serialized', { body: JSON.stringify(ADA), headers: { 'content-type': 'application/json' } }],
    ['a Buffer of JSON', { body: Buffer.from(JSON.stringify(ADA)) }],
    ["an ORM's row", { body: new Row() }],
  ])('a controller that sends %s has it stripped', async (_about, sent) => {
    const { status, text, headers } = await (await serve({ responses }, controller(host, sent)))();
    expect([status, text, headers['content-type']]).toEqual([
      200,
      '{"name":"Ada"}',
      expect.stringContaining('application/json'),
    ]);
  });

  test.each([z.date(), z.iso.datetime()])('a Date passes as a Date or as its string, case %#', async (since) => {
    const get = await serve({ responses: { 200: z.object({ since }) } }, controller(host, { body: new Row() }));
    expect((await get()).json).toEqual({ since: '1970-01-01T00:00:00.000Z' });
  });

  test.each([
    ['a wrong body', { body: { name: ['secret'] } }, 'at name'],
    ['a wrong body, later', { body: { name: ['secret'] }, isLate: true }, 'at name'],
    ['an undeclared status', { status: 201, body: ADA }, 'the status 201'],
    ['text', { body: 'secret' }, 'not JSON'],
    ['a stream', { body: () => Readable.from([JSON.stringify(ADA)]) }, 'as a stream'],
  ])('%s goes to error handling, and none of it is sent', async (_about, sent, words) => {
    const response = await (
      await serve({ responses }, controller(host, { ...sent, headers: { 'set-cookie': 'secret=1' } }))
    )();
    expect([response.status, response.json.error]).toEqual([500, expect.stringContaining(words)]);
    expect(JSON.stringify(response)).not.toContain('secret');
  });

  test('a status that is declared null loses its JSON', async () => {
    expect(await (await serve({ responses }, controller(host, { status: 404, body: ADA })))()).toMatchObject({
      status: 404,
      text: '',
    });
  });

  test('a declared download is streamed', async () => {
    const get = await serve(
      { responses: { 200: media.binary() } },
      controller(host, { body: () => Readable.from(['a', 'b']) }),
    );
    expect((await get()).text).toBe('ab');
  });

  test.each([
    [{ etag: 'a' }, { status: 200, json: { name: 'Ada' } }],
    [
      { etag: 'too long' },
      { status: 500, json: { error: expect.stringContaining('header etag is missing or invalid') } },
    ],
  ])('the declared headers are validated: %o', async (headers, expected) => {
    const declared = { responses: { 200: { body: User, headers: { etag: z.string().max(1) } } } };
    expect(await (await serve(declared, controller(host, { body: ADA, headers })))()).toMatchObject(expected);
  });

  test('JSON where a download is declared is an error', async () => {
    const get = await serve({ responses: { 200: media.binary() } }, controller(host, { body: ADA }));
    expect((await get()).json.error).toContain('sent JSON for a 200');
  });

  test("a controller's synchronous throw reaches the app's handler", async () => {
    const get = await serve({ responses }, controller(host, { body: () => JSON.parse('{') }));
    expect((await get()).json.error).toContain('JSON');
  });

  test('the request is validated', async () => {
    expect((await (await serve({ body: User, responses }, controller(host, { body: ADA })))(asJson({}))).status).toBe(
      400,
    );
  });

  test("an error reaches the app's handler, whose response is not validated", async () => {
    expect((await (await serve({ responses }, () => Promise.reject(new Error('Gone'))))()).json.error).toBe('Gone');
  });

  test('onError sees an invalid response', async () => {
    const options = { onError: () => ({ status: 502, body: 'Oops' }) };
    expect(await (await serve({ responses }, controller(host, { body: {} }), { options }))()).toMatchObject({
      status: 502,
      json: 'Oops',
    });
  });

  test('an asynchronous schema is an error that says so', async () => {
    const Slow = User.refine(() => Promise.reject(new Error('No database')));
    expect((await (await serve({ responses: { 200: Slow } }, controller(host, { body: ADA })))()).json.error).toContain(
      'asynchronous',
    );
  });

  test('a synchronous refine and transform run', async () => {
    const Loud = z.object({
      name: z
        .string()
        .refine(Boolean)
        .transform((name) => name.toUpperCase()),
    });
    expect((await (await serve({ responses: { 200: Loud } }, controller(host, { body: ADA })))()).json).toEqual({
      name: 'ADA',
    });
  });
});

describe.each(expressHosts)('$name', (host) => {
  const respond = async (handler, sent) => (await serveOne(host, { responses }, host.native(handler)))(sent);
  const catchAsync = (handler) => (req, res, next) => void Promise.resolve(handler(req, res, next)).catch(next);

  test('a controller in an async catcher has its headers sent at once', async () => {
    let wasSent;
    const handler = catchAsync(async (_req, res) => {
      wasSent = res.send(await ADA).headersSent;
    });
    expect([(await respond(handler)).json, wasSent]).toEqual([{ name: 'Ada' }, true]);
  });

  test('writeHead and end are validated too', async () => {
    const json = JSON.stringify(ADA);
    const handler = (_req, res) =>
      res.writeHead(200, { 'Content-Type': 'application/json', 'Content-Length': json.length }).end(json);
    expect((await respond(handler)).text).toBe('{"name":"Ada"}');
  });

  test.each([
    [(_req, _res, next) => setImmediate(next, new Error('ENOENT')), 'next'],
    [(_req, res) => res.sendFile('/no/such/file'), 'sendFile'],
  ])("an error from a callback reaches the app's handler, case %#", async (handler) => {
    expect((await respond(handler)).json.error).toContain('ENOENT');
  });

  test.each([
    ['end', (_req, res) => res.json({ name: 1 }).end()],
    ['next', (_req, res, next) => res.json({ name: 1 }) && next()],
  ])('an invalid response gets the response of onError, though the controller then calls %s', async (_, handler) => {
    const options = { onError: () => nextTurn().then(() => nextTurn({ status: 503, body: 'Later' })) };
    const { status, json } = await (await serveOne(host, { responses }, host.native(handler), { options }))();
    expect([status, json]).toEqual([503, 'Later']);
  });

  test('a fresh request still gets its 304', async () => {
    const handler = (_req, res) => res.json(ADA);
    expect(
      (await respond(handler, { headers: { 'if-none-match': (await respond(handler)).headers.etag } })).status,
    ).toBe(304);
  });
});
