import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import * as core from '@routype/core';
import { group, handle, type Params, route, type TypedContext, typedRouter } from '@routype/koa';
import Koa, { type Context, type Middleware, type Next } from 'koa';
import { same } from './same.js';

declare module 'koa' {
  interface DefaultState {
    user?: { admin: boolean };
  }
}

const auth: Middleware = (ctx, next) => (ctx.state.user?.admin ? next() : ctx.throw(403));
const log = (_ctx: Context, next: Next) => next();

const contract = core.route('contract', '/contracts/<id:int>');
const show = (ctx: TypedContext<Params<typeof contract>>) => ctx.params.id + 1;

export const routes = [
  route('user', '/users/<id:int>?<n:int=1>&<tab:a|b?>&<on:bool[]>', {
    GET: (ctx) => {
      same<typeof ctx.params, { id: number }>();
      same<typeof ctx.query.n, number>();
      same<typeof ctx.query.tab, 'a' | 'b' | undefined>();
      same<typeof ctx.query.on, boolean[]>();
      same<typeof ctx.state.user, { admin: boolean } | undefined>();
      ctx.body = ctx.request.body;
    },
    PUT: [cors(), bodyParser(), auth, log, (ctx) => same<typeof ctx.params, { id: number }>()],
  }),
  handle(contract, { GET: show }),
  group(
    '/orgs/<org:int>',
    { use: [cors(), auth, (ctx) => same<typeof ctx.params, { org: number }>()] },
    ({ route }) => [
      route('repo', '/<repo>', { GET: (ctx) => same<typeof ctx.params, { org: number; repo: string }>() }),
    ],
  ),
];

// @ts-expect-error: the handler is for other parameters
route('other', '/<id:uuid>', { GET: show });
// @ts-expect-error: no such parameter
route('other', '/<id>', { GET: (ctx) => ctx.params.name });

export const router = typedRouter(routes, { badRequest: (ctx, _next, issues) => ctx.throw(422, `${issues.length}`) });
router.href('repo', { org: 1, repo: 'a' });
new Koa().use(router).use((ctx) => ctx.routeName?.length);
new Koa<{ own: number }, { db: string }>().use(router);
