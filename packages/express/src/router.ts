import type { AnyRoute, Issue, Route, RouteList, RouteTable } from '@routype/core';
import { allowedAnswer, asError, type HostOptions, type Plan, Planner, type RoutesIn } from '@routype/server';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { write } from './answers';
import { attach } from './attach';
import { type Link, runChain } from './chain';
import { ExpressExchange } from './exchange';
import { EXPRESS } from './host';

/** What `typedRouter` takes after the routes. */
export interface TypedRouterOptions
  extends HostOptions<
    Request,
    RequestHandler,
    (req: Request, res: Response, next: NextFunction, issues: Issue[]) => unknown
  > {}

/** Express middleware that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (req: Request, res: Response, next: NextFunction): void;
}

function follow({ match, query, chain, ending }: Plan<Link>, req: Request, res: Response, next: NextFunction): void {
  const links: readonly Link[] = ending ? [...chain, (_req, _res, passOn) => write(ending, req, res, passOn)] : chain;
  runChain(links, req, res, match ? attach(match, query, req, next) : next);
}

/** Makes Express middleware of routes: `app.use(typedRouter(routes))`. */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions = {},
): TypedRouter<RoutesIn<List>> {
  const planner = new Planner<Request, Link>(EXPRESS, routes, options);

  /** A `next` that first runs the guards of the native route that may be about to serve the request. */
  const guarded =
    (req: Request, res: Response, next: NextFunction): NextFunction =>
    (signal?: unknown) => {
      try {
        const plan = signal && signal !== 'router' ? undefined : planner.planNativeGuards(new ExpressExchange(req));
        if (plan) follow(plan, req, res, (own?: unknown) => next(own ?? signal));
        else next(signal);
      } catch (reason) {
        next(asError(reason));
      }
    };

  // Not named `router` or `handle`: OpenTelemetry takes those for Express's own layers.
  function typedRoutes(req: Request, res: Response, next: NextFunction): void {
    try {
      follow(planner.plan(new ExpressExchange(req)), req, res, planner.guardsNative ? guarded(req, res, next) : next);
    } catch (reason) {
      next(asError(reason));
    }
  }

  return Object.assign(typedRoutes, planner.table) as never;
}

/**
 * The last middleware, for routers with `methodNotAllowed: 'next'`. If a request has come this far and some of them
 * have its path, this answers 405, or 204 to OPTIONS, with the methods of them all.
 */
export function allowedMethods(): RequestHandler {
  return function allowedMethods(req, res, next) {
    const answer = allowedAnswer(req, req.method);
    if (answer && !res.headersSent) write(answer, req, res, next);
    else next();
  };
}
