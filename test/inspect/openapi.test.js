import { createParser, route } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { Validator } from '@seriousme/openapi-schema-validator';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { expect, test } from 'vitest';
import { routesOf, sets } from '../support/cases.js';
import { github } from '../support/github.js';
import { inRepo, node } from '../support/run.js';

const GET = () => {};
const documentOf = (...routes) => toOpenApi(routes, { title: 'Test', version: '1.0.0' });
const validate = (document) => new Validator().validate(structuredClone(document));
const operationsOf = ({ paths }) => Object.values(paths).flatMap(Object.values);

test('gives types, bounds, enums and defaults, under the name of the route', () => {
  const pattern = '/users/<id:int(1..9)>/<s:string(2..)>?<q>&<sort:a|b=a>&<tag:uuid[]>&<on:bool?>';
  const document = documentOf(route('user', pattern, { GET }));
  expect(document).toMatchObject({ openapi: '3.1.0', info: { title: 'Test', version: '1.0.0' } });
  expect(document['x-routype-warnings']).toBeUndefined();
  const { operationId, parameters } = document.paths['/users/{id}/{s}'].get;
  expect(operationId).toBe('user');
  expect(parameters.map(Object.values)).toEqual([
    ['id', 'path', true, { type: 'integer', minimum: 1, maximum: 9 }],
    ['s', 'path', true, { type: 'string', minLength: 2 }],
    ['q', 'query', true, { type: 'string' }],
    ['sort', 'query', false, { type: 'string', enum: ['a', 'b'], default: 'a' }],
    ['tag', 'query', false, { type: 'array', items: { type: 'string', format: 'uuid' } }],
    ['on', 'query', false, { type: 'boolean' }],
  ]);
});

test('expands optional parts, and gives every operation its own id', () => {
  const document = documentOf(route('posts', '/posts{/<page:uint>}', { DELETE: GET, GET }));
  expect(Object.keys(document.paths)).toEqual(['/posts/{page}', '/posts']);
  expect(operationsOf(document).map(({ operationId }) => operationId)).toEqual([
    'posts',
    'posts_delete',
    'posts2',
    'posts_delete2',
  ]);
});

test('meta.openapi adds to an operation', () => {
  const POST = { summary: 'Add', requestBody: { content: {} }, responses: { 201: { description: 'Made' } } };
  expect(documentOf(route('add', '/a', { POST: GET }, { meta: { openapi: { POST } } })).paths['/a']).toEqual({
    post: { ...POST, operationId: 'add' },
  });
});

test('merges two routes that are one path to OpenAPI, and says so', () => {
  const document = documentOf(route('byId', '/u/<id:int>', { GET }), route('byKey', '/u/<key:uuid>', { GET }));
  expect(document.paths['/u/{key}'].get.parameters[0].schema.anyOf).toEqual([
    { type: 'string', format: 'uuid' },
    { type: 'integer' },
  ]);
  expect(document['x-routype-warnings'].join()).toContain('"byId" shares GET /u/{key} with "byKey"');
});

test.each([
  [route('r', '/**path', { GET }), 'has **'],
  [route('r', '/', { PROPFIND: GET }), 'takes PROPFIND'],
  [route('r', '/', { ALL: GET }), 'takes every method'],
  [route('r', '/'), 'has no handlers'],
  [route('r', '/', { GET }, { meta: { openapi: { PUT: {} } } }), 'not one of its methods'],
  [createParser({ types: { odd: GET } }).route('r', '/<n:odd>', { GET }), 'the custom type odd'],
])('reports what it cannot say (%#)', (made, warning) => {
  expect(documentOf(made)['x-routype-warnings']).toEqual([expect.stringContaining(warning)]);
});

test("the document for GitHub's table is valid, and every route is in it or reported", async () => {
  const document = documentOf(...github.map(({ name, method, pattern }) => route(name, pattern, { [method]: GET })));
  expect(await validate(document)).toEqual({ valid: true });
  expect(
    operationsOf(document)
      .map(({ operationId }) => operationId)
      .sort(),
  ).toEqual(github.map(({ name }) => name).sort());
  expect((await validate({ ...document, info: {} })).valid).toBe(false);
});

test('the documents for all the cases are valid', async () => {
  const validator = new Validator();
  for (const set of sets) {
    expect(await validator.validate(documentOf(...routesOf(set, createParser, GET))), set.about).toEqual({
      valid: true,
    });
  }
});

test("openapi-typescript takes the example's document", async () => {
  const document = JSON.parse(await node([inRepo('bin/routype.js'), 'openapi', inRepo('examples/express.ts')]));
  const code = astToString(await openapiTypescript(document));
  expect(code).toContain('id: number;');
  expect(code).toContain('sort?: "title" | "year";');
});
