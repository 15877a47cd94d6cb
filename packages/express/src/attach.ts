import { splitUrl } from '@routype/core/internal';
import { QueryOverride, type RouteMatch } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { parseQueryAgain } from './internals';

export function overrideQuery(req: Request, query: Record<string, unknown>): QueryOverride {
  const { params } = req;
  const path = req.baseUrl + splitUrl(req.url)[0];
  // A handler may forward the request with `app.handle`, and never call `next`. Express then sets other params.
  const isForwarded = (): boolean => req.params !== params && req.baseUrl + splitUrl(req.url)[0] !== path;
  return new QueryOverride(req, query, isForwarded);
}

function toDictionary<Holder extends object>(holder: Holder, name: keyof Holder): void {
  const value = holder[name];
  delete holder[name];
  holder[name] = value;
}

const HAS_SLOW_PROTOTYPE_SWAP = Number.parseInt(process.versions.node, 10) < 24;

/**
 * Express swaps the prototype of each request and response. Up to Node 22, V8 then gives each a hidden class of its own,
 * and every later access is slow. Deleting a property and putting it back makes it a dictionary, which on newer Nodes costs more than it saves.
 */
export function speedUpAccess(req: Request, res: Response): void {
  if (!HAS_SLOW_PROTOTYPE_SWAP) return;
  toDictionary(req, 'params');
  toDictionary(res, 'locals');
}

/** Sets the fields that name the route. Metrics and error trackers read `req.route.path`. */
export function setRouteFields(req: Request, { endpoint, typedRoute }: RouteMatch): void {
  req.routeName = typedRoute.name;
  req.typedRoute = typedRoute;
  req.route = { path: endpoint.path, methods: {}, stack: [] };
}

/** Puts a match on the request. Returns the `next` that leaves the router, and puts Express's own values back. */
export function attach(match: RouteMatch, req: Request, res: Response, next: NextFunction): NextFunction {
  const { params, url } = req;
  speedUpAccess(req, res);
  req.params = match.paramsOver(params) as Request['params'];
  match.bind(req, req, res);
  setRouteFields(req, match);
  if (match.endpoint.keys) match.queryOverride = overrideQuery(req, match.mergeQueryEdits(parseQueryAgain));
  return (signal?: unknown) => {
    req.params = params;
    match.queryOverride?.remove();
    if (req.url !== url && (!signal || signal === 'router')) req.typedRoute = req.routeName = undefined;
    next(signal);
  };
}
