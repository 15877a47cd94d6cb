import { createClient, createQueries } from '@routype/client';
import { contract } from '@routype/core';
import { InfiniteQueryObserver, QueryClient, QueryObserver, skipToken } from '@tanstack/query-core';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const Message = z.object({ message: z.string() });
const GET = {
  query: z.object({ page: z.int().optional(), status: z.int().optional() }),
  headers: { 'X-Tenant': z.string().optional() },
  responses: { 200: z.any(), 404: Message },
};
const contracts = [contract('books', '/books', { GET }), contract('authors', '/authors', { GET: { ...GET } })];

const fetch = vi.fn(async (url, { headers }) => {
  const { page, status = 200 } = Object.fromEntries(new URL(url, 'http://a').searchParams);
  return Response.json(
    { page: Number(page), tenant: headers.get('x-tenant'), message: 'No' },
    { status: Number(status) },
  );
});
const { books, authors } = createQueries(createClient(contracts, { fetch }));

test('two tenants have an entry each', async () => {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
  const tenantOf = async (headers) => (await client.fetchQuery(books.GET.queryOptions({ headers }))).tenant;
  expect([await tenantOf({ 'X-Tenant': 'a' }), await tenantOf(new Headers({ 'x-tenant': 'b' }))]).toEqual(['a', 'b']);
});

test('a key has the query, and no header that is not declared', () => {
  const { queryKey } = books.GET.queryOptions({ query: { page: 2 }, headers: { authorization: 'secret' } });
  expect(queryKey).toEqual(['', 'books', 'GET', '/books?page=2', null]);
});

test('skipToken fetches nothing, and shows the data of no other call', async () => {
  const client = new QueryClient();
  await client.fetchQuery(books.GET.queryOptions());
  const observer = new QueryObserver(client, books.GET.queryOptions(skipToken));
  observer.subscribe(() => {});
  expect(observer.getCurrentResult()).toMatchObject({ fetchStatus: 'idle', data: undefined });
});

const endless = books.GET.infiniteOptions({
  input: (page) => ({ query: { page } }),
  initialPageParam: 1,
  getNextPageParam: (last) => last.page + 1,
  maxPages: 2,
});

test('an endless list fetches page after page, with its other options', async () => {
  const observer = new InfiniteQueryObserver(new QueryClient(), endless);
  for (const _ of [1, 2, 3]) await observer.fetchNextPage();
  expect(observer.getCurrentResult().data.pages.map(({ page }) => page)).toEqual([2, 3]);
});

test("its key is under key(), and is not a plain query's", async () => {
  const client = new QueryClient();
  await client.fetchInfiniteQuery(endless);
  await client.fetchQuery(books.GET.queryOptions({ query: { page: 1 } }));
  expect(client.getQueriesData({ queryKey: books.key() })).toHaveLength(2);
});

test.each([
  ['a declared response', books, 404, undefined, true],
  ['its status', books, 404, 404, true],
  ['another status', books, 404, 401, false],
  ['an undeclared response', books, 502, undefined, false],
  ["another method's response", authors, 404, 404, false],
])('isError, for %s', async (_about, from, status, asked, expected) => {
  const error = await from.GET.mutationOptions()
    .mutationFn({ query: { status } })
    .catch((reason) => reason);
  expect(books.GET.isError(error, asked)).toBe(expected);
});
