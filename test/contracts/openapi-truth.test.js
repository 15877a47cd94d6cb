// Where the document could say what is not so, and the parts of a contract beyond JSON.
import swagger from '@fastify/swagger';
import { contract, media, problem } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { Validator } from '@seriousme/openapi-schema-validator';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import swagger4 from 'fastify4-swagger';
import openapiTS, { astToString } from 'openapi-typescript';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { fastifyHosts } from '../support/hosts.js';
import { compilers } from '../support/run.js';
import { compile } from '../types/compile.js';

const INFO = { title: 'Shop', version: '1' };
const validate = (document) => new Validator().validate(JSON.parse(JSON.stringify(document)));
const returning = (schema, name = 'a') => contract(name, `/${name}`, { GET: { responses: { 200: schema } } });
const schemaAt = (document, path) => document.paths[path].get.responses[200].content['application/json'].schema;
const warningsOf = (declared) => toOpenApi([contract('a', '/', { POST: declared })], INFO)['x-routype-warnings'];

const Message = z.object({ message: z.string() });
const Odd = z.object({
  n: z.number().positive(),
  pair: z.tuple([z.string(), z.int()]),
  by: z.record(z.string(), z.literal('a').nullable()),
  either: z.union([z.string(), z.number(), z.null()]),
});
const shared = contract.with({ responses: { 400: problem, '4XX': Message } });
const contracts = [
  shared('upload', '/upload', {
    POST: {
      headers: { 'X-Key': z.string(), 'x-n': z.number().optional() },
      body: media.form(z.object({ file: z.file() })),
      responses: { 201: { body: Odd, headers: { location: z.string() }, description: 'Stored' }, default: Message },
    },
  }),
  contract('login', '/login', {
    POST: { body: media.form(Message), responses: { 303: { headers: { location: z.string() } } } },
  }),
  contract('odd', '/odd', { POST: { body: Odd, responses: { 200: media.text({ type: 'text/csv' }) } } }),
  contract('image', '/image', { PUT: { body: media.binary({ type: 'image/*' }), responses: { 200: media.binary() } } }),
  contract('chat', '/chat', { GET: { responses: { 200: media.events({ token: z.string(), done: Message }) } } }),
  shared('page', '/page', { GET: {} }),
];

describe.each(['3.1.0', '3.0.3'])('OpenAPI %s', (openapi) => {
  const document = toOpenApi(contracts, { ...INFO, openapi });
  const { post: upload } = document.paths['/upload'];

  test('is valid, with no warning', async () => {
    expect(await validate(document)).toEqual({ valid: true });
    expect([document.openapi, document.info, document['x-routype-warnings']]).toEqual([openapi, INFO, undefined]);
  });

  test('lists headers', () => {
    expect(upload.parameters).toMatchObject([
      { name: 'x-key', in: 'header', required: true },
      { name: 'x-n', in: 'header', required: false },
    ]);
    expect(upload.responses[201]).toMatchObject({ description: 'Stored', headers: { location: { required: true } } });
  });

  test('lists ranges and the problem document', () => {
    expect(Object.keys(upload.responses)).toEqual(['201', '400', '4XX', 'default']);
    expect(upload.responses[400].content).toEqual({
      'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
    });
    expect(Object.keys(document.paths['/page'].get.responses)).toEqual(['400', '4XX', 'default']);
  });

  test('lists media types', () => {
    const { paths } = document;
    const parts = [
      upload.requestBody,
      paths['/login'].post.requestBody,
      paths['/image'].put.requestBody,
      paths['/chat'].get.responses[200],
    ];
    expect(parts.map(({ content }) => Object.keys(content).join())).toEqual([
      'multipart/form-data',
      'application/x-www-form-urlencoded,multipart/form-data',
      'image/*',
      'text/event-stream',
    ]);
  });

  test("compiles as openapi-typescript's types", async () => {
    const use = `import type { paths } from './api.js';
      export const key = (headers: paths['/upload']['post']['parameters']['header']): string => headers['x-key'];`;
    const files = { 'api.ts': astToString(await openapiTS(structuredClone(document))), 'use.ts': use };
    expect((await compile(compilers[1][1], `whole api ${openapi}`, files, { noEmit: true })).errors).toBe('');
  });
});

