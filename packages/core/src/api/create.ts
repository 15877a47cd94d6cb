import type { Empty } from '../infer/pattern';
import type { MatchOptions } from '../route/options';
import { resolveSettings } from './arguments';
import { contractAt, groupAt, parserFor, routeAt, TOP } from './parser';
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
  SharedContractFunction,
} from './types';
import { warnOfUnreachableRoutes } from './unreachable';

// Here the loosely typed objects meet the types that are inferred from patterns, hence the casts.

/**
 * Returns a `route`, a `group` and a `contract` that know custom parameter types. Nothing is global.
 * @example const { route } = createParser({ types: { hex: /[0-9a-f]+/ } });
 */
export function createParser<Types extends CustomTypes = Empty>(
  options?: ParserOptions<Types>,
): ContractParser<CustomValues<Types>> {
  return parserFor(undefined, options) as never;
}

/**
 * Defines a route. A browser can import one with no handlers, for its links.
 * @example route('user', '/users/<id:int>').href({ id: 7 })
 */
export const route: RouteFunction = /* @__PURE__ */ routeAt(TOP) as never;

/**
 * Defines a route with the requests and responses of its methods, for a server to `handle` and a client to call.
 * @example contract('book', '/books/<id:int>', { GET: { responses: { 200: Book, 404: null } } })
 */
// Written out: behind an interface or a generic alias, a user's wrapper around `contract` is too complex to compile.
export const contract: ContractFunction & Pick<SharedContractFunction<unknown>, 'with'> = /* @__PURE__ */ contractAt(
  TOP,
) as never;

/**
 * Puts routes under a prefix.
 * @example group('/orgs/<org>', ({ route }) => [route('repos', '/repos')])
 */
export const group: GroupFunction = /* @__PURE__ */ groupAt(TOP) as never;

/**
 * Builds a router with no framework. The most specific route wins, whatever the order. Throws `RouteConflictError`.
 * @example createRouter([user]).match('GET', '/users/7')
 */
export function createRouter<const List extends RouteList>(
  routes: List,
  options?: MatchOptions,
): Router<RoutesIn<List>> {
  const [router, { settings }] = buildRouter(routes, resolveSettings(options));
  warnOfUnreachableRoutes(router.routes, settings);
  return router as never;
}
