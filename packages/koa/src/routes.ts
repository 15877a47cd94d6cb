import type { ParserOptions } from '@routype/core';
import {
  type CustomTypes,
  type CustomValues,
  type Empty,
  type HostGroup,
  type HostHandle,
  type HostRoute,
  handleFor,
  type NoTypes,
  parserFor,
} from '@routype/core/internal';
import { KOA, type KoaTypes } from './host';

/** The type of `route`. */
export interface RouteFunction<Types = NoTypes, Prefix extends string = ''>
  extends HostRoute<KoaTypes, Types, Prefix> {}

/** The type of `group`. */
export interface GroupFunction<Types = NoTypes, Prefix extends string = ''>
  extends HostGroup<KoaTypes, Types, Prefix> {}

/** `route` and `group`, as `createParser` and a group's callback give them. */
export interface Parser<Types = NoTypes, Prefix extends string = ''> {
  route: RouteFunction<Types, Prefix>;
  group: GroupFunction<Types, Prefix>;
}

/** Gives a `route` and a `group` for Koa that know more types, or read `*` as `**`. */
export function createParser<Types extends CustomTypes = Empty>(
  options?: ParserOptions<Types>,
): Parser<CustomValues<Types>> {
  return parserFor(KOA, options) as never;
}

const parser: Parser = createParser();

/** Defines a route with Koa handlers: `route('user', '/users/<id:int>', { GET: handler })`. */
export const route: RouteFunction = parser.route;

/** Puts routes under a prefix, and behind the guards in `use`. */
export const group: GroupFunction = parser.group;

/** Binds Koa handlers to a contract: a route of core's that has none. */
export const handle: HostHandle<KoaTypes> = handleFor(KOA) as never;
