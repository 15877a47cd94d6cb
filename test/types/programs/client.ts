import { createClient, ResponseError } from '@routype/client';
import { route } from '@routype/core';
import { anything, book, books, note, search, shelves } from './api.js';
import { same } from './same.js';

export const api = createClient([book, books, search, note, anything, shelves], {
  baseUrl: '/api',
  headers: async () => ({ Authorization: undefined }),
  fetch,
});

export async function calls() {
  const one = await api.book.GET({ params: { id: 7 } });
  same<typeof one.status | [], 200 | 404 | []>();
  if (one.status === 200) same<typeof one.body, { id: number; title: string; added: string }>();
  else same<typeof one.body, { detail: string }>();

  const put = await api.book.PUT({
    params: { id: 7 },
    body: { title: 'Emma', pages: '3' },
    signal: AbortSignal.abort(),
  });
  if (put.status === 204) same<[typeof put.body], [undefined]>();
  const { body: all } = await api.books.GET();
  same<typeof all, { id: number; title: string; added: string }[]>();
  const found = await api.search.GET({ query: { q: 'a' }, headers: new Headers() });
  same<[typeof found.status, typeof found.body.hits], [200, number[] | undefined]>();
  const free = await api.note.POST();
  same<[typeof free.status, typeof free.body], [number, unknown]>();
  await api.books.GET({ query: { page: 2 } });
  await api.anything.POST({ body: [{ a: null }] });
  await api.shelf.GET({ params: { shelf: 1 } });

  // @ts-expect-error: no parameters
  await api.book.GET();
  // @ts-expect-error: no query
  await api.search.GET({});
  // @ts-expect-error: no body
  await api.book.PUT({ params: { id: 7 } });
  // @ts-expect-error: the client sends the schema's input
  await api.book.PUT({ params: { id: 7 }, body: { title: 'Emma', pages: 3 } });
  // @ts-expect-error: the method has no body
  await api.note.DELETE({ body: {} });
  // @ts-expect-error: the pattern has no such key
  await api.books.GET({ query: { pgae: 2 } });
  // @ts-expect-error: no such method
  await api.book.POST();
}

export const statusOf = (error: unknown) => error instanceof ResponseError && error.status;

// @ts-expect-error: not a contract
createClient([route('a', '/a')]);
