import type { TypedRoute } from '@routype/core';
import type { Framework, HostBody, HostQuery, HostTypes, ParamsIn, QueryIn, Untyped } from '@routype/server';
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  RouteOptions,
  RouteShorthandOptions,
} from 'fastify';
import type { Hook } from './instance';
import { contextGuard } from './replies';

/** A method takes a handler, or Fastify's route options. */
export const optionsOf = (given: unknown): Partial<RouteOptions> =>
  (typeof given === 'function' ? { handler: given } : (given ?? {})) as Partial<RouteOptions>;

/** A method's `constraints` as text to compare, or `''`. */
export function constraintsOf(given: unknown): string {
  const entries = Object.entries(optionsOf(given).constraints ?? {}).sort();
  return entries.length > 0
    ? JSON.stringify(entries, (_key, value) => (value instanceof RegExp ? `${value}` : value))
    : '';
}

export const FASTIFY: Framework = {
  name: 'fastify',
  takes: "a function, or Fastify's route options with a handler, as in { preHandler, handler }",
  accepts: (given) => typeof optionsOf(given).handler === 'function',
  guardFor: contextGuard,
  differByConstraints: (first, second) => constraintsOf(first) !== constraintsOf(second),
};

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

interface RoutedRequest<Params, Query, Body = unknown> extends FastifyRequest<Generic<Params, Query, Body>> {
  readonly routeName: string;
  readonly typedRoute: TypedRoute<Params, Query>;
}

/**
 * The request that a route's handler gets. Give it a route, a pattern, or the parameters and the query:
 * `TypedRequest<typeof user>`, `TypedRequest<'/users/<id:int>'>`, `TypedRequest<{ id: number }>`.
 */
export type TypedRequest<Of = unknown, Query = QueryIn<Of, unknown>, Body = unknown> = RoutedRequest<
  ParamsIn<Of>,
  Query,
  Body
>;

type Handler<Typed, Result = unknown> = (this: FastifyInstance, request: Typed, reply: FastifyReply) => Result;

/** A handler with an annotation may expect what it likes of the body, the headers and the reply. */
type PlainHandler<Params, Query, Context> =
  | Handler<RoutedRequest<Params, Query> & Context>
  | Untyped<[request: RoutedRequest<Params, Query, never> & Context, reply: never]>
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

type QueryOf<Framework extends HostTypes> = HostQuery<Framework, unknown>;

export interface FastifyTypes extends HostTypes {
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
    Handler<RoutedRequest<this['params'], QueryOf<this>, HostBody<this, unknown>> & this['context'], this['reply']>
  >;
  guard: Hook<RoutedRequest<this['params'], unknown> & this['context']>;
  contextArguments: [request: RoutedRequest<this['params'], unknown> & this['context'], reply: FastifyReply];
  response: FastifyReply;
}
