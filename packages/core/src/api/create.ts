import { contractBy } from '../contract/define';
import type { Empty } from '../infer/pattern';
import type { MatchOptions } from '../route/options';
import { resolveSettings } from './arguments';
import { groupAt, parserFor, routeAt, TOP } from './parser';
import { buildRouter } from './router';
import type {
  ContractFunction,
  ContractParser,
  CustomTypes,
  CustomValues,
  GroupFunction,
  ParserOptions,
  RouteFunction,
  RouteList,
  Router,
  RoutesIn,
} from './types';

// Here the loosely typed objects meet the types that are inferred from patterns, hence the casts.

/** Returns a `route`, a `group` and a `contract` that know more types, or read `*` as `**`. Nothing is global. */
export function createParser<Types extends CustomTypes = Empty>(
  options?: ParserOptions<Types>,
): ContractParser<CustomValues<Types>> {
  return parserFor(undefined, options) as never;
}

/** Defines a route: `route('user', '/users/<id:int>')`. A browser can import one with no handlers, for its links. */
export const route: RouteFunction = /* @__PURE__ */ routeAt(TOP) as never;

/** Defines a route with the bodies and responses of its methods, for a server to `handle` and a client to call. */
export const contract: ContractFunction = /* @__PURE__ */ contractBy(/* @__PURE__ */ routeAt(TOP)) as never;

/** Puts routes under a prefix: `group('/orgs/<org>', ({ route }) => [...])`. */
export const group: GroupFunction = /* @__PURE__ */ groupAt(TOP) as never;

/** Builds a router. The most specific route wins, whatever the order. Throws `RouteConflictError`. */
export function createRouter<const List extends RouteList>(
  routes: List,
  options?: MatchOptions,
): Router<RoutesIn<List>> {
  return buildRouter(routes, resolveSettings(options))[0] as never;
}
