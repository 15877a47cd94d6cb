import type { AnyRoute, Issue, Route, RouteList, RouteTable } from '@routype/core';
import { isThenable, type RoutesIn } from '@routype/core/internal';
import {
  announceRoutes,
  asError,
  buildTable,
  Engine,
  type IssueParts,
  type Resolution,
  type RouteMatch,
  type RouterOptions,
  respondWithAllowed,
} from '@routype/server';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { EXPRESS } from './adapter';
import { attach, setRouteFields } from './attach';
import { createUrlReader } from './read-url';
import { type Middleware, StepRunner } from './run-middleware';
import { send } from './send';

/** What `typedRouter` accepts after the routes. */
export interface TypedRouterOptions<In = Issue['in']> extends RouterOptions<Request, RequestHandler> {
  /** Responds in place of the 400, 413, 414 or 415, with the status already set. */
  badRequest?(req: Request, res: Response, next: NextFunction, issues: Issue<In>[]): unknown;
}

/** Express middleware that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (req: Request, res: Response, next: NextFunction): void;
}

function run(resolution: Resolution<Middleware>, req: Request, res: Response, next: NextFunction): void {
  if (!resolution) next();
  else if (resolution.kind === 'matched') {
    const { match, steps } = resolution;
    new StepRunner(match, steps, req, res, attach(match, req, res, next)).advance();
  } else {
    const result = send(resolution, req, res, (signal?: unknown) => next(signal === 'route' ? undefined : signal));
    if (isThenable(result)) result.then(undefined, (reason) => next(asError(reason)));
  }
}

/**
 * Makes Express middleware of routes.
 * @example app.use('/api', typedRouter(routes));
 */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions<NoInfer<IssueParts<List>>> = {},
): TypedRouter<RoutesIn<List>> {
  const { table, matcher } = buildTable(EXPRESS, 'app.use(typedRouter(routes))', routes, options);
  const engine = new Engine<Middleware>(EXPRESS, table.routes, matcher, options);
  const reader = createUrlReader(typedRoutes);

  /** A `next` that first runs the guards of the framework's route that may be about to serve the request. */
  function withGuardRoutes(
    match: RouteMatch | undefined,
    req: Request,
    res: Response,
    next: NextFunction,
  ): NextFunction {
    const { url } = req;
    let pending: Resolution<Middleware>[] | undefined;
    let named: RouteMatch | undefined;
    let leavesRouter = false;
    return function nextGuards(signal?: unknown): void {
      leavesRouter ||= signal === 'router';
      try {
        if (named) setRouteFields(req, named);
        if (signal && signal !== 'router') return void next(signal);
        if (!pending) {
          named = req.url === url ? match : undefined;
          pending = engine.resolveGuardRoutes(reader.frameworkUrl(req), reader.mount(req), named);
        }
        const resolution = pending.shift();
        if (resolution?.kind === 'matched') named ??= resolution.match;
        if (resolution) run(resolution, req, res, nextGuards);
        else next(leavesRouter ? 'router' : undefined);
      } catch (reason) {
        next(asError(reason));
      }
    };
  }

  // Not named `router` or `handle`: OpenTelemetry takes those for Express's own layers.
  function typedRoutes(req: Request, res: Response, next: NextFunction): void {
    try {
      const resolution = engine.resolve(req, req.method, reader);
      const match = resolution?.kind === 'matched' ? resolution.match : undefined;
      run(resolution, req, res, engine.hasGuardRoutes ? withGuardRoutes(match, req, res, next) : next);
    } catch (reason) {
      next(asError(reason));
    }
  }

  announceRoutes(table.routes, matcher.settings, { middleware: typedRoutes });
  return Object.assign(typedRoutes, table) as never;
}

/**
 * The last middleware, for routers with `methodNotAllowed: 'next'`. If a request has come this far and some of them
 * have its path, this sends the 405, or 204 to OPTIONS, with the methods of them all.
 * @example app.use(typedRouter(routes, { methodNotAllowed: 'next' }), pages, allowedMethods());
 */
export function allowedMethods(): RequestHandler {
  return function allowedMethods(req, res, next) {
    run(res.headersSent ? undefined : respondWithAllowed(req, req.method), req, res, next);
  };
}
