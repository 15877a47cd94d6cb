import type { TypedRoute } from '@routype/core';
import { Attached, type Found, paramsOver, queryOver, shadowQuery } from '@routype/core/internal';
import type { NextFunction, Request } from 'express';

/** Shows a match on the request. Gives the `next` that leaves the router and puts the host's values back. */
export function attach(found: Found, typedQuery: boolean, req: Request, next: NextFunction): NextFunction {
  const { params } = req;
  // Express swaps each request's prototype, after which every added property costs a new hidden
  // class. Deleting one turns the request into a dictionary, where adding is cheap.
  Reflect.deleteProperty(req, 'params');
  req.params = paramsOver(params, found) as Request['params'];
  req.routeName = found.name;
  req.typedRoute = new Attached(found) as unknown as TypedRoute;
  // Metrics and error trackers label a request by `req.route.path`.
  req.route = { path: found.pattern, methods: {}, stack: [] };
  let restoreQuery = typedQuery ? shadowQuery(req, queryOver(req.query, found)) : undefined;
  return (signal?: unknown) => {
    req.params = params;
    restoreQuery?.();
    restoreQuery = undefined;
    next(signal);
  };
}
