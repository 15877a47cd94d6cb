import type { AnyRoute, Issue, Route, RouteList, RouteTable } from '@routype/core';
import {
  type Answer,
  allowedAnswer,
  asError,
  type HostOptions,
  type Plan,
  Planner,
  type RoutesIn,
} from '@routype/server';
import type { Context, Next, ParameterizedContext } from 'koa';
import { type Link, write, writeLast } from './answers';
import { runMatched } from './attach';
import { KoaExchange } from './exchange';
import { KOA } from './host';

/** What `typedRouter` takes after the routes. */
export interface TypedRouterOptions
  extends HostOptions<
    Context,
    (ctx: Context, next: Next) => unknown,
    (ctx: Context, next: Next, issues: Issue[]) => unknown
  > {}

/** Koa middleware that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (ctx: ParameterizedContext<unknown, unknown>, next: Next): Promise<void>;
}

/** A wrong method waits for later middleware, which may serve it, or be routers with more methods to list. */
const endWith =
  (ending: Answer): Link =>
  (ctx, next) =>
    ending.headers?.Allow
      ? writeLast(() => allowedAnswer(ctx, ctx.method, ending.fallback), ctx, next)
      : write(ending, ctx, next);

function follow({ match, query, chain, ending }: Plan<Link>, exchange: KoaExchange): unknown {
  if (match) return runMatched(match, query, ending ? [...chain, endWith(ending)] : chain, exchange);
  return ending ? endWith(ending)(exchange.request, exchange.leave) : exchange.leave();
}

/** Makes Koa middleware of routes: `app.use(typedRouter(routes))`. */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions = {},
): TypedRouter<RoutesIn<List>> {
  const planner = new Planner<Context, Link>(KOA, routes, options);

  /** A `next` that first runs the guards of the native route that may be about to serve the request. */
  const guarded =
    (ctx: Context, next: Next): Next =>
    async () => {
      const exchange = new KoaExchange(ctx, next);
      const plan = planner.planNativeGuards(exchange);
      await (plan ? follow(plan, exchange) : next());
    };

  async function typedRoutes(ctx: Context, next: Next): Promise<void> {
    try {
      const exchange = new KoaExchange(ctx, planner.guardsNative ? guarded(ctx, next) : next);
      await follow(planner.plan(exchange), exchange);
    } catch (reason) {
      throw asError(reason);
    }
  }

  return Object.assign(typedRoutes, planner.table) as never;
}

/**
 * The last middleware, for routers with `methodNotAllowed: 'next'`. If nothing answers a request and some of them
 * have its path, this answers 405, or 204 to OPTIONS, with the methods of them all.
 */
export function allowedMethods(): (ctx: ParameterizedContext<unknown, unknown>, next: Next) => Promise<void> {
  return function allowedMethods(ctx, next) {
    return writeLast(() => allowedAnswer(ctx, ctx.method), ctx as Context, next);
  };
}
