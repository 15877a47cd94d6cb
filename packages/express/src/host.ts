import type { TypedRoute } from '@routype/core';
import { type Host, type HostQuery, type HostTypes, middlewareHost, type Untyped } from '@routype/core/internal';
import type { NextFunction, Request, Response } from 'express';

export const EXPRESS: Host = middlewareHost('express');

declare global {
  namespace Express {
    interface Request {
      /** The name of the typed route that matched. */
      routeName?: string;
      /** The typed route that matched, and its values. It stays for error handlers and loggers. */
      typedRoute?: TypedRoute<unknown, unknown>;
    }
  }
}

type ResponseBody = Parameters<Response['json']>[0];

/** The request that a route's handler gets: `TypedRequest<Params<typeof user>, Query<typeof user>>`. */
export interface TypedRequest<Params = unknown, Query = Request['query']>
  extends Request<Params, ResponseBody, Request['body'], Query> {
  routeName: string;
  typedRoute: TypedRoute<Params, Query>;
}

type Middleware<Params, Query> =
  | ((req: TypedRequest<Params, Query>, res: Response, next: NextFunction) => unknown)
  | Untyped<[req: Request, res: Response, next: NextFunction]>;

// `never` accepts an error handler whatever type it gives the error.
type ErrorHandler = Untyped<[error: never, req: Request, res: Response, next: NextFunction]>;

type Handlers<Params, Query> = Middleware<Params, Query> | readonly (Middleware<Params, Query> | ErrorHandler)[];

export interface ExpressTypes extends HostTypes {
  handler: Handlers<this['params'], HostQuery<this, Request['query']>>;
  guard: Middleware<this['params'], Request['query']>;
}
