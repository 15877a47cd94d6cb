import swagger from '@fastify/swagger';
import { contract, createParser, route } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { Validator } from '@seriousme/openapi-schema-validator';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import swagger4 from 'fastify4-swagger';
import openapiTS, { astToString } from 'openapi-typescript';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fastifyHosts } from '../support/hosts.js';
import { compilers } from '../support/run.js';
import { compile } from '../types/compile.js';

const INFO = { title: 'Shop', version: '1' };
const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const schemaIn = (part) => part.content['application/json'].schema;

const Author = z.object({ name: z.string(), born: z.date().nullable() }).meta({ id: 'Author' });
const Book = z.object({ title: z.string(), author: Author });
const Shelf = z.object({
  label: z.string(),
  get shelves() {
    return z.array(Shelf);
  },
});
const Thread = z.object({
  text: z.string(),
  get replies() {
    return z.array(Thread);
  },
});
const Tree = v.object({ size: v.number(), at: v.date(), kids: v.array(v.lazy(() => Tree)) });

const contracts = [
  contract('book', '/books/<id:int>', {
    GET: { summary: 'One book', tags: ['books'], responses: { 200: Book, 404: type({ detail: 'string' }) } },
    PUT: {
      body: z.object({ pages: z.string().transform(Number), author: Author }),
      security: [{ token: [] }],
      deprecated: true,
      operationId: 'save',
      responses: { 200: Book, 204: null },
    },
  }),
  contract('books', '/books?<tag:string[,]>', { GET: { responses: { 200: z.array(Book) } } }),
  contract('shelf', '/shelf', { GET: { responses: { 200: Shelf } } }),
  contract('shelves', '/shelves', { GET: { responses: { 200: z.array(Shelf) } } }),
  contract('threads', '/threads', { GET: { responses: { 200: z.array(Thread) } } }),
  contract('tree', '/tree', {
    POST: {
      body: toStandardJsonSchema(Tree),
      responses: { 200: scope({ node: { next: 'node[]', at: 'Date' } }).export().node },
    },
  }),
];
const document = toOpenApi(contracts, { ...INFO, components });

const validate = (given) => new Validator().validate(structuredClone(given));

test('the document is valid, and has nothing to warn of', async () => {
  expect(await validate(document)).toEqual({ valid: true });
  expect(document['x-routype-warnings']).toBeUndefined();
});

test('a body is described by its input, and a response by its output', () => {
  const { get, put } = document.paths['/books/{id}'];
  expect(get).toMatchObject({ operationId: 'book', summary: 'One book', tags: ['books'] });
  expect(put).toMatchObject({
    operationId: 'save',
    deprecated: true,
    security: [{ token: [] }],
    requestBody: { required: true },
  });
  expect(schemaIn(put.requestBody).properties).toEqual({ pages: { type: 'string' }, author: ref('AuthorInput') });
  expect(put.responses[204]).toEqual({ description: 'No Content' });
  expect(document.components.schemas.Author.properties.born.anyOf[0]).toEqual({ type: 'string', format: 'date-time' });
  expect(document.paths['/books'].get.parameters).toMatchObject([{ name: 'tag', explode: false }]);
  const optional = toOpenApi([contract('a', '/', { POST: { body: Book.optional() } })], INFO);
  expect(optional.paths['/'].post.requestBody.required).toBe(false);
});

test('shared and recursive schemas stand once, under names that do not clash', () => {
  const responseOf = (path) => schemaIn(document.paths[path].get.responses[200]);
  const { schemas } = document.components;
  expect([responseOf('/books/{id}'), responseOf('/books').items]).toEqual([ref('BookResponse'), ref('BookResponse')]);
  expect([responseOf('/shelf'), responseOf('/shelves').items, schemas.ShelfResponse.properties.shelves.items]).toEqual(
    Array(3).fill(ref('ShelfResponse')),
  );
  expect([responseOf('/threads').items, schemas.ThreadsResponse.properties.replies.items]).toEqual([
    ref('ThreadsResponse'),
    ref('ThreadsResponse'),
  ]);
  expect(JSON.stringify(document)).not.toMatch(/\$defs|\$schema/);
});

test("schemas of one id stay apart, and so does one of the user's", () => {
  const named = (shape) => z.object(shape).meta({ id: 'Item' });
  const { components } = toOpenApi(
    ['a', 'b'].map((key) => contract(key, `/${key}`, { GET: { responses: { 200: named({ [key]: z.string() }) } } })),
    { ...INFO, components: { schemas: { Item: { type: 'integer' } } } },
  );
  expect(Object.values(components.schemas).map(({ required }) => required)).toEqual([undefined, ['a'], ['b']]);
});

test('a schema in components gives its name', () => {
  const { paths, components } = toOpenApi(contracts.slice(1, 2), {
    ...INFO,
    components: { schemas: { Novel: Book, Author } },
  });
  expect([schemaIn(paths['/books'].get.responses[200]).items, Object.keys(components.schemas).sort()]).toEqual([
    ref('Novel'),
    ['Author', 'Novel'],
  ]);
});

