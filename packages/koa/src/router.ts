import type { AnyRoute, Issue, Route, RouteList, RouteTable } from '@routype/core';
import type { RoutesIn } from '@routype/core/internal';
import {
  announceRoutes,
  asError,
  buildTable,
  Engine,
  type IssueParts,
  type Resolution,
  type RouteMatch,
  type RouterOptions,
} from '@routype/server';
import type { Context, Next, ParameterizedContext } from 'koa';
import { KOA } from './adapter';
import { setRouteFields } from './attach';
import { URL_READER } from './read-url';
import { type Middleware, StepRunner } from './run-middleware';
import { sendAllowedLast, sendOwn } from './send';

/** What `typedRouter` accepts after the routes. */
export interface TypedRouterOptions<In = Issue['in']>
  extends RouterOptions<Context, (ctx: Context, next: Next) => unknown> {
  /** Responds in place of the 400, 413, 414 or 415, with the status already set. */
  badRequest?(ctx: Context, next: Next, issues: Issue<In>[]): unknown;
}

/** Koa middleware that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (ctx: ParameterizedContext<unknown, unknown>, next: Next): Promise<void>;
}

/** Koa takes a falsy reason for success. */
function rethrow(reason: unknown): never {
  throw asError(reason);
}

function run(resolution: Resolution<Middleware>, ctx: Context, next: Next): Promise<unknown> {
  if (resolution?.kind === 'matched') return new StepRunner(resolution.match, resolution.steps, ctx, next).start();
  return Promise.resolve(resolution ? sendOwn(resolution, ctx, next) : next()).catch(rethrow);
}

/**
 * Makes Koa middleware of routes.
 * @example app.use(typedRouter(routes));
 */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions<NoInfer<IssueParts<List>>> = {},
): TypedRouter<RoutesIn<List>> {
  const { table, matcher } = buildTable(KOA, 'app.use(typedRouter(routes))', routes, options);
  const engine = new Engine<Middleware>(KOA, table.routes, matcher, options);

  /** A `next` that first runs the guards of the framework's route that may be about to serve the request. */
  function withGuardRoutes(match: RouteMatch | undefined, ctx: Context, next: Next): Next {
    const { url } = ctx.req;
    let pending: Resolution<Middleware>[] | undefined;
    let named: RouteMatch | undefined;
    return async function nextGuards(): Promise<unknown> {
      if (!pending) {
        named = ctx.req.url === url ? match : undefined;
        pending = engine.resolveGuardRoutes(URL_READER.frameworkUrl(ctx), URL_READER.mount(ctx), named);
      } else if (named) setRouteFields(ctx, named);
      const resolution = pending.shift();
      if (resolution?.kind === 'matched') named ??= resolution.match;
      return resolution ? run(resolution, ctx, nextGuards) : next();
    };
  }

  function typedRoutes(ctx: Context, next: Next): Promise<unknown> {
    try {
      const resolution = engine.resolve(ctx, ctx.req.method ?? '', URL_READER);
      const match = resolution?.kind === 'matched' ? resolution.match : undefined;
      return run(resolution, ctx, engine.hasGuardRoutes ? withGuardRoutes(match, ctx, next) : next);
    } catch (reason) {
      return Promise.reject(asError(reason));
    }
  }

  announceRoutes(table.routes, matcher.settings, { middleware: typedRoutes });
  return Object.assign(typedRoutes, table) as never;
}

/**
 * The last middleware, for routers with `methodNotAllowed: 'next'`. If nothing responds to a request and some of them
 * have its path, this sends the 405, or 204 to OPTIONS, with the methods of them all.
 * @example app.use(typedRouter(routes, { methodNotAllowed: 'next' })).use(allowedMethods());
 */
export function allowedMethods(): (ctx: ParameterizedContext<unknown, unknown>, next: Next) => Promise<void> {
  return function allowedMethods(ctx, next) {
    return sendAllowedLast(ctx as Context, next);
  };
}
