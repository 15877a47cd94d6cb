import type { ParserOptions } from '@routype/core';
import type { CustomTypes, CustomValues, Empty } from '@routype/core/internal';
import {
  createFunctions,
  type GroupFunctionFor,
  type HandleFunctionFor,
  type HandlerFor,
  type HandlersFor,
  type RouteFunctionFor,
  type ScopeFor,
  type WithMethods,
} from '@routype/server';
import { FASTIFY } from './adapter';
import type { FastifyTypes, NativeFunction } from './types';

export type {
  ContractRoute,
  CustomType,
  Issue,
  MatchResult,
  Params,
  Query,
  Route,
  RouteList,
  TypedRoute,
} from '@routype/core';
export { HrefError, PatternError, RouteConflictError } from '@routype/core';
export type { Mismatch, ObserveSummary } from '@routype/server';
export { observe } from './observe';
export { type TypedRouter, typedRouter, typedRouterPlugin } from './plugin';
export type { TypedRequest, TypedRouterOptions } from './types';

// These are declared here, and not re-exported, so that a user's declaration files name only this package.

/** The type of `route`. */
export interface RouteFunction<Types = unknown, Prefix extends string = ''>
  extends RouteFunctionFor<FastifyTypes, Types, Prefix> {}
/** The type of `group`. */
export interface GroupFunction<Types = unknown, Prefix extends string = ''>
  extends GroupFunctionFor<FastifyTypes, Types, Prefix> {}
/** The type of `handle`. */
export interface HandleFunction extends HandleFunctionFor<FastifyTypes> {}
/** What a group's callback gets, for routes in another file: `({ handle }: Scope<{ user: User }>) => [...]`. */
export interface Scope<Context = unknown, Prefix extends string = '/', Types = unknown>
  extends ScopeFor<FastifyTypes, Types, Prefix, Context> {}
/**
 * The handler of one method of a contract, for a file of its own. `Context` has the fields that it needs from its group.
 * @example export const save: Handler<typeof book, 'PUT', { user: User }> = async (request) => ({ status: 204 });
 */
export type Handler<Of extends WithMethods, Method extends keyof Of['methods'], Context = unknown> = HandlerFor<
  FastifyTypes,
  Of,
  Method,
  Context
>;
/**
 * The handlers of every method of a contract, as `handle` takes them.
 * @example export const handlers: Handlers<typeof book> = { GET: show, PUT: [audit, save] };
 */
export type Handlers<Of extends WithMethods, Context = unknown> = HandlersFor<FastifyTypes, Of, Context>;
/** `route` and `group`, as `createParser` returns them. */
export interface Parser<Types = unknown, Prefix extends string = ''> {
  route: RouteFunction<Types, Prefix>;
  group: GroupFunction<Types, Prefix>;
}

const functions = createFunctions(FASTIFY);

/**
 * Defines a route with Fastify handlers.
 * @example route('user', '/users/<id:int>', { GET: showUser })
 */
export const route: RouteFunction = functions.route;
/**
 * Puts routes under a prefix, behind the guards in `use`, and with the fields that `context` returns.
 * @example group('/admin', { use: [requireLogin] }, ({ route }) => [route('stats', '/stats', { GET: showStats })])
 */
export const group: GroupFunction = functions.group;
/**
 * Binds Fastify handlers to a contract, or to a route that has none.
 * @example handle(book, { GET: ({ params }) => ({ status: 200, body: books.get(params.id) }) })
 */
export const handle: HandleFunction = functions.handle;
/**
 * Lets a contract's handler respond in Fastify's own way. What it sends is validated and stripped.
 * @example handle(book, { GET: native(bookController.show) })
 */
export const native: NativeFunction = functions.native;
/**
 * Returns a `route` and a `group` for Fastify that know custom parameter types.
 * @example const { route } = createParser({ types: { hex: /[0-9a-f]+/ } });
 */
export const createParser: <Types extends CustomTypes = Empty>(
  options?: ParserOptions<Types>,
) => Parser<CustomValues<Types>> = functions.createParser;