test('a schema that offers no JSON Schema is reported', async () => {
  const made = toOpenApi([contract('a', '/', { POST: { body: v.string() } })], INFO);
  expect(made['x-routype-warnings']).toEqual([
    expect.stringMatching(/^Route "a" .* body of POST .* toStandardJsonSchema/),
  ]);
  expect(await validate(made)).toEqual({ valid: true });
});

test('servers, tags, security and components go to the top', async () => {
  const top = { servers: [{ url: '/api' }], tags: [{ name: 'books' }], security: [{ token: [] }], components };
  const made = toOpenApi([], { ...INFO, description: 'Books', ...top });
  expect(made).toEqual({ openapi: '3.1.0', info: { ...INFO, description: 'Books' }, paths: {}, ...top });
  expect(await validate(made)).toEqual({ valid: true });
});

test('a schema in meta.openapi is converted, and no parameter has both schema and content', async () => {
  const content = { 'application/json': { schema: Book } };
  const POST = {
    parameters: [
      { name: 'filter', in: 'query', content },
      { name: 'id', in: 'path', content },
    ],
    requestBody: { content },
    responses: { 200: { description: 'OK', content } },
  };
  const made = toOpenApi(
    [route('a', '/<id:int>?<filter>', {}, { meta: { openapi: { POST } } }), route('b', '/<id>', { POST() {} })],
    INFO,
  );
  expect(await validate(made)).toEqual({ valid: true });
  const { parameters, responses } = made.paths['/{id}'].post;
  expect(parameters.map((parameter) => 'schema' in parameter)).toEqual([false, false]);
  expect(schemaIn(responses[200]).properties.title).toEqual({ type: 'string' });
});

test('every pattern compiles, with the u flag and without', () => {
  const types = { loose: /[\w-.]+-/, wide: /[\u{1F600}-\u{1F64F}]/u, hex: /[\da-f]+/ };
  const body = z.string().regex(types.loose);
  const made = toOpenApi(
    [createParser({ types }).contract('a', '/<a:loose>/<b:wide>/<c:hex>/<d:str>', { POST: { body } })],
    INFO,
  );
  const patterns = [...JSON.stringify(made.paths).matchAll(/"pattern":(".*?")/g)].map(([, text]) => JSON.parse(text));
  for (const flags of ['', 'u']) {
    const [hex, str, ...others] = patterns.map((pattern) => new RegExp(pattern, flags));
    expect([hex.test('ff'), str.test('Zoë1'), str.test('a-b'), others]).toEqual([true, true, false, []]);
  }
  expect(made['x-routype-warnings']).toHaveLength(3);
});

test.each(compilers)(
  "openapi-typescript's types compile on %s, and say what the contracts do",
  async (name, compiler) => {
    const use = `import type { paths } from './api.js';
    type Json<Path extends '/books/{id}' | '/shelf'> = paths[Path]['get']['responses'][200]['content']['application/json'];
    export const born = (book: Json<'/books/{id}'>): string | null => book.author.born;
    export const label = (shelf: Json<'/shelf'>): string => shelf.shelves[0].shelves[0].label;
    // @ts-expect-error
    export const wrong = (book: Json<'/books/{id}'>): number => book.title;`;
    const files = { 'api.ts': astToString(await openapiTS(structuredClone(document))), 'use.ts': use };
    expect((await compile(compiler, `contract types ${name}`, files, { noEmit: true })).errors).toBe('');
  },
);

describe.each(fastifyHosts)('@fastify/swagger on $name', (host) => {
  async function shownWith(options) {
    const app = host.create();
    await app.register(host.name === 'Fastify 4' ? swagger4 : swagger, options);
    const handlersOf = ({ methods }) => Object.fromEntries(Object.keys(methods).map((method) => [method, () => {}]));
    await app.register(host.typedRouter(contracts.map((each) => host.handle(each, handlersOf(each))))).ready();
    return JSON.parse(JSON.stringify(app.swagger()));
  }

  test('shows the same', async () => {
    const shown = await shownWith({ openapi: { openapi: '3.1.0', info: INFO, components } });
    expect(await validate(shown)).toEqual({ valid: true });
    // Before version 9 the plugin calls a body required only if it lists required keys.
    shown.paths['/tree'].post.requestBody.required ??= host.name === 'Fastify 4';
    expect(shown.paths).toEqual(document.paths);
    expect(shown.components.schemas).toEqual(document.components.schemas);
  });

  test.each([{ openapi: { info: INFO, components } }, { swagger: { info: INFO } }])(
    'writes schemas out for the older %o',
    async (options) => {
      const ok = (await shownWith(options)).paths['/books/{id}'].get.responses[200];
      expect((ok.schema ?? schemaIn(ok)).properties.author.properties.name).toEqual({ type: 'string' });
    },
  );
});
