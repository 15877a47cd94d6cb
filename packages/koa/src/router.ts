import type { AnyRoute, Issue, Route, RouteList, RouteTable, TypedRoute } from '@routype/core';
import {
  asError,
  type BadRequest,
  chainOf,
  declaresQuery,
  type Found,
  guardedBy,
  type HostOptions,
  hostRouter,
  locationFor,
  preflightOf,
  type RoutesIn,
} from '@routype/core/internal';
import type { Context, Next, ParameterizedContext } from 'koa';
import { sendProblem, unlessAnswered, withStatus } from './answers';
import { type Link, runMatched } from './attach';
import { KOA } from './host';
import { contextTarget } from './target';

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

const passOn: Link = (_ctx, next) => next();

/** Makes Koa middleware of routes: `app.use(typedRouter(routes))`. */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions = {},
): TypedRouter<RoutesIn<List>> {
  const { table, matcher } = hostRouter(KOA, 'app.use(typedRouter(routes))', routes, options);
  const { notFound = passOn, methodNotAllowed, badRequest, onMatch } = options;

  const announce: Link = (ctx, next) => {
    onMatch?.(ctx.typedRoute as TypedRoute, ctx);
    return next();
  };
  const onFound = onMatch ? [announce] : [];

  const refusal = ({ status, issues }: BadRequest): Link =>
    withStatus(status, undefined, (ctx, next) =>
      badRequest ? badRequest(ctx, next, issues) : sendProblem(ctx, status, issues),
    );

  function wrongMethod(method: string, allow: string[]): Link {
    if (methodNotAllowed === 'next') return passOn;
    if (method === 'OPTIONS') return unlessAnswered(204, allow, () => {});
    return unlessAnswered(405, allow, methodNotAllowed ?? ((ctx) => sendProblem(ctx, 405)));
  }

  const guard = (guarded: Found | undefined, answer: Link, ctx: Context, next: Next): unknown =>
    guarded ? runMatched(guarded, false, [...(guarded.route.use as Link[]), answer], ctx, next) : answer(ctx, next);

  function dispatch(ctx: Context, next: Next): unknown {
    const target = contextTarget(ctx);
    const outcome = matcher.match(ctx.method, target);
    switch (outcome.kind) {
      case 'found':
        return runMatched(outcome, declaresQuery(outcome.route), chainOf(onFound, outcome) as Link[], ctx, next);
      case 'not-found':
        return notFound(ctx, next);
      case 'redirect':
        ctx.status = 308;
        return ctx.set('Location', locationFor(ctx.originalUrl, outcome.location));
      case 'bad-request':
        return guard(guardedBy(outcome, target), refusal(outcome), ctx, next);
      case 'method-not-allowed': {
        const asked = ctx.get('Access-Control-Request-Method') || undefined;
        const guarded = ctx.method === 'OPTIONS' ? preflightOf(matcher, target, asked) : undefined;
        return guard(guarded, wrongMethod(ctx.method, outcome.allow), ctx, next);
      }
    }
  }

  async function typedRoutes(ctx: Context, next: Next): Promise<void> {
    try {
      await dispatch(ctx, next);
    } catch (reason) {
      throw asError(reason);
    }
  }

  return Object.assign(typedRoutes, table) as never;
}
