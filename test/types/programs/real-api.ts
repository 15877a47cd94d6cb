import { contract, media } from '@routype/core';
import { z } from 'zod';

const Book = z.object({ id: z.number(), title: z.string() });
const Chunk = z.object({ text: z.string() });

export const books = contract('books', '/books', {
  GET: {
    query: z.object({ page: z.int().default(1), filter: z.object({ year: z.int() }).optional() }),
    responses: { 200: media.oneOf(z.array(Book), media.text({ type: 'text/csv' })) },
  },
  POST: { body: media.oneOf(Book, media.text({ type: 'text/csv' })), responses: { 201: Book } },
});
export const book = contract('book', '/books/<id:int>', {
  GET: { responses: { 200: Book, 404: z.object({ message: z.string() }), 410: z.object({ since: z.number() }) } },
  PUT: { body: Book.omit({ id: true }), responses: { 200: Book } },
});
export const cover = contract('cover', '/cover', {
  PUT: { body: media.binary({ storage: 'disk' }), responses: { 204: null } },
});
export const chat = contract('chat', '/chat', {
  POST: { responses: { 200: media.oneOf(Book, media.events(Chunk, { end: '[DONE]' })) } },
});
export const feed = contract('feed', '/feed?<after:int?>', {
  GET: { responses: { 200: z.object({ items: z.array(Book), next: z.number().nullable() }) } },
});
