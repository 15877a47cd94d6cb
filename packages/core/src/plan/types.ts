import type { Route, RouteList, RouteOptions, RoutesIn, TypedRoute } from '../api/types';
import type { Checked, DeclaredQuery, Join, ParamsOf } from '../infer/pattern';
import type { Method } from '../route/methods';
import type { MatchOptions } from '../route/options';

/**
 * A function on types. An adapter extends it, and writes `handler` and `guard` in terms of
 * `this['params']` and `this['query']`, which are filled in for each route.
 */
export interface HostTypes {
  params: unknown;
  /** `undefined` if the route declares no query. */
  query: unknown;
  /** What a method takes. */
  handler: unknown;
  /** What a group's `use` lists. */
  guard: unknown;
}

/** The declared query, or else the host's own. */
export type HostQuery<Host extends HostTypes, Own> = Host['query'] extends undefined ? Own : Host['query'];

// These two are interfaces that know nothing of the pattern, so that routes with the same values
// share one instance.
interface Filled<Params, Query> {
  params: Params;
  query: Query;
}

interface ByMethod<Handler> extends Partial<Record<Method, Handler>> {}

type Handlers<Host extends HostTypes, Pattern extends string, Types> = (Host &
  Filled<ParamsOf<Pattern, Types>, DeclaredQuery<Pattern, Types>>)['handler'];

type Guard<Host extends HostTypes, Pattern extends string, Types> = (Host &
  Filled<ParamsOf<Pattern, Types>, undefined>)['guard'];

export type HostRoute<Host extends HostTypes, Types, Prefix extends string> = <
  Name extends string,
  Pattern extends string,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  handlers?: NoInfer<ByMethod<Handlers<Host, Join<Prefix, Pattern>, Types>>>,
  options?: RouteOptions,
) => Route<Name, Join<Prefix, Pattern>, Types>;

interface HostScope<Host extends HostTypes, Types, Prefix extends string> {
  route: HostRoute<Host, Types, Prefix>;
  group: HostGroup<Host, Types, Prefix>;
}

export interface HostGroup<Host extends HostTypes, Types, Prefix extends string> {
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    build: (scope: HostScope<Host, Types, Join<Prefix, Path>>) => List,
  ): RoutesIn<List>[];
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    options: { use?: readonly NoInfer<Guard<Host, Join<Prefix, Path>, Types>>[] },
    build: (scope: HostScope<Host, Types, Join<Prefix, Path>>) => List,
  ): RoutesIn<List>[];
}

export type HostHandle<Host extends HostTypes> = <Name extends string, Pattern extends string, Types>(
  contract: Route<Name, Pattern, Types>,
  handlers: NoInfer<ByMethod<Handlers<Host, Pattern, Types>>>,
  options?: RouteOptions,
) => Route<Name, Pattern, Types>;

/**
 * Accepts a function without lending it parameter types. The compiler takes no context from
 * overloads that differ in type parameters, so in a union an inline function gets its types from
 * the other member, while middleware that was typed for the plain host still fits.
 */
export interface Untyped<Arguments extends unknown[]> {
  (...given: Arguments): unknown;
  // Generic middleware such as `cors()` infers from the last overload, and must not be narrowed by it.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` leaves that inference open
  <_Unused>(...given: any[]): unknown;
}

/** The options that every adapter takes. */
export interface HostOptions<Request, Fallback, BadRequestFallback> extends MatchOptions {
  /** Answers when no route has the path. By default the request goes on to the host. */
  notFound?: Fallback;
  /** Answers in place of the 405, with the status and `Allow` already set. `'next'` goes on to the host. */
  methodNotAllowed?: Fallback | 'next';
  /** Answers in place of the 400 or 414, with the status already set. The issues are its last argument. */
  badRequest?: BadRequestFallback;
  /** Called once a route is found, before its guards. For tracing and metrics. */
  onMatch?: (typedRoute: TypedRoute, request: Request) => void;
}

export type { CustomTypes, CustomValues, RoutesIn } from '../api/types';
export type { Empty } from '../infer/pattern';
