import { contract, createParser, group, type OpenApiMeta, type Params, type Query, route } from '@routype/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { same } from './same.js';

export const Book = z.object({ id: z.number(), title: z.string(), added: z.date() });
export const BookInput = z.object({
  title: z.string(),
  pages: z.string().transform(Number),
  tags: z.array(z.string()).default([]),
});
export const Problem = v.object({ detail: v.string() });

export const book = contract('book', '/books/<id:int>', {
  GET: { summary: 'One book', tags: ['books'], security: [{ token: [] }], responses: { 200: Book, 404: Problem } },
  PUT: { body: BookInput, responses: { 200: Book, 204: null } },
});
export const books = contract('books', '/books?<page:uint=1>', { GET: { responses: { 200: z.array(Book) } } });
export const search = contract('search', '/search?<q>', {
  GET: { responses: { '200': type({ 'hits?': 'number[]' }) } },
});
export const note = contract('note', '/note', {
  POST: { body: v.object({ text: v.optional(v.string()) }) },
  DELETE: {},
});
export const anything = contract('anything', '/anything', { POST: { body: z.json(), responses: { 200: z.json() } } });

export const { contract: hexContract } = createParser({ types: { hex: /x/ } });
export const colour = hexContract('colour', '/<rgb:hex>', { GET: {} });
export const shelves = group('/shelves/<shelf:int>', ({ contract }) => [contract('shelf', '/', { GET: {} })]);

same<Params<typeof book>, { id: number }>();
same<Query<typeof books>, { page: number }>();
same<Params<typeof colour>, { rgb: string }>();
same<Params<(typeof shelves)[number]>, { shelf: number }>();
same<Params<'/users/<id:int>'>, { id: number }>();
same<Query<'/users?<since:datetime?>'>, { since?: Date }>();
book.href({ id: 1 });

// @ts-expect-error: not a schema
contract('a', '/', { POST: { body: { title: 'string' } } });
// @ts-expect-error: a mistyped field
contract('a', '/', { GET: { summary: 'A', response: { 200: Book } } });
// @ts-expect-error: a mistyped method
contract('a', '/', { GET: {}, post: {} });

const loose: Record<string, unknown> = {};
route('a', '/', {}, { meta: loose });
route('a', '/', {}, { meta: { openapi: loose.openapi, own: 1 } });
route('a', '/', {}, { meta: { openapi: { GET: { summary: 'A', 'x-own': 1 } } satisfies OpenApiMeta } });
// @ts-expect-error: a summary is text
route('a', '/', {}, { meta: { openapi: { GET: { summary: 1 } } satisfies OpenApiMeta } });

createParser({ types: { n: z.coerce.number(), s: z.string(), p: v.pipe(v.string(), v.transform(Number)) } });
// @ts-expect-error: a parameter is text
createParser({ types: { n: z.number() } });
