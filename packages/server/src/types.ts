import type {
  Checked,
  DeclaredQuery,
  Join,
  MatchOptions,
  Method,
  OutputOf,
  ParamsOf,
  QueryOf,
  ReplyOf,
  Route,
  RouteList,
  RouteOptions,
  RoutesIn,
  TypedRoute,
} from '@routype/core/internal';

/**
 * A function on types. The fields from `params` to `reply` are filled in for each route. An adapter extends it, and
 * writes the other fields in terms of those, as in `this['params']`.
 */
export interface HostTypes {
  params: unknown;
  /** `undefined` if the route declares no query. */
  query: unknown;
  /** The fields that its groups' `context` functions give. */
  context: unknown;
  /** For a contract: `[output]` of the body's schema, or `undefined` if there is none. */
  body: unknown;
  /** For a contract: what the handler returns. */
  reply: unknown;
  /** What a method takes. */
  handler: unknown;
  /** What a method of a contract takes. */
  contractHandler: unknown;
  /** What a group's `use` lists. */
  guard: unknown;
  /** What a group's `context` is called with. */
  contextArguments: unknown[];
  /** What a `context` may return when it has answered, as in `return res.sendStatus(401)`. */
  response: unknown;
}

/** The declared query, or else the host's own. */
export type HostQuery<Framework extends HostTypes, Own> = Framework['query'] extends undefined
  ? Own
  : Framework['query'];

/** The declared body, or else the host's own. */
export type HostBody<Framework extends HostTypes, Own> = Framework['body'] extends [infer Body] ? Body : Own;

interface Matching<Params, Query> {
  captures: unknown;
  match(target: string): { params: Params; query: Query } | null;
}

/**
 * For `TypedRequest`, which takes a route, a pattern or the parameters themselves. The tests that lead to `never` make
 * `ParamsIn<T>` assignable to `T` in a generic helper.
 */
export type ParamsIn<Of> =
  Of extends Matching<infer Params, unknown>
    ? unknown extends Params
      ? never
      : Params
    : Of extends `${'/' | '{'}${infer Rest}`
      ? string extends Rest
        ? never
        : ParamsOf<Of>
      : Of;

/** The query that a route or a pattern declares, or else `Own`. */
export type QueryIn<Of, Own> = 0 extends 1 & Of
  ? Own
  : Of extends Matching<unknown, infer Query> & { pattern: `${string}?<${string}` }
    ? Query
    : Of extends `${string}?<${string}`
      ? QueryOf<Of>
      : Own;

// These are interfaces that know nothing of the pattern, so that routes with the same values share one instance.
interface Filled<Params, Query, Context> {
  params: Params;
  query: Query;
  context: Context;
}

interface Declared<Params, Query, Context, Body, Reply> extends Filled<Params, Query, Context> {
  body: Body;
  reply: Reply;
}

interface ByMethod<Handler> extends Partial<Record<Method, Handler>> {}

type Handlers<Framework extends HostTypes, Pattern extends string, Types, Context> = (Framework &
  Filled<ParamsOf<Pattern, Types>, DeclaredQuery<Pattern, Types>, Context>)['handler'];

type InGroup<Framework extends HostTypes, Pattern extends string, Types, Context> = Framework &
  Filled<ParamsOf<Pattern, Types>, undefined, Context>;

type Awaitable<Value> = Value | Promise<Value>;

type ContractHandlers<Framework extends HostTypes, Params, Query, Context, Methods> = {
  [Key in keyof Methods]: (Framework &
    Declared<
      Params,
      Query,
      Context,
      Methods[Key] extends { body: infer Schema } ? [OutputOf<Schema>] : undefined,
      Methods[Key] extends { responses: infer Responses } ? Awaitable<ReplyOf<Responses>> : unknown
    >)['contractHandler'];
} & {}; // The `& {}` keeps this alias, and all of the contract, out of messages.

