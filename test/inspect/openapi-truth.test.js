// What the document says must be what is on the wire.
import swagger from '@fastify/swagger';
import { contract, media } from '@routype/core';
import { handle, typedRouter } from '@routype/fastify';
import { toOpenApi } from '@routype/inspect';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { z } from 'zod';

const documentOf = (POST, schemas) =>
  toOpenApi([contract('a', '/', { POST })], { title: 'T', version: '1', ...(schemas && { components: { schemas } }) });
const bodyOf = ({ paths }) => paths['/'].post.requestBody.content['application/json'].schema;

test('a listed object around a recursive one keeps its own schema', () => {
  const Node = z.object({ next: z.lazy(() => Node).optional() });
  const Tree = z.object({ root: Node });
  expect(documentOf({ body: Tree }, { Tree }).components.schemas.Tree.required).toEqual(['root']);
});

test.each([z.enum(['a', 'b']), z.union([z.string(), z.number()])])('listed schema %# is a $ref', (Kind) => {
  const { kind } = bodyOf(documentOf({ body: z.object({ kind: Kind }) }, { Kind })).properties;
  expect(kind).toEqual({ $ref: '#/components/schemas/Kind' });
});

test('.readonly() does not make a request field readOnly', () => {
  const { tags } = bodyOf(documentOf({ body: z.object({ tags: z.array(z.string()).readonly() }) })).properties;
  expect(tags).toEqual({ type: 'array', items: { type: 'string' } });
});

test('a RegExp whose flag is lost is left out, with a warning', () => {
  const document = documentOf({ body: z.string().regex(/^[a-z]+$/i) });
  expect(bodyOf(document)).not.toHaveProperty('pattern');
  expect(document['x-routype-warnings']).toEqual([expect.stringContaining('flag')]);
});

test('a schema that two errors share is not named after one', () => {
  const Message = z.object({ message: z.string() });
  const { components } = documentOf({ responses: { 401: Message, 404: Message } });
  expect(Object.keys(components.schemas)).toEqual(['ErrorResponse']);
});

test('a 206 has its name', () => {
  expect(documentOf({ responses: { 206: null } }).paths['/'].post.responses[206].description).toBe('Partial Content');
});

test('each linked object is converted once', () => {
  let conversions = 0;
  const objects = Array.from({ length: 30 }, (_, index) => {
    const counted = z.string().default(() => `${++conversions && ''}`);
    return z
      .object({ counted, next: z.lazy(() => objects[(index + 1) % 30]).optional() })
      .meta({ id: `Linked${index}` });
  });
  const contracts = objects.map((object, index) =>
    contract(`c${index}`, `/${index}`, { GET: { responses: { 200: object } } }),
  );
  expect(Object.keys(toOpenApi(contracts, { title: 'T', version: '1' }).components.schemas)).toHaveLength(30);
  // Once for each operation would be 900.
  expect(conversions).toBeLessThan(150);
});

test("Fastify's Swagger plugin shows a query schema and each media type", async () => {
  const both = media.oneOf(z.array(z.string()), media.text({ type: 'text/csv' }));
  const query = z.object({ page: z.int().default(1).describe('From 1') });
  const books = contract('books', '/', { POST: { query, body: both, responses: { 200: both } } });
  const app = Fastify()
    .register(swagger, { openapi: { openapi: '3.1.0' } })
    .register(typedRouter([handle(books, { POST: () => ({ status: 200, body: [] }) })]));
  const { parameters, requestBody, responses } = (await app.ready()).swagger().paths['/'].post;
  expect(parameters).toMatchObject([{ in: 'query', name: 'page', description: 'From 1', required: false }]);
  for (const { content } of [requestBody, responses[200]])
    expect(Object.keys(content)).toEqual(['application/json', 'text/csv']);
});
