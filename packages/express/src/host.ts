import type { TypedRoute } from '@routype/core';
import {
  type Framework,
  type HostBody,
  type HostQuery,
  type HostTypes,
  middlewareHost,
  type ParamsIn,
  type QueryIn,
  type Untyped,
} from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { contextGuard } from './replies';

export const EXPRESS: Framework = middlewareHost('express', contextGuard);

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

interface RoutedRequest<Params, Query, Body> extends Request<Params, ResponseBody, Body, Query> {
  routeName: string;
  typedRoute: TypedRoute<Params, Query>;
}

/**
 * The request that a route's handler gets. Give it a route, a pattern, or the parameters and the query:
 * `TypedRequest<typeof user>`, `TypedRequest<'/users/<id:int>'>`, `TypedRequest<{ id: number }>`.
 */
export type TypedRequest<Of = unknown, Query = QueryIn<Of, Request['query']>, Body = Request['body']> = RoutedRequest<
  ParamsIn<Of>,
  Query,
  Body
>;

type Handler<Typed, Result> = (req: Typed, res: Response, next: NextFunction) => Result;

type Middleware<Typed> = Handler<Typed, unknown> | Untyped<[req: Request, res: Response, next: NextFunction]>;

// `never` accepts an error handler whatever type it gives the error.
type ErrorHandler = Untyped<[error: never, req: Request, res: Response, next: NextFunction]>;

type Handlers<Typed> = Middleware<Typed> | readonly (Middleware<Typed> | ErrorHandler)[];

/** Takes any result, and still lets a status stay a literal. */
type Anything<Reply> = Reply | NonNullable<unknown> | null | undefined | ReturnType<() => void>;

type Earlier<Typed, Reply> =
  Handler<Typed, Anything<Reply>> | Untyped<[req: Request, res: Response, next: NextFunction]> | ErrorHandler;

/** The body is checked just before the last handler, so only that one sees its type. */
type ContractHandlers<Checked, Typed, Reply> = unknown extends Reply
  ? Middleware<Checked> | readonly [...(Middleware<Typed> | ErrorHandler)[], Middleware<Checked> | ErrorHandler]
  :
      | Handler<Checked, Reply>
      | readonly [...Earlier<Typed, Reply>[], Handler<Checked, Reply>]
      // The same again. The compiler explains a mistake by the member that is most like the list, which is this one.
      | [...Earlier<Typed, Reply>[], Handler<Checked, Reply>]
      | readonly [
          ...Earlier<Typed, Reply>[],
          Untyped<[req: Checked, res: Response, next: NextFunction], Reply>,
          ErrorHandler,
        ];

// The compiler shares an instance between routes only if its arguments are plain type parameters, as they are here.
type InContext<Params, Query, Body, Context> = RoutedRequest<Params, Query, Body> & Context;

// The condition only keeps this alias out of hovers and messages.
type RequestOf<Framework extends HostTypes, Body = Request['body']> = Framework extends unknown
  ? InContext<Framework['params'], HostQuery<Framework, Request['query']>, Body, Framework['context']>
  : never;

export interface ExpressTypes extends HostTypes {
  handler: Handlers<RequestOf<this>>;
  contractHandler: ContractHandlers<RequestOf<this, HostBody<this, Request['body']>>, RequestOf<this>, this['reply']>;
  guard: Middleware<RequestOf<this>>;
  contextArguments: [req: RequestOf<this>, res: Response];
  response: Response;
}
