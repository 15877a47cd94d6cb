import { createClient, createQueries } from '@routype/client';
import type { Problem } from '@routype/core';
import { QueryClient } from '@tanstack/query-core';
import { same } from './same.js';
import { addBook, chat, hook, pdf, sparse } from './whole-api.js';

const contracts = [addBook, chat, hook, pdf, sparse];
export const api = createClient(contracts, { headers: async () => ({ authorization: 'a' }) });
export const anonymous = createClient(contracts, { baseUrl: '/api' });
export const post = api.addBook.POST;
export const get = api.sparse.GET;
export const queries = createQueries(api);
export const options = queries.sparse.GET.queryOptions();

export async function calls(cover: File) {
  const body = { title: 'Emma', year: 1815, cover };
  const added = await api.addBook.POST({
    body,
    headers: { 'idempotency-key': 'a', 'X-Tries': 1 },
    init: { cache: 'no-store' },
  });
  if (added.status === 201) {
    const [location, etag, cookie] = [
      added.headers.get('location'),
      added.headers.get('etag'),
      added.headers.get('set-cookie'),
    ];
    same<
      [typeof added.body.added, typeof location, typeof etag, typeof cookie],
      [string, string, string | null, string | null]
    >();
  } else if (added.status === 400) same<typeof added.body.issues, Problem['issues']>();
  else if (added.status === 401) same<[typeof added.body], [undefined]>();
  else if (added.status === 404) same<typeof added.body, { message: string }>();
  else if (added.status === 503) same<typeof added.body, { trace: string }>();

  const file = await api.pdf.GET({ params: { id: 1 } });
  if (file.status === 200) same<[typeof file.body], [Blob]>();
  for await (const each of (await api.chat.POST({ body: 'Hi' })).body) {
    if (each.event === 'token') same<[typeof each.data], [string]>();
    else same<typeof each.data, { title: string; added: string }>();
  }
  const free = await api.hook.POST({ body: new Uint8Array() });
  same<[typeof free.status, typeof free.body], [number, unknown]>();
  const head = await api.sparse.HEAD();
  same<[typeof head.body], [undefined]>();

  const data = await new QueryClient().fetchQuery(options);
  same<[typeof data], [(string | null)[] | null]>();

  // @ts-expect-error: a required header is missing
  await api.addBook.POST({ body, headers: { 'X-Tries': 1 } });
  // @ts-expect-error: this client does not supply Authorization
  await anonymous.pdf.GET({ params: { id: 1 } });
  // @ts-expect-error: the call sets the method
  await api.sparse.GET({ init: { method: 'PUT' } });
  // @ts-expect-error: a stream cannot be cached
  queries.chat.POST.queryOptions({ body: '' });
}
