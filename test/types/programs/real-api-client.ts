import { createClient, createQueries } from '@routype/client';
import { createTestClient } from '@routype/client/testing';
import { InfiniteQueryObserver, QueryClient, QueryObserver, skipToken } from '@tanstack/query-core';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { book, books, chat, feed } from './real-api.js';
import { same } from './same.js';

export const api = createClient([book, books, chat, feed]);
export const queries = createQueries(api);
export const testClients = [express(), new Koa(), Fastify()].map((app) => createTestClient(app, [book]));

export async function call() {
  const list = await api.books.GET({ query: { filter: { year: 1815 } } });
  if (list.media === 'text') same<typeof list.body, string>();
  else same<typeof list.body, { id: number; title: string }[]>();
  await api.books.GET();
  await api.books.POST({ body: 'a,b' });
  // @ts-expect-error
  await api.books.GET({ query: { page: '1' } });
  // @ts-expect-error
  await createTestClient(express(), [book]).book.GET({ params: { id: '1' } });

  const reply = await api.chat.POST();
  if (reply.media === 'events') for await (const chunk of reply.body) same<typeof chunk, { text: string }>();
}

export function observe(id: number | undefined, error: unknown) {
  const options = queries.book.GET.queryOptions(id === undefined ? skipToken : { params: { id } });
  const { data } = new QueryObserver(new QueryClient(), options).getCurrentResult();
  same<typeof data, { id: number; title: string } | undefined>();

  const pages = queries.feed.GET.infiniteOptions({
    input: (after) => ({ query: { after } }),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
    staleTime: 1000,
  });
  const title = new InfiniteQueryObserver(new QueryClient(), pages).getCurrentResult().data?.pages[0]?.items[0]?.title;
  same<typeof title, string | undefined>();

  if (queries.book.GET.isError(error, 404)) error.body.message.toUpperCase();
  if (queries.book.GET.isError(error) && error.status === 410) error.body.since.toFixed();
  // @ts-expect-error
  queries.book.GET.isError(error, 403);
}
