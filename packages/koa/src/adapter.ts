import { flattenHandlers, MIDDLEWARE_LISTS, QueryOverride, type RequestAdapter } from '@routype/server';
import type { Context } from 'koa';
import { isQueryUnread } from './internals';

export const KOA: RequestAdapter<Context> = {
  name: 'koa',
  ...MIDDLEWARE_LISTS,
  splitHandlers(handlers) {
    const list = flattenHandlers(handlers);
    return { before: list.slice(0, -1), handler: list.at(-1), after: [] };
  },
  listMiddleware: (handlers) => KOA.splitHandlers(handlers).before,
  takesNext: (handler) => typeof handler === 'function' && handler.length === 2,
  // The fields go on `ctx.state`, which is the app's own.
  isReservedField: () => false,
  stagesResponse: true,
  state: (ctx) => ctx.state,
  headers: (ctx) => ctx.req.headers,
  query: (ctx) => QueryOverride.currentQuery(ctx.request),
  isQueryUnread,
  setQuery(ctx, query, current) {
    current.queryOverride?.remove();
    current.queryOverride = new QueryOverride(ctx.request, query);
  },
  body: (ctx) => (ctx.request as { body?: unknown }).body,
  bodyHolder: (ctx) => ctx.request as { body?: unknown },
};
