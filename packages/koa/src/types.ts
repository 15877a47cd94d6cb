import type { ContractRoute, TypedRoute } from '@routype/core';
import type {
  AdapterTypes,
  CompareByMembers,
  ContractPartsIn,
  NativeHandler,
  ParamsIn,
  QueryIn,
  QueryOr,
  RequestIn,
  Untyped,
} from '@routype/server';
import type { Context, DefaultContext, DefaultState, Next, ParameterizedContext, Request } from 'koa';

declare module 'koa' {
  interface ExtendableContext {
    /** The name of the typed route that matched. */
    routeName?: string;
    /** The typed route that matched, and its values. It stays for error handlers and loggers. */
    typedRoute?: TypedRoute<unknown, unknown>;
  }
}

interface Matched<Params, Query> {
  params: Params;
  query: Query;
  routeName: string;
  typedRoute: TypedRoute<Params, Query>;
}

type Routed<Params, Query, State> = Matched<Params, Query> & ParameterizedContext<DefaultState & State, DefaultContext>;

/**
 * The context that a route's handler gets. Pass a route, a pattern, or the parameters and the query:
 * `TypedContext<typeof user>`, `TypedContext<'/users/<id:int>'>`, `TypedContext<{ id: number }>`.
 * It is a Koa context too, so ordinary middleware and helpers accept it as it is.
 */
export type TypedContext<Of = unknown, Query = QueryIn<Of, unknown>> = Named<Of, Query> &
  ParameterizedContext<DefaultState, DefaultContext>;

interface Named<Of, Query> {
  readonly '~params'?: CompareByMembers<Of>;
  get params(): ParamsIn<Of>;
  set params(params: Of | ParamsIn<Of>);
  query: Query;
  routeName: string;
  typedRoute: TypedRoute<ParamsIn<Of>, Query> & ContractPartsIn<Of>;
}

// Body parsers declare `request.body` as `any`, which would swallow ours in an intersection. An interface overrides it.
interface RequestWith<Body> extends Request {
  body: Body;
}

interface ContextWith<Body, State> extends ParameterizedContext<unknown, DefaultContext> {
  request: RequestWith<Body>;
  state: DefaultState & State;
}

type Middleware<Typed, Result = unknown> = (ctx: Typed, next: Next) => Result;

/** A list inside a list, such as `[auth, audit]`. */
type NestedList<Typed> = readonly (Earlier<Typed> | NestedList<Typed>)[];

type Handlers<Typed> = Middleware<Typed> | readonly (Middleware<Typed> | NestedList<Typed>)[];

/** As a method it is compared loosely, so that a mistake in the last handler is not blamed on this type. */
type Earlier<Typed> = { method(ctx: Typed, next: Next): unknown }['method'];

/** The body is validated just before the last handler, so only that one sees its type. */
type EndingIn<Last, Typed> = Last | readonly [...(Earlier<Typed> | NestedList<Typed>)[], Last];

// The condition only keeps this alias out of hovers and messages.
type ContextOf<Types extends AdapterTypes> = Types extends unknown
  ? Routed<Types['params'], QueryOr<Types, unknown>, Types['context']>
  : never;

type ValidatedContextOf<Types extends AdapterTypes> = Types['body'] extends [infer Body]
  ? Matched<Types['params'], QueryOr<Types, unknown>> & ContextWith<Body, Types['context']>
  : ContextOf<Types>;

interface WithContractRoute<Params, Query, Headers> {
  typedRoute: ContractRoute<Params, Query, Headers>;
}

type ContractFields<Types extends AdapterTypes> = WithContractRoute<
  Types['params'],
  QueryOr<Types, unknown>,
  Types['headers']
>;

export interface KoaTypes extends AdapterTypes {
  handler: Handlers<ContextOf<this>>;
  contractHandler: EndingIn<
    Middleware<ContractFields<this> & ValidatedContextOf<this>, this['reply']>,
    ContractFields<this> & ContextOf<this>
  >;
  lastHandler: Middleware<ContractFields<this> & ValidatedContextOf<this>, this['reply']>;
  // The last member accepts a guard that is typed with `TypedContext<typeof someContract>`.
  guard:
    | Middleware<ContextOf<this>>
    | Untyped<[ctx: ContextOf<this> & { typedRoute: { headers: never; signal: never } }, next: Next]>;
  contextArguments: [ctx: ContextOf<this>];
  response: never;
}

/** The type of `native`. `Slot` is inferred from the method that the result is given to. */
export type NativeFunction = <Slot>(
  handler: NoInfer<Middleware<RequestIn<Slot, Context>> | Untyped<[ctx: never, next: Next]>>,
) => Slot & NativeHandler;