describe.each(fastifyHosts)('@fastify/swagger on $name', (host) => {
  async function documentOf(options) {
    const app = host.create();
    await app.register(host.name === 'Fastify 4' ? swagger4 : swagger, options);
    const handlersOf = ({ methods }) => Object.fromEntries(Object.keys(methods).map((method) => [method, () => {}]));
    await app.register(host.typedRouter(contracts.map((each) => host.handle(each, handlersOf(each))))).ready();
    return app.swagger();
  }

  test.each([{ openapi: { openapi: '3.1.0', info: INFO } }, { openapi: { info: INFO } }, { swagger: { info: INFO } }])(
    '%j is valid',
    async (options) => {
      expect(await validate(await documentOf(options))).toEqual({ valid: true });
    },
  );

  test('shows headers, ranges and media types', async () => {
    const { parameters, requestBody, responses } = (await documentOf({ openapi: { openapi: '3.1.0' } })).paths[
      '/upload'
    ].post;
    expect(parameters[0]).toMatchObject({ name: 'x-key', in: 'header', required: true });
    expect([requestBody.content, responses, responses[201].headers].map(Object.keys)).toEqual([
      ['multipart/form-data'],
      ['201', '400', '4XX', 'default'],
      ['location'],
    ]);
  });
});

test('a Valibot transform in a response is not listed as its input', () => {
  const schema = toStandardJsonSchema(
    v.object({ any: v.pipe(v.string(), v.transform(Number)), n: v.pipe(v.string(), v.toNumber()) }),
  );
  expect(schemaAt(toOpenApi([returning(schema)], INFO), '/a').properties).toEqual({ any: {}, n: { type: 'number' } });
});

test('no member of an intersection forbids the fields of another', () => {
  const Base = z.object({ a: z.string() }).meta({ id: 'Base' });
  const { allOf } = schemaAt(toOpenApi([returning(Base.and(z.object({ b: z.string() })))], INFO), '/a');
  expect(allOf.map(({ required, additionalProperties }) => [required, additionalProperties])).toEqual([
    [['a'], undefined],
    [['b'], undefined],
  ]);
});

test('a schema does not take the name of another of the same shape', () => {
  const shape = () => z.object({ id: z.string() });
  const document = toOpenApi([returning(shape().meta({ id: 'User' }), 'user'), returning(shape(), 'invoice')], INFO);
  expect(schemaAt(document, '/invoice')).toHaveProperty('properties');
});

test.each([
  [{ security: [{ token: [] }] }, 'security scheme "token"'],
  [{ body: z.object({ n: z.bigint() }) }, 'bigint, which JSON cannot carry'],
  [{ body: z.object({ file: z.file() }) }, 'File, which JSON cannot carry'],
  [{ body: mini.string() }, "not from 'zod/mini'"],
  [{ body: z3.string() }, 'Upgrade from Zod 3'],
])('case %# gets a warning', (declared, words) => {
  expect(warningsOf(declared)).toEqual([expect.stringContaining(words)]);
});

test('an asynchronous schema that throws on undefined is required, and leaves no rejection', () => {
  const body = z.any().refine(async (value) => value.length > 0);
  expect(toOpenApi([contract('a', '/', { POST: { body } })], INFO).paths['/'].post.requestBody.required).toBe(true);
});

test.each([z.array(z.string().optional()), toStandardJsonSchema(v.array(v.optional(v.string())))])(
  "a response's list of optional items may hold null, case %#",
  (schema) => {
    expect(schemaAt(toOpenApi([returning(schema)], INFO), '/a')).toEqual({
      type: 'array',
      items: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    });
  },
);
