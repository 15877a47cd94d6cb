import type { TypedRoute } from '@routype/core';
import { Attached, type Found, hasHandlers, paramsOver, queryOver, shadowQuery } from '@routype/core/internal';
import type { Context, Next } from 'koa';
import compose from 'koa-compose';

export type Link = (ctx: Context, next: Next) => unknown;

function setParams(ctx: Context, params: unknown): void {
  ctx.params = params;
  (ctx.request as { params?: unknown }).params = params;
}

/** Runs a chain with a match shown on the context. Middleware further on sees the host's values again. */
export function runMatched(found: Found, typedQuery: boolean, chain: Link[], ctx: Context, next: Next): Promise<void> {
  const { params: mountParams, routerPath } = ctx;
  const params = paramsOver(mountParams, found);
  const query = typedQuery ? queryOver(ctx.query, found) : undefined;
  let restoreQuery: (() => void) | undefined;

  function enter(): void {
    setParams(ctx, params);
    ctx.routerPath = found.pattern;
    // Assigning `ctx.query` would rewrite the URL.
    if (query) restoreQuery = shadowQuery(ctx.request, query);
  }

  function leave(): Promise<void> {
    if (hasHandlers(found.route)) setParams(ctx, mountParams);
    ctx.routerPath = routerPath; // Some versions of @koa/router would match on it.
    restoreQuery?.();
    return next().finally(enter);
  }

  ctx.routeName = found.name;
  ctx.typedRoute = new Attached(found) as unknown as TypedRoute;
  // The names that @koa/router sets, which loggers and metrics read.
  ctx._matchedRoute = found.pattern;
  ctx._matchedRouteName = found.name;
  ctx.routerName = found.name;
  enter();
  const running = compose(chain)(ctx, leave);
  return query ? running.finally(() => restoreQuery?.()) : running;
}
