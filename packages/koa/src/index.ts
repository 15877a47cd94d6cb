import type { ParserOptions } from '@routype/core';
import type * as seam from '@routype/server';
import { functionsFor } from '@routype/server';
import { KOA, type KoaTypes } from './host';

export type { CustomType, Issue, MatchResult, Params, Query, Route, RouteList, TypedRoute } from '@routype/core';
export { HrefError, PatternError, RouteConflictError } from '@routype/core';
export type { TypedContext } from './host';
export { allowedMethods, type TypedRouter, type TypedRouterOptions, typedRouter } from './router';

// Core makes these. They are declared here so that a user's declaration files name only this package.

/** The type of `route`. */
export interface RouteFunction<Types = unknown, Prefix extends string = ''>
  extends seam.HostRoute<KoaTypes, Types, Prefix> {}
/** The type of `group`. */
export interface GroupFunction<Types = unknown, Prefix extends string = ''>
  extends seam.HostGroup<KoaTypes, Types, Prefix> {}
/** The type of `handle`. */
export interface HandleFunction extends seam.HostHandle<KoaTypes> {}
/** What a group's callback gets, for routes in another file: `({ handle }: Scope<{ user: User }>) => [...]`. */
export interface Scope<Context = unknown, Prefix extends string = '/', Types = unknown>
  extends seam.HostScope<KoaTypes, Types, Prefix, Context> {}
/** `route` and `group`, as `createParser` gives them. */
export interface Parser<Types = unknown, Prefix extends string = ''> {
  route: RouteFunction<Types, Prefix>;
  group: GroupFunction<Types, Prefix>;
}

const made = functionsFor(KOA);

/** Defines a route with Koa handlers: `route('user', '/users/<id:int>', { GET: handler })`. */
export const route: RouteFunction = made.route;
/** Puts routes under a prefix, behind the guards in `use`, and with the fields that `context` gives. */
export const group: GroupFunction = made.group;
/** Binds Koa handlers to a contract, or to a route that has none. */
export const handle: HandleFunction = made.handle;
/** Gives a `route` and a `group` for Koa that know more types, or read `*` as `**`. */
export const createParser: <Types extends seam.CustomTypes = seam.Empty>(
  options?: ParserOptions<Types>,
) => Parser<seam.CustomValues<Types>> = made.createParser;
