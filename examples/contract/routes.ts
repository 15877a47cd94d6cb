// Contracts, with no handlers. The server and the browser both import them.
import { contract } from 'routype';
import { z } from 'zod';

const Book = z.object({ id: z.number(), title: z.string(), year: z.number() });

export const books = contract('books', '/books?<sort:title|year=title>&<limit:uint(1..100)=20>', {
  GET: { responses: { 200: z.array(Book) } },
});
export const book = contract('book', '/books/<id:int>', { GET: { responses: { 200: Book, 404: null } } });
