import type { Checked, Join, ParamsOf } from '../infer/pattern';
import type { Method } from '../methods';
import type { MatchOptions } from '../options';
import type { Route, RouteList, RouteOptions, RoutesIn, TypedRoute } from '../public';

/**
 * A function on types. An adapter extends it, and writes `handler` and `guard` in terms of
 * `this['name']`, `this['pattern']` and `this['types']`, which are filled in for each route.
 */
export interface HostTypes {
  name: string;
  pattern: string;
  types: unknown;
  /** What a method takes. */
  handler: unknown;
  /** What a group's `use` lists. */
  guard: unknown;
}

interface Filled<Name, Pattern, Types> {
  name: Name;
  pattern: Pattern;
  types: Types;
}

type ByMethod<Handler> = { [Key in Method]?: Handler };

type Handlers<Host extends HostTypes, Name, Pattern, Types> = ByMethod<
  (Host & Filled<Name, Pattern, Types>)['handler']
>;

export type HostRoute<Host extends HostTypes, Types, Prefix extends string> = <
  Name extends string,
  Pattern extends string,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  handlers?: NoInfer<Handlers<Host, Name, Join<Prefix, Pattern>, Types>>,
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
    options: { use?: readonly NoInfer<(Host & Filled<string, Join<Prefix, Path>, Types>)['guard']>[] },
    build: (scope: HostScope<Host, Types, Join<Prefix, Path>>) => List,
  ): RoutesIn<List>[];
}

export type HostHandle<Host extends HostTypes> = <Name extends string, Pattern extends string, Types>(
  contract: Route<Name, Pattern, Types>,
  handlers: NoInfer<Handlers<Host, Name, Pattern, Types>>,
  options?: RouteOptions,
) => Route<Name, Pattern, Types>;

export type HostParams<Host extends HostTypes> = ParamsOf<Host['pattern'], Host['types']>;

/**
 * Accepts a function without lending it parameter types. The compiler takes no context from
 * overloads that differ in type parameters, so in a union an inline function gets its types from
 * the other member, while middleware that was typed for the plain host still fits.
 */
export interface Untyped<Arguments extends unknown[]> {
  (...given: Arguments): unknown;
  <_Unused>(...given: Arguments): unknown;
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