export type HostRoute<Framework extends HostTypes, Types, Prefix extends string, Context = unknown> = <
  Name extends string,
  Pattern extends string,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  handlers?: NoInfer<ByMethod<Handlers<Framework, Join<Prefix, Pattern>, Types, Context>>>,
  options?: RouteOptions,
) => Route<Name, NoInfer<Join<Prefix, Pattern>>, Types>;

export interface HostScope<Framework extends HostTypes, Types, Prefix extends string, Context> {
  route: HostRoute<Framework, Types, Prefix, Context>;
  group: HostGroup<Framework, Types, Prefix, Context>;
  handle: HostHandle<Framework, Context>;
}

/** The fields in what a `context` returns, without the ways in which it refuses. */
type Fields<Returned, Response> = unknown extends Returned
  ? Returned
  : Returned extends Response | undefined | null | ReturnType<() => void>
    ? never
    : Returned extends Promise<infer Value>
      ? Fields<Value, Response>
      : Returned;

export interface HostGroup<Framework extends HostTypes, Types, Prefix extends string, Context = unknown> {
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    build: (scope: HostScope<Framework, Types, Join<Prefix, Path>, Context>) => List,
  ): RoutesIn<List>[];
  <Path extends string, const List extends RouteList, Added = unknown>(
    prefix: Checked<Prefix, Path, Types>,
    options: {
      /** Guards. They run before each of the group's routes. */
      use?: readonly NoInfer<InGroup<Framework, Join<Prefix, Path>, Types, Context>['guard']>[];
      /** Runs after `use`, and gives fields for all that is in the group. To refuse, it throws, or answers and returns nothing. */
      context?: (...given: InGroup<Framework, Join<Prefix, Path>, Types, Context>['contextArguments']) => Added;
    },
    build: (
      scope: HostScope<Framework, Types, Join<Prefix, Path>, Context & Fields<Added, Framework['response']>>,
    ) => List,
  ): RoutesIn<List>[];
}

export type HostHandle<Framework extends HostTypes, Context = unknown> = <
  Name extends string,
  Pattern extends string,
  Types,
  Methods = unknown,
>(
  contract: Route<Name, Pattern, Types, unknown, Methods>,
  handlers: NoInfer<
    unknown extends Methods
      ? ByMethod<Handlers<Framework, Pattern, Types, Context>>
      : ContractHandlers<Framework, ParamsOf<Pattern, Types>, DeclaredQuery<Pattern, Types>, Context, Methods>
  >,
  options?: RouteOptions,
) => Route<NoInfer<Name>, NoInfer<Pattern>, NoInfer<Types>, unknown, NoInfer<Methods>>;

/**
 * Accepts a function without lending it parameter types. The compiler takes no context from
 * overloads that differ in type parameters, so in a union an inline function gets its types from
 * the other member, while middleware that was typed for the plain host still fits.
 */
export interface Untyped<Arguments extends unknown[], Result = unknown> {
  (...given: Arguments): Result;
  // Generic middleware such as `cors()` infers from the last overload, and must not be narrowed by it.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` leaves that inference open
  <_Unused>(...given: any[]): Result;
}

/** The options that every adapter takes. */
export interface HostOptions<Request, Fallback, BadRequestFallback> extends MatchOptions {
  /** Answers when no route has the path. By default the request goes on to the host. */
  notFound?: Fallback;
  /** Answers in place of the 405, with the status and `Allow` already set. `'next'` goes on to the host. */
  methodNotAllowed?: Fallback | 'next';
  /** Answers in place of the 400, 413, 414 or 415, with the status already set. The issues are its last argument. */
  badRequest?: BadRequestFallback;
  /** Called once a route is found, before its guards. For tracing and metrics. */
  onMatch?: (typedRoute: TypedRoute, request: Request) => void;
  /** The most bytes that are read for a contract's body. Default: 1 MiB, or Fastify's own. */
  bodyLimit?: number;
  /** `false` sends what a contract's handler returns unchecked, with any fields that its schema would strip. */
  validateResponses?: boolean;
}

export type { CustomTypes, CustomValues, Empty, RoutesIn } from '@routype/core/internal';
