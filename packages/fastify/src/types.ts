import type { ContractRoute, Issue, TypedRoute } from '@routype/core';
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
  RouterOptions,
  Untyped,
} from '@routype/server';
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  RouteShorthandOptions,
} from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Set on the routes that routype adds for its own use, for an `onRoute` hook to skip. */
    routypeHidden?: boolean;
  }

  interface FastifyRequest {
    /** The name of the typed route that matched. */
    readonly routeName?: string;
    /** The typed route that matched, and its values. It is there from the first hook on. */
    readonly typedRoute?: TypedRoute<unknown, unknown>;
  }
}

interface Generic<Params, Query, Body = unknown> {
  Params: Params;
  Querystring: Query;
  Body: Body;
}

type ParamsOfFastify<Params> = FastifyRequest<Generic<Params, unknown>>['params'];

/**
 * The request that a route's handler gets. Pass a route, a pattern, or the parameters and the query.
 * @example const show = (request: TypedRequest<typeof user>) => request.params.id;
 */
// An interface with these parameter names, so that apps can augment it.
export interface TypedRequest<Params = unknown, Query = QueryIn<Params, unknown>, Body = unknown>
  extends FastifyRequest<Generic<ParamsIn<Params>, Query, Body>> {
  readonly '~params'?: CompareByMembers<Params>;
  get params(): ParamsOfFastify<ParamsIn<Params>>;
  set params(params: Params | ParamsOfFastify<ParamsIn<Params>>);
  readonly routeName: string;
  readonly typedRoute: TypedRoute<ParamsIn<Params>, Query> & ContractPartsIn<Params>;
}

/** Whatever an app has added to `TypedRequest`. */
interface Augmented extends Omit<TypedRequest, keyof FastifyRequest | '~params'> {}

interface RoutedRequest<Params, Query, Body = unknown> extends FastifyRequest<Generic<Params, Query, Body>>, Augmented {
  readonly routeName: string;
  readonly typedRoute: TypedRoute<Params, Query>;
}

interface ContractRequest<Params, Query, Body, Headers> extends RoutedRequest<Params, Query, Body> {
  readonly typedRoute: ContractRoute<Params, Query, Headers>;
}

/** A hook in either of Fastify's styles. */
export type Hook<Request = FastifyRequest> = (
  this: FastifyInstance,
  request: Request,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown;

type Handler<Typed, Result = unknown> = (this: FastifyInstance, request: Typed, reply: FastifyReply) => Result;

/** A handler with an annotation may expect what it likes of the body, the headers and the reply. */
type PlainHandler<Params, Query, Context> =
  | Handler<RoutedRequest<Params, Query> & Context>
  | Untyped<[request: RoutedRequest<Params, Query, never> & Context & { body: never }, reply: never]>
  | Untyped<[request: FastifyRequest<Generic<Params, Query, never> & { Headers: never }>, reply: never]>;

interface Options<Params, Query, Last>
  extends RouteShorthandOptions<
    RawServerDefault,
    RawRequestDefaultExpression,
    RawReplyDefaultExpression,
    Generic<Params, Query>
  > {
  handler: Last;
}

type Hooked = 'onRequest' | 'preValidation' | 'preHandler';

/** In a group with a `context`, the route's own hooks see its fields too. */
type OptionsIn<Params, Query, Last, Context> = Omit<Options<Params, Query, Last>, Hooked> & {
  [Name in Hooked]?: Hook<RoutedRequest<Params, Query> & Context> | Hook<RoutedRequest<Params, Query> & Context>[];
};

type Handlers<Params, Query, Context, Last> =
  Last | (unknown extends Context ? Options<Params, Query, Last> : OptionsIn<Params, Query, Last, Context>);

type QueryOf<Types extends AdapterTypes> = QueryOr<Types, unknown>;

export interface FastifyTypes extends AdapterTypes {
  handler: Handlers<
    this['params'],
    QueryOf<this>,
    this['context'],
    PlainHandler<this['params'], QueryOf<this>, this['context']>
  >;
  contractHandler: Handlers<
    this['params'],
    QueryOf<this>,
    this['context'],
    Handler<
      ContractRequest<this['params'], QueryOf<this>, BodyOr<this, unknown>, this['headers']> & this['context'],
      this['reply']
    >
  >;
  lastHandler: Handler<
    ContractRequest<this['params'], QueryOf<this>, BodyOr<this, unknown>, this['headers']> & this['context'],
    this['reply']
  >;
  // The last member accepts a guard that is typed with `TypedRequest<typeof someContract>`.
  guard:
    | Hook<RoutedRequest<this['params'], unknown> & this['context']>
    | Untyped<
        [
          request: ContractRequest<this['params'], unknown, unknown, never> & this['context'],
          reply: FastifyReply,
          done: HookHandlerDoneFunction,
        ]
      >;
  contextArguments: [request: RoutedRequest<this['params'], unknown> & this['context'], reply: FastifyReply];
  response: FastifyReply;
}

/** The type of `native`. `Slot` is inferred from the method that the result is given to. */
export type NativeFunction = <Slot>(
  handler: NoInfer<Handler<RequestIn<Slot, FastifyRequest>> | Untyped<[request: never, reply: never]>>,
) => Slot & NativeHandler;

/** What `typedRouter` accepts after the routes. `trailingSlash` and `caseSensitive` default to the instance's settings. */
export interface TypedRouterOptions<In = Issue['in']> extends RouterOptions<FastifyRequest, Handler<FastifyRequest>> {
  /** Responds in place of the 400, 413, 414 or 415, with the status already set. */
  badRequest?(this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, issues: Issue<In>[]): unknown;
}
