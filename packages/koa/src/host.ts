import type { TypedRoute } from '@routype/core';
import {
  type Framework,
  type HostQuery,
  type HostTypes,
  middlewareHost,
  type ParamsIn,
  type QueryIn,
} from '@routype/server';
import type { DefaultContext, DefaultState, Next, ParameterizedContext, Request } from 'koa';
import { contextGuard } from './replies';

export const KOA: Framework = middlewareHost('koa', contextGuard);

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
 * The context that a route's handler gets. Give it a route, a pattern, or the parameters and the query:
 * `TypedContext<typeof user>`, `TypedContext<'/users/<id:int>'>`, `TypedContext<{ id: number }>`.
 * It is a Koa context too, so ordinary middleware and helpers take it as it is.
 */
export type TypedContext<Of = unknown, Query = QueryIn<Of, unknown>> = Routed<ParamsIn<Of>, Query, unknown>;

// Body parsers declare `request.body` as `any`, which would swallow ours in an intersection. An interface overrides it.
interface RequestWith<Body> extends Request {
  body: Body;
}

interface ContextWith<Body, State> extends ParameterizedContext<unknown, DefaultContext> {
  request: RequestWith<Body>;
  state: DefaultState & State;
}

type Middleware<Typed, Result = unknown> = (ctx: Typed, next: Next) => Result;

type Handlers<Typed> = Middleware<Typed> | readonly Middleware<Typed>[];

/** As a method it is compared loosely, so that a mistake in the last handler is not blamed on this type. */
type Earlier<Typed> = { method(ctx: Typed, next: Next): unknown }['method'];

/** The body is checked just before the last handler, so only that one sees its type. */
type EndingIn<Last, Typed> = Last | readonly [...Earlier<Typed>[], Last];

// The condition only keeps this alias out of hovers and messages.
type ContextOf<Framework extends HostTypes> = Framework extends unknown
  ? Routed<Framework['params'], HostQuery<Framework, unknown>, Framework['context']>
  : never;

type CheckedContextOf<Framework extends HostTypes> = Framework['body'] extends [infer Body]
  ? Matched<Framework['params'], HostQuery<Framework, unknown>> & ContextWith<Body, Framework['context']>
  : ContextOf<Framework>;

export interface KoaTypes extends HostTypes {
  handler: Handlers<ContextOf<this>>;
  contractHandler: EndingIn<Middleware<CheckedContextOf<this>, this['reply']>, ContextOf<this>>;
  guard: Middleware<ContextOf<this>>;
  contextArguments: [ctx: ContextOf<this>];
  response: never;
}
