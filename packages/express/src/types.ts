import type { ContractRoute, TypedRoute } from '@routype/core';
import type {
  AdapterTypes,
  BodyOr,
  CompareByMembers,
  ContractPartsIn,
  NativeHandler,
  ParamsIn,
  QueryIn,
  QueryOr,
  RequestIn,
  Untyped,
} from '@routype/server';
import type { NextFunction, Request, Response } from 'express';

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

/**
 * The request that a route's handler gets. Pass a route, a pattern, or the parameters and the query.
 * @example const show = (req: TypedRequest<typeof user>, res: Response) => res.json(req.params.id);
 */
// An interface with these parameter names, so that apps can augment it.
export interface TypedRequest<Params = unknown, Query = QueryIn<Params, Request['query']>, Body = Request['body']>
  extends Request<ParamsIn<Params>, ResponseBody, Body, Query> {
  readonly '~params'?: CompareByMembers<Params>;
  get params(): ParamsIn<Params>;
  set params(params: Params | ParamsIn<Params>);
  routeName: string;
  typedRoute: TypedRoute<ParamsIn<Params>, Query> & ContractPartsIn<Params>;
}

/** Whatever an app has added to `TypedRequest`. */
interface Augmented extends Omit<TypedRequest, keyof Request | '~params'> {}

interface RoutedRequest<Params, Query, Body> extends Request<Params, ResponseBody, Body, Query>, Augmented {
  routeName: string;
  typedRoute: TypedRoute<Params, Query>;
}

interface ContractRequest<Params, Query, Body, Headers> extends RoutedRequest<Params, Query, Body> {
  typedRoute: ContractRoute<Params, Query, Headers>;
}

type Handler<Typed, Result> = (req: Typed, res: Response, next: NextFunction) => Result;

type Plain = Untyped<[req: Request, res: Response, next: NextFunction]>;

type Middleware<Typed> = Handler<Typed, unknown> | Plain;

// `never` accepts an error handler whatever type it gives the error.
type ErrorHandler = Untyped<[error: never, req: Request, res: Response, next: NextFunction]>;

/** A list inside a list, such as `[auth, audit]`. It is made elsewhere, so it is typed for plain Express. */
type NestedList = readonly (Plain | ErrorHandler | NestedList)[];

type Handlers<Typed> = Middleware<Typed> | readonly (Middleware<Typed> | ErrorHandler | NestedList)[];

/** Accepts any result, and still lets a status stay a literal. */
type Anything<Reply> = Reply | NonNullable<unknown> | null | undefined | ReturnType<() => void>;

type Earlier<Typed, Reply> = Handler<Typed, Anything<Reply>> | Plain | ErrorHandler | NestedList;

type Responding<Validated, Typed, Reply> =
  | Handler<Validated, Reply>
  | readonly [...Earlier<Typed, Reply>[], Handler<Validated, Reply>]
  // The same again. The compiler explains a mistake by the member that is most like the list, which is this one.
  | [...Earlier<Typed, Reply>[], Handler<Validated, Reply>]
  | readonly [
      ...Earlier<Typed, Reply>[],
      Untyped<[req: Validated, res: Response, next: NextFunction], Reply>,
      ErrorHandler,
    ];

/** The body is validated just before the last handler, so only that one sees its type. */
type ContractHandlers<Validated, Typed, Reply> = unknown extends Reply
  ?
      | Middleware<Validated>
      | readonly [...(Middleware<Typed> | ErrorHandler | NestedList)[], Middleware<Validated> | ErrorHandler]
  : Responding<Validated, Typed, Reply>;

// The compiler shares an instance between routes only if its arguments are plain type parameters, as they are here.
type InContext<Params, Query, Body, Context> = RoutedRequest<Params, Query, Body> & Context;
type InContract<Params, Query, Body, Headers, Context> = ContractRequest<Params, Query, Body, Headers> & Context;

// The conditions only keep these aliases out of hovers and messages.
type RequestOf<Types extends AdapterTypes> = Types extends unknown
  ? InContext<Types['params'], QueryOr<Types, Request['query']>, Request['body'], Types['context']>
  : never;

type ContractRequestOf<Types extends AdapterTypes, Body> = Types extends unknown
  ? InContract<Types['params'], QueryOr<Types, Request['query']>, Body, Types['headers'], Types['context']>
  : never;

export interface ExpressTypes extends AdapterTypes {
  handler: Handlers<RequestOf<this>>;
  contractHandler: ContractHandlers<
    ContractRequestOf<this, BodyOr<this, Request['body']>>,
    ContractRequestOf<this, Request['body']>,
    this['reply']
  >;
  lastHandler: Handler<ContractRequestOf<this, BodyOr<this, Request['body']>>, this['reply']>;
  // The last member accepts a guard that is typed with `TypedRequest<typeof someContract>`.
  guard:
    | Middleware<RequestOf<this>>
    | Untyped<
        [req: RequestOf<this> & { typedRoute: { headers: never; signal: never } }, res: Response, next: NextFunction]
      >;
  contextArguments: [req: RequestOf<this>, res: Response];
  response: Response;
}

/** The type of `native`. `Slot` is inferred from the method that the result is given to. */
export type NativeFunction = <Slot>(
  handler: NoInfer<Handler<RequestIn<Slot, Request>, unknown> | Untyped<[req: never, res: never, next: NextFunction]>>,
) => Slot & NativeHandler;
