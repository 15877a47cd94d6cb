import { createParser, createRouter, group, type Params, type Query, route } from '@routype/core';
import * as v from 'valibot';
import { z } from 'zod';
import { same } from './same.js';

export const user = route('user', '/users/<id:int>?<tab?>&<page:uint=1>', { GET: () => 'user' });
export const search = route('search', '/search?<q>');
export const orgs = group('/orgs/<org:slug>', ({ route, group }) => [
  route('org', '/'),
  group('/repos', { use: [] }, ({ route }) => [route('repo', '/<id:int64>')]),
]);
export const router = createRouter([user, search, orgs, route('home', '/')]);

same<Params<typeof user>, { id: number }>();
same<Query<typeof user>, { tab?: string; page: number }>();

const result = router.match('GET', '/');
if (result.kind === 'found') {
  same<typeof result.name, 'user' | 'search' | 'org' | 'repo' | 'home'>();
  if (result.name === 'repo') same<typeof result.params, { org: string; id: bigint }>();
  if (result.name === 'search') same<typeof result.query, { q: string }>();
  if (result.name === 'user') result.handler().toUpperCase();
} else if (result.kind === 'method-not-allowed') same<typeof result.allow, string[]>();

user.href({ id: 1 });
user.href({ id: 1 }, { page: 2 });
router.href('home');
router.href('search', {}, { q: 'a' });
router.href('repo', { org: 'a', id: 1n });
// @ts-expect-error: a wrong type
user.href({ id: '1' });
// @ts-expect-error: a wrong key
user.href({ id: 1 }, { tabs: 'a' });
// @ts-expect-error: a required query
search.href();
// @ts-expect-error: a key where there are none
router.href('home', { id: 1 });

export const parser = createParser({
  types: {
    even: (text) => text.length % 2 === 0,
    hex: /[\da-f]+/,
    day: { parse: (text: string) => (text ? new Date(text) : undefined), format: (day: Date) => day.toJSON() },
    count: z.coerce.number(),
    size: v.picklist(['s', 'l']),
    int: /[ivx]+/,
  },
});
export const custom = parser.route('custom', '/<a:even>/<b:hex>/<c:day>/<d:count>/<e:size>/<f:int>');
same<Params<typeof custom>, { a: string; b: string; c: Date; d: number; e: 's' | 'l'; f: string }>();

// A pattern that is only a string gives loose types, alone and beside typed routes.
declare const text: string;
export const loose = route(text, text);
same<Params<typeof loose>, Record<string, unknown>>();
createRouter([loose]).href('any', { a: 1 }, { b: 2 });
createRouter([user, route('v', `/v${text}/<id:int>`)]).href('v', { id: 1 });
createRouter(['a', 'b'].map((name) => route(name, `/${name}`))).href('a');
