import type { TypedRoute } from '@routype/core';
import type { Host, HostQuery, HostTypes, Untyped } from '@routype/core/internal';
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  RouteOptions,
  RouteShorthandOptions,
} from 'fastify';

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

export const FASTIFY: Host = {
  name: 'fastify',
  takes: "a function, or Fastify's route options with a handler, as in { preHandler, handler }",
  accepts: (given) => typeof optionsOf(given).handler === 'function',
  tellsApart: (first, second) => constraintsOf(first) !== constraintsOf(second),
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

interface Generic<Params, Query> {
  Params: Params;
  Querystring: Query;
}

/** The request that a route's handler gets: `TypedRequest<Params<typeof user>, Query<typeof user>>`. */
export interface TypedRequest<Params = unknown, Query = unknown> extends FastifyRequest<Generic<Params, Query>> {
  readonly routeName: string;
  readonly typedRoute: TypedRoute<Params, Query>;
}

/** A handler that was typed for Fastify itself may expect what it likes of the body, the headers and the reply. */
type Handler<Params, Query> =
  | ((this: FastifyInstance, request: TypedRequest<Params, Query>, reply: FastifyReply) => unknown)
  | Untyped<[request: FastifyRequest<Generic<Params, Query> & { Body: never; Headers: never }>, reply: never]>;

interface Options<Params, Query>
  extends RouteShorthandOptions<
    RawServerDefault,
    RawRequestDefaultExpression,
    RawReplyDefaultExpression,
    Generic<Params, Query>
  > {
  handler: Handler<Params, Query>;
}

type Handlers<Params, Query> = Handler<Params, Query> | Options<Params, Query>;

export interface FastifyTypes extends HostTypes {
  handler: Handlers<this['params'], HostQuery<this, unknown>>;
  guard: (
    this: FastifyInstance,
    request: TypedRequest<this['params']>,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ) => unknown;
}

/** A hook in either of Fastify's styles. */
export type Hook = (
  this: FastifyInstance,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown;
