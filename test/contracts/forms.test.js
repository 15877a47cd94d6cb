import { createHmac } from 'node:crypto';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { bodyParser } from '@koa/bodyparser';
import { media } from '@routype/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import formbody4 from 'fastify4-formbody';
import multipart4 from 'fastify4-multipart';
import multer from 'multer';
import qs from 'qs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { captureConsole, serveOne } from '../support/contracts.js';
import { expressHosts, hosts } from '../support/hosts.js';
import { asJson, fetchFrom } from '../support/http.js';

const typed = (type, body) => ({ headers: { 'content-type': type, connection: 'keep-alive' }, body });
const urlEncoded = (body) => typed('application/x-www-form-urlencoded', body);
const parts = (...each) =>
  `${each.map((part) => `--b\r\nContent-Disposition: form-data; ${part}\r\n`).join('')}--b--\r\n`;
const multipartOf = (body) => typed('multipart/form-data; boundary=b', body);

const describeFiles = (_key, value) => (value instanceof File ? `${value.name} ${value.type} ${value.size}` : value);
const serve = (host, body, options) =>
  serveOne(
    host,
    { body },
    host.answer((request) => ({ got: JSON.parse(JSON.stringify(host.bodyOf(request), describeFiles)) })),
    options,
  );

const SCHEMAS = {
  Zod: z.object({
    n: z.number(),
    on: z.boolean().optional(),
    tags: z.array(z.string()),
    by: z.object({ age: z.int() }),
    file: z.file().optional(),
  }),
  Valibot: toStandardJsonSchema(
    v.object({
      n: v.number(),
      on: v.optional(v.boolean()),
      tags: v.array(v.string()),
      by: v.object({ age: v.number() }),
      file: v.optional(v.file()),
    }),
  ),
  ArkType: type({ n: 'number', 'on?': 'boolean', tags: 'string[]', by: { age: 'number' }, 'file?': 'File' }),
};
const VALUE = { n: 1.5, on: true, tags: ['7'], by: { age: 3 } };
const Form = media.form(SCHEMAS.Zod, { limit: 100_000 });

const APP_PARSERS = {
  express: (app, { framework }) => app.use(framework.json(), framework.urlencoded({ extended: true })),
  koa: (app) => app.use(bodyParser()),
  fastify: (app, { name }) =>
    app.register(name === 'Fastify 4' ? formbody4 : formbody).register(name === 'Fastify 4' ? multipart4 : multipart),
};

