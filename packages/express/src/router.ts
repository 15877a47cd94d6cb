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
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { type Answer, sendProblem, withStatus } from './answers';
import { attach } from './attach';
import { type Link, runChain } from './chain';
import { EXPRESS } from './host';
import { requestTarget } from './target';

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

/** Makes Express middleware of routes: `app.use(typedRouter(routes))`. */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions = {},
): TypedRouter<RoutesIn<List>> {
  const { table, matcher } = hostRouter(EXPRESS, 'app.use(typedRouter(routes))', routes, options);
  const { notFound, methodNotAllowed, badRequest, onMatch } = options;

  const announce: Answer = (req, _res, next) => {
    onMatch?.(req.typedRoute as TypedRoute, req);
    next();
  };
  const onFound: unknown[] = onMatch ? [announce] : [];

  const refusal = ({ status, issues }: BadRequest): Answer =>
    withStatus(status, undefined, (req, res, next) =>
      badRequest ? badRequest(req, res, next, issues) : sendProblem(res, status, issues),
    );

  const redirect = (location: string): Answer =>
    withStatus(308, undefined, (req, res) => res.setHeader('Location', locationFor(req.originalUrl, location)).end());

  function wrongMethod(method: string, allow: string[]): Answer | undefined {
    if (methodNotAllowed === 'next') return undefined;
    if (method === 'OPTIONS') return withStatus(204, allow, (_req, res) => res.end());
    return withStatus(405, allow, methodNotAllowed ?? ((_req, res) => sendProblem(res, 405)));
  }

  function dispatch(req: Request, res: Response, next: NextFunction): void {
    const target = requestTarget(req);
    const outcome = matcher.match(req.method, target);
    if (outcome.kind === 'found') {
      const chain = chainOf(onFound, outcome) as Link[];
      runChain(chain, req, res, attach(outcome, declaresQuery(outcome.route), req, next));
      return;
    }

    let guarded: Found | undefined;
    let answer: Answer | undefined = notFound;
    if (outcome.kind === 'redirect') answer = redirect(outcome.location);
    else if (outcome.kind === 'bad-request') [guarded, answer] = [guardedBy(outcome, target), refusal(outcome)];
    else if (outcome.kind === 'method-not-allowed') {
      if (req.method === 'OPTIONS') guarded = preflightOf(matcher, target, req.get('Access-Control-Request-Method'));
      answer = wrongMethod(req.method, outcome.allow);
    }
    const chain = (guarded?.route.use ?? []).concat(answer ?? []) as Link[];
    runChain(chain, req, res, guarded ? attach(guarded, false, req, next) : next);
  }

  // Not named `router` or `handle`: OpenTelemetry takes those for Express's own layers.
  function typedRoutes(req: Request, res: Response, next: NextFunction): void {
    try {
      dispatch(req, res, next);
    } catch (reason) {
      next(asError(reason));
    }
  }

  return Object.assign(typedRoutes, table) as never;
}
