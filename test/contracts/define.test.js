import { contract, createParser, createRouter, group } from '@routype/core';
import { explain, routeTable } from '@routype/inspect';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';

const Book = z.object({ title: z.string() });
const book = contract('book', '/books/<id:int>', { GET: { responses: { 200: Book } }, PUT: { body: Book } });

test('a contract is a route', () => {
  expect(book.href({ id: 7 })).toBe('/books/7');
  expect(book.match('/books/7')).toEqual({ params: { id: 7 }, query: {} });
  expect(routeTable([book])).toContain('GET, PUT');
  expect(explain([book], 'POST', '/books/7')).toContain('only GET, PUT are handled');
});

test('a list and a create share a path, each with its own query', () => {
  const router = createRouter([
    contract('list', '/books?<q>', { GET: {} }),
    contract('create', '/books', { POST: {} }),
  ]);
  expect(['GET', 'POST', 'PUT'].map((method) => router.match(method, '/books'))).toMatchObject([
    { kind: 'bad-request' },
    { name: 'create' },
    { allow: ['GET', 'HEAD', 'OPTIONS', 'POST'] },
  ]);
});

test('parsers and groups give a contract', () => {
  const colour = createParser({ types: { hex: /[\da-f]+/ } }).contract('colour', '/<rgb:hex>', { GET: {} });
  expect([colour.match('/ff'), colour.match('/zz')]).toEqual([{ params: { rgb: 'ff' }, query: {} }, null]);
  const [shelf] = group('/shelves/<n:int>', ({ contract }) => [contract('shelf', '/', { GET: { summary: 'A' } })]);
  expect([shelf.href({ n: 1 }), shelf.methods]).toEqual(['/shelves/1', { GET: { summary: 'A' } }]);
});

test.each([
  [undefined, 'needs its methods'],
  [{}, 'needs its methods'],
  [{ get: {} }, 'Did you mean "GET"?'],
  [{ ALL: {} }, 'names each of its methods'],
  [{ GET() {} }, 'Handlers go to handle()'],
  [{ GET: { response: {} } }, 'Did you mean "responses"?'],
  [{ GET: { query: { page: Book } } }, 'belongs in the pattern'],
  [{ GET: { body: Book } }, 'no body'],
  [{ POST: { body: undefined } }, 'Standard Schema'],
  [{ POST: { body: { type: 'object' } } }, 'Standard Schema'],
  [{ GET: { responses: Book } }, /status/],
  [{ GET: { responses: { '2xx': Book } } }, 'not a status'],
  [{ GET: { responses: { 200: undefined } } }, 'or null'],
  [{ GET: { responses: { 204: Book } } }, '204: null'],
])('mistake %# is an error that says how to mend it', (methods, message) => {
  expect(() => contract('a', '/a', methods)).toThrow(message);
});

describe.each(hosts)('$name', (host) => {
  const nothing = () => {};

  test('handle takes exactly the declared methods', () => {
    expect(() => host.handle(book, { GET: nothing })).toThrow('Contract "book" declares PUT');
    expect(() => host.handle(book, {})).toThrow('declares GET, PUT');
    expect(() => host.handle(book, { GET: nothing, PUT: nothing, POST: nothing })).toThrow('does not declare POST');
  });

  test('a contract with no handlers is an error at start-up, in a group too', () => {
    expect(() => host.typedRouter([book])).toThrow('Contract "book"');
    expect(() => host.typedRouter(host.group('/', { use: [nothing] }, () => [book]))).toThrow('Contract "book"');
  });

  test('options are checked', () => {
    expect(() => host.typedRouter([], { bodyLimit: '1mb' })).toThrow('bodyLimit');
    expect(() => host.typedRouter([], { validateResponses: 'no' })).toThrow('validateResponses');
    expect(() => host.group('/', { context: undefined }, () => [])).toThrow('context must be a function');
  });
});