describe.each(hosts)('$name', (host) => {
  test.each(Object.entries(SCHEMAS))('%s gets numbers, booleans, lists and files', async (_name, schema) => {
    const post = await serve(host, media.form(schema));
    expect((await post(urlEncoded('n=1.5&on=on&tags=7&by[age]=3'))).json.got).toEqual(VALUE);
    const file = new File(['abc'], 'été "1".txt', { type: 'text/plain' });
    expect((await post.call({ body: { ...VALUE, file } })).body.got).toEqual({
      ...VALUE,
      file: 'été "1".txt text/plain 3',
    });
  });

  test.each(['indices', 'brackets', 'repeat'])('a long list arrives as qs writes it with %s', async (arrayFormat) => {
    const value = { ...VALUE, tags: Array.from({ length: 30 }, (_, index) => `é ${index}`) };
    expect((await (await serve(host, Form))(urlEncoded(qs.stringify(value, { arrayFormat })))).json.got).toEqual(value);
  });

  test('an unchecked box, an empty number and an empty file input are absent, and no choice is an empty list', async () => {
    const post = await serve(host, media.form(SCHEMAS.Zod.omit({ by: true }).partial({ n: true })));
    const body = parts(
      'name="n"\r\n\r\n',
      'name="file"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n',
    );
    expect((await post(multipartOf(body))).json.got).toEqual({ tags: [] });
  });

  test.each([
    ['kind=count&value=2', { kind: 'count', value: 2 }],
    ['kind=text&value=2', { kind: 'text', value: '2' }],
  ])('%s is converted by the member of a union that it names', async (sent, got) => {
    const member = (kind, value) => z.object({ kind: z.literal(kind), value });
    const schema = z.discriminatedUnion('kind', [member('count', z.number()), member('text', z.string())]);
    expect((await (await serve(host, media.form(schema)))(urlEncoded(sent))).json).toEqual({ got });
  });

  test('a multipart field that is not UTF-8 is a 400, and a real U+FFFD is kept', async () => {
    const post = await serve(host, media.form(z.object({ a: z.string() })));
    const latin1 = Buffer.from(parts('name="a"\r\n\r\né'), 'latin1');
    expect((await post(multipartOf(latin1))).json.detail).toContain('it is not UTF-8');
    expect((await post(multipartOf(parts('name="a"\r\n\r\n\ufffd')))).json).toEqual({ got: { a: '\ufffd' } });
  });

  test('a list of objects arrives as qs writes it with brackets', async () => {
    const rows = [
      { id: 1, name: 'a' },
      { id: 2, name: 'b' },
    ];
    const post = await serve(
      host,
      media.form(z.object({ rows: z.array(z.object({ id: z.number(), name: z.string() })) })),
    );
    expect((await post(urlEncoded(qs.stringify({ rows }, { arrayFormat: 'brackets' })))).json).toEqual({
      got: { rows },
    });
  });

  test("a record's numeric keys are kept", async () => {
    const post = await serve(host, media.form(z.object({ scores: z.record(z.string(), z.number()) })));
    expect((await post(urlEncoded('scores[7]=1'))).json.got).toEqual({ scores: { 7: 1 } });
  });

  test.each([
    ['is cut short', multipartOf(parts('name="f"; filename="a"\r\n\r\nabc').slice(0, -12)), 400, 'cut short'],
    ['has no boundary', typed('multipart/form-data', 'a'), 400, 'no boundary'],
    ['is too large', urlEncoded('a'.repeat(100_001)), 413, '100000 bytes'],
    ['has 1,001 fields', urlEncoded('a=1&'.repeat(1001).slice(0, -1)), 413, 'more than 1000'],
    ['has 1,001 parts', multipartOf(parts(...Array(1001).fill('name="a"\r\n\r\n1'))), 413, 'more than 1000'],
    ['nests too deeply', urlEncoded(`a${'[a]'.repeat(20_000)}=1`), 400, 'nested deeper'],
    ['has __proto__', urlEncoded('a[__proto__][admin]=1'), 400, '__proto__'],
    ['has constructor.prototype', urlEncoded('constructor[prototype][admin]=1'), 400, 'constructor.prototype'],
    ['has a value and an object under one name', urlEncoded('a=1&a[b]=2'), 400, 'both as a value'],
    ['is not UTF-8', urlEncoded('a=%E9'), 400, 'not UTF-8'],
    ['is JSON', asJson({}), 415, 'must be a form'],
  ])('a form that %s is rejected', async (_about, sent, status, words) => {
    const response = await (await serve(host, media.form(z.looseObject({}), { limit: 100_000 })))(sent);
    expect([response.status, response.json.detail]).toEqual([status, expect.stringContaining(words)]);
  });

  test('1,000 parts are not too many', async () => {
    const post = await serve(host, media.form(z.object({ a: z.array(z.number()) })));
    expect((await post(multipartOf(parts(...Array(1000).fill('name="a"\r\n\r\n1'))))).json.got.a).toHaveLength(1000);
  });

  test('an anonymous upload is rejected unread', async () => {
    const read = [];
    const guard = host.guard((request) => read.push((request.raw ?? request.req ?? request).readableDidRead) && 401);
    const post = await serveOne(
      host,
      { body: Form },
      host.withGuards([guard], () => {}),
    );
    expect([(await post(urlEncoded('n=1'))).status, read]).toEqual([401, [false]]);
  });

  test("forms work beside the app's own parsers", async () => {
    const post = await serve(host, Form, { setUp: (app) => APP_PARSERS[host.kind](app, host) });
    expect((await post.call({ body: VALUE })).body.got).toEqual(VALUE);
    expect((await post.call({ body: { ...VALUE, file: new File(['a'], 'a') } })).body.got.file).toBe(
      'a application/octet-stream 1',
    );
    expect((await post(asJson(VALUE))).status).toBe(415);
  });

  test('text is decoded by its charset, and another type is a 415', async () => {
    const post = await serve(host, media.text({ type: 'text/*' }));
    expect((await post(typed('text/csv; charset=windows-1252', Buffer.from([0x80])))).json.got).toBe('€');
    expect((await post(asJson('a'))).status).toBe(415);
  });

  describe('a webhook', () => {
    const sign = (bytes) => createHmac('sha256', 'key').update(bytes).digest('hex');
    const BYTES = '\ufeff{ "a" :1 }\r\n';
    const webhook = (setUp) =>
      serveOne(
        host,
        { body: media.binary({ type: 'application/json' }) },
        host.answer((request) => [sign(host.bodyOf(request))]),
        { setUp },
      );

    test('gets the exact bytes', async () => {
      expect((await (await webhook()).call({ body: Buffer.from(BYTES) })).body).toEqual([sign(BYTES)]);
    });

    test("behind the app's JSON parser gets them on Fastify, and elsewhere an error that names the parser", async () => {
      const { json } = await (await webhook((app) => APP_PARSERS[host.kind](app, host)))(
        typed('application/json', BYTES.slice(1)),
      );
      expect(json).toMatchObject(
        host.kind === 'fastify' ? [sign(BYTES.slice(1))] : { error: expect.stringContaining('Another body parser') },
      );
    });
  });
});

test('a multipart body that is cut anywhere is a 400', async () => {
  const post = await serve(hosts[1], media.form(z.looseObject({})));
  const whole = parts('name="a"\r\n\r\n1', 'name="f"; filename="a"\r\n\r\nabc');
  const statuses = new Set();
  for (let end = 1; end < whole.length - 2; end++) statuses.add((await post(multipartOf(whole.slice(0, end)))).status);
  expect([...statuses]).toEqual([400]);
});

test.each(expressHosts)('on $name an app-wide multer is an error that names the cause', async (host) => {
  const post = await serve(host, Form, { setUp: (app) => app.use(multer().any()) });
  const body = new FormData();
  body.set('file', new Blob(['a']));
  expect((await (await fetchFrom(post, '/', { method: 'POST', body })).json()).error).toContain('Another body parser');
});

test('a schema with no JSON Schema keeps its strings, with one warning', async () => {
  const warnings = captureConsole('warn');
  const schema = v.object({ n: v.string() });
  media.form(schema);
  expect((await (await serve(hosts[1], media.form(schema)))(urlEncoded('n=1'))).json.got).toEqual({ n: '1' });
  expect(warnings).toEqual([expect.stringContaining('toStandardJsonSchema')]);
});
