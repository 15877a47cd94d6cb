import { QueryOverride, type RouteMatch } from '@routype/server';
import type { Context, Next } from 'koa';
import { parseQueryAgain, setRouterFields } from './internals';

function setParams(ctx: Context, params: unknown): void {
  ctx.params = params;
  (ctx.request as { params?: unknown }).params = params;
}

/** Sets the fields that name the route. */
export function setRouteFields(ctx: Context, match: RouteMatch | undefined): void {
  const name = match?.typedRoute.name;
  ctx.routeName = name;
  ctx.typedRoute = match?.typedRoute;
  setRouterFields(ctx, name, match?.endpoint.path);
}

/** A match's values on the context. Middleware outside the router sees Koa's own values. */
export class Attachment {
  private readonly outerParams: unknown;
  private readonly outerPath: unknown;
  private readonly url: string | undefined;
  private readonly params: unknown;
  private readonly query: Record<string, unknown> | undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly ctx: Context,
  ) {
    this.outerParams = ctx.params;
    this.outerPath = ctx.routerPath;
    this.url = ctx.req.url;
    match.bind(ctx, ctx.req, ctx.res);
    this.params = match.paramsOver(this.outerParams);
    this.query = match.endpoint.keys && match.mergeQueryEdits(parseQueryAgain);
    setRouteFields(ctx, match);
    this.show();
  }

  /** Goes on to the app's next middleware, and puts the typed values back afterwards. */
  leave(next: Next): Promise<unknown> {
    const { ctx } = this;
    const isForwarded = ctx.req.url !== this.url;
    if (isForwarded || this.match.endpoint.hasHandler) setParams(ctx, this.outerParams);
    if (isForwarded) setRouteFields(ctx, undefined);
    ctx.routerPath = this.outerPath; // Some versions of @koa/router would match on it.
    this.match.queryOverride?.remove();
    return next().finally(() => this.show());
  }

  /** Call it once the route has ended. */
  restoreQuery(): void {
    this.match.queryOverride?.remove(true);
  }

  private show(): void {
    const { ctx, match } = this;
    const query = match.queryState?.isValid ? match.typedRoute.query : this.query;
    setParams(ctx, this.params);
    ctx.routerPath = this.match.endpoint.path;
    // Assigning `ctx.query` would rewrite the URL.
    if (query) match.queryOverride = new QueryOverride(ctx.request, query);
  }
}
