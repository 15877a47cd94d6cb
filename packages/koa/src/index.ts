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
import { KOA } from './adapter';
import type { KoaTypes, NativeFunction } from './types';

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
export { allowedMethods, type TypedRouter, type TypedRouterOptions, typedRouter } from './router';
export type { TypedContext } from './types';

// These are declared here, and not re-exported, so that a user's declaration files name only this package.

/** The type of `route`. */
export interface RouteFunction<Types = unknown, Prefix extends string = ''>
  extends RouteFunctionFor<KoaTypes, Types, Prefix> {}
/** The type of `group`. */
export interface GroupFunction<Types = unknown, Prefix extends string = ''>
  extends GroupFunctionFor<KoaTypes, Types, Prefix> {}
/** The type of `handle`. */
export interface HandleFunction extends HandleFunctionFor<KoaTypes> {}
/** What a group's callback gets, for routes in another file: `({ handle }: Scope<{ user: User }>) => [...]`. */
export interface Scope<Context = unknown, Prefix extends string = '/', Types = unknown>
  extends ScopeFor<KoaTypes, Types, Prefix, Context> {}
/**
 * The handler of one method of a contract, for a file of its own. `Context` has the fields that it needs from its group.
 * @example export const save: Handler<typeof book, 'PUT', { user: User }> = async (request) => ({ status: 204 });
 */
export type Handler<Of extends WithMethods, Method extends keyof Of['methods'], Context = unknown> = HandlerFor<
  KoaTypes,
  Of,
  Method,
  Context
>;
/**
 * The handlers of every method of a contract, as `handle` takes them.
 * @example export const handlers: Handlers<typeof book> = { GET: show, PUT: [audit, save] };
 */
export type Handlers<Of extends WithMethods, Context = unknown> = HandlersFor<KoaTypes, Of, Context>;
/** `route` and `group`, as `createParser` returns them. */
export interface Parser<Types = unknown, Prefix extends string = ''> {
  route: RouteFunction<Types, Prefix>;
  group: GroupFunction<Types, Prefix>;
}

const functions = createFunctions(KOA);

/**
 * Defines a route with Koa handlers.
 * @example route('user', '/users/<id:int>', { GET: showUser })
 */
export const route: RouteFunction = functions.route;
/**
 * Puts routes under a prefix, behind the guards in `use`, and with the fields that `context` returns.
 * @example group('/admin', { use: [requireLogin] }, ({ route }) => [route('stats', '/stats', { GET: showStats })])
 */
export const group: GroupFunction = functions.group;
/**
 * Binds Koa handlers to a contract, or to a route that has none.
 * @example handle(book, { GET: ({ params }) => ({ status: 200, body: books.get(params.id) }) })
 */
export const handle: HandleFunction = functions.handle;
/**
 * Lets a contract's handler respond in Koa's own way. What it sends is validated and stripped.
 * @example handle(book, { GET: native(bookController.show) })
 */
export const native: NativeFunction = functions.native;
/**
 * Returns a `route` and a `group` for Koa that know custom parameter types.
 * @example const { route } = createParser({ types: { hex: /[0-9a-f]+/ } });
 */
export const createParser: <Types extends CustomTypes = Empty>(
  options?: ParserOptions<Types>,
) => Parser<CustomValues<Types>> = functions.createParser;
