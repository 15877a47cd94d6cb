import { type AnyContract, contract, createParser, group, media, problem } from '@routype/core';
import { z } from 'zod';

export const Message = z.object({ message: z.string() });
const Book = z.object({ title: z.string(), added: z.date() });

const either = [{ bearer: [] }, { session: [] }];
export const signedIn = contract.with({
  security: either,
  headers: { Authorization: z.string() },
  responses: { 400: problem, 401: Message },
});
export const admin = signedIn.with({ tags: ['admin'], responses: { 403: Message } });

export const addBook = signedIn('addBook', '/books', {
  POST: {
    headers: { 'idempotency-key': z.uuid(), 'X-Tries': z.coerce.number(), 'x-note': z.string().optional() },
    body: media.form(z.object({ title: z.string(), year: z.number(), cover: z.file() }), { limit: 5_000_000 }),
    responses: {
      201: { body: Book, headers: { Location: z.string(), etag: z.string().optional(), 'set-cookie': z.string() } },
      '401': null,
      '4XX': Message,
      default: z.object({ trace: z.string() }),
    },
  },
});
export const pdf = admin('pdf', '/books/<id:int>.pdf', {
  GET: { responses: { 200: media.binary({ type: 'application/pdf' }), 303: { headers: { location: z.string() } } } },
});
export const chat = contract('chat', '/chat', {
  POST: { body: media.text(), responses: { 200: media.events({ token: z.string(), done: Book }) } },
});
export const hook = signedIn('hook', '/hook', { POST: { body: media.binary() } });
export const sparse = contract('sparse', '/sparse', {
  GET: { responses: { 200: z.array(z.string().optional()), 204: null, 404: Message } },
  HEAD: { responses: { 200: Book } },
});

export const all: AnyContract[] = [];
export const nameOf = <Each extends AnyContract>(each: Each) => each.name;
nameOf(addBook);
all.push(addBook, pdf, chat, hook);
createParser({ types: { hex: /x/ } }).contract.with({ tags: ['a'] })('a', '/<a:hex>', { GET: {} });
group('/a', ({ contract }) => [contract.with({ tags: ['a'] })('a', '/', { GET: {} })]);

// @ts-expect-error: a body is not shared
contract.with({ tags: ['a'], body: Book });
// @ts-expect-error: a form is no response
contract('a', '/', { GET: { responses: { 200: media.form(Book) } } });
// @ts-expect-error: events are no request
contract('a', '/', { POST: { body: media.events({ a: Book }) } });
