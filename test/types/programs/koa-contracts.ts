import { bodyParser } from '@koa/bodyparser';
import { group, handle, route, type TypedContext, typedRouter } from '@routype/koa';
import type { Context } from 'koa';
import { book, books, note } from './api.js';
import { same } from './same.js';

const emma = { id: 1, title: 'Emma', added: new Date() };
type Input = { title: string; pages: number; tags: string[] };
const helper = (ctx: Context) => ctx.ip;

export const routes = group(
  '/',
  { context: async (ctx) => ({ member: ctx.get('Authorization') || ctx.throw(401) }) },
  ({ handle, route, group }) => [
    handle(book, {
      GET: async (ctx) =>
        ctx.params.id ? { status: 200, body: emma } : { status: 404, body: { detail: ctx.state.member } },
      PUT: [
        bodyParser(),
        (ctx) => {
          same<typeof ctx.request.body, Input>();
          same<[typeof ctx.state.member, typeof ctx.params.id], [string, number]>();
          return helper(ctx) ? { status: 204 } : { status: 200, body: emma };
        },
      ],
    }),
    route('plain', '/plain', { GET: (ctx) => same<[typeof ctx.state.member], [string]>() }),
    group('/in', { context: (ctx) => ({ size: ctx.state.member.length }) }, ({ route }) => [
      route('inner', '/', { GET: (ctx) => same<[typeof ctx.state.size], [number]>() }),
    ]),
  ],
);

// @ts-expect-error: a method is missing
handle(book, { GET: () => ({ status: 200, body: emma }) });
// @ts-expect-error: one too many
handle(books, { GET: () => ({ status: 200, body: [] }), POST: () => {} });
// @ts-expect-error: an undeclared status
handle(books, { GET: async () => ({ status: 201, body: [] }) });
// @ts-expect-error: a wrong body
handle(books, { GET: async () => ({ status: 200, body: [{ ...emma, id: '1' }] }) });
// @ts-expect-error: no reply
handle(books, { GET: async () => {} });
// @ts-expect-error: no such field
handle(note, { POST: (r) => r.request.body.title, DELETE() {} });

export const router = typedRouter([routes], { bodyLimit: 1000, validateResponses: false });
router.href('book', { id: 1 });

// A handler in its own file names a route that has no handlers, or a pattern.
const user = route('user', '/users/<id:int>?<tab:a|b=a>');
const show = (ctx: TypedContext<typeof user>) =>
  same<[typeof ctx.params.id, typeof ctx.query.tab], [number, 'a' | 'b']>();
handle(user, { GET: show, PUT: (ctx: TypedContext<'/users/<id:int>'>) => ctx.params.id + 1 });
