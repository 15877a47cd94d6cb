import { type Match, QueryOverlay, splitUrl, type Values } from '@routype/server';
import type { NextFunction, Request } from 'express';

const overlays = new WeakMap<Request, QueryOverlay>();

/** The request's query, without typed values from a URL that it no longer has. */
export function currentQuery(req: Request): unknown {
  overlays.get(req)?.refresh();
  return req.query;
}

function showQuery(req: Request, query: Values): QueryOverlay {
  const { params } = req;
  const path = req.baseUrl + splitUrl(req.url)[0];
  // A handler may forward the request with `app.handle`, and never call `next`. Express then sets other params.
  const hasMovedOn = (): boolean => req.params !== params && req.baseUrl + splitUrl(req.url)[0] !== path;
  const overlay = new QueryOverlay(req, query, hasMovedOn);
  overlays.set(req, overlay);
  return overlay;
}

/** Shows a match on the request. Gives the `next` that leaves the router and puts the host's values back. */
export function attach(match: Match, query: Values | undefined, req: Request, next: NextFunction): NextFunction {
  const { params, url } = req;
  // Express swaps each request's prototype, after which every added property costs a new hidden
  // class. Deleting one turns the request into a dictionary, where adding is cheap.
  Reflect.deleteProperty(req, 'params');
  req.params = match.paramsOver(params) as Request['params'];
  req.routeName = match.route.name;
  req.typedRoute = match.typedRoute;
  // Metrics and error trackers label a request by `req.route.path`.
  req.route = { path: match.path, methods: {}, stack: [] };
  const overlay = query && showQuery(req, query);
  return (signal?: unknown) => {
    req.params = params;
    overlay?.remove();
    if (req.url !== url && (!signal || signal === 'router')) req.typedRoute = req.routeName = undefined;
    next(signal);
  };
}
