import type { TypedRoute } from '@routype/core';
import { type Host, type HostQuery, type HostTypes, middlewareHost } from '@routype/core/internal';
import type { DefaultContext, DefaultState, Next, ParameterizedContext } from 'koa';

export const KOA: Host = middlewareHost('koa');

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

/**
 * The context that a route's handler gets: `TypedContext<Params<typeof user>, Query<typeof user>>`.
 * It is a Koa context too, so ordinary middleware and helpers take it as it is.
 */
export type TypedContext<Params = unknown, Query = unknown> = Matched<Params, Query> &
  ParameterizedContext<DefaultState, DefaultContext>;

type Middleware<Params, Query> = (ctx: TypedContext<Params, Query>, next: Next) => unknown;

type Handlers<Params, Query> = Middleware<Params, Query> | readonly Middleware<Params, Query>[];

export interface KoaTypes extends HostTypes {
  handler: Handlers<this['params'], HostQuery<this, unknown>>;
  guard: Middleware<this['params'], unknown>;
}
