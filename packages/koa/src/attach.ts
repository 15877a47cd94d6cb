import { hasHandlers, type Match, QueryOverlay, type Values } from '@routype/server';
import type { Context } from 'koa';
import compose from 'koa-compose';
import type { Link } from './answers';
import type { KoaExchange } from './exchange';

function setParams(ctx: Context, params: unknown): void {
  ctx.params = params;
  (ctx.request as { params?: unknown }).params = params;
}

function setRoute(ctx: Context, match: Match | undefined): void {
  const name = match?.route.name;
  ctx.routeName = name;
  ctx.typedRoute = match?.typedRoute;
  // The names that @koa/router sets, which loggers and metrics read.
  ctx._matchedRoute = match?.path;
  ctx._matchedRouteName = name;
  ctx.routerName = name;
}

/** Runs a chain with a match shown on the context. Middleware further on sees the host's values again. */
export function runMatched(
  match: Match,
  query: Values | undefined,
  chain: readonly Link[],
  exchange: KoaExchange,
): Promise<void> {
  const { request: ctx, leave: next } = exchange;
  const { params: mountParams, routerPath } = ctx;
  const { url } = ctx.req;
  const params = match.paramsOver(mountParams);

  function enter(): void {
    setParams(ctx, params);
    ctx.routerPath = match.path;
    // Assigning `ctx.query` would rewrite the URL.
    if (query) exchange.overlay = new QueryOverlay(ctx.request, query, () => false);
  }

  exchange.leave = () => {
    const isForwarded = ctx.req.url !== url;
    if (isForwarded || hasHandlers(match.route)) setParams(ctx, mountParams);
    if (isForwarded) setRoute(ctx, undefined);
    ctx.routerPath = routerPath; // Some versions of @koa/router would match on it.
    exchange.overlay?.remove();
    return next().finally(enter);
  };

  setRoute(ctx, match);
  enter();
  const running = compose(chain as Link[])(ctx, exchange.leave);
  return query ? running.finally(() => exchange.overlay?.remove()) : running;
}
