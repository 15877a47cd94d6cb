// The types of `route`, `group` and `handle`, for any framework. Nothing here runs.
import type { AnyRoute, ContractRoute, Method, Route, RouteList, RouteOptions } from '@routype/core';
import type {
  Checked,
  DeclaredQuery,
  Empty,
  HeaderOutputs,
  Join,
  OutputOf,
  ParamsOf,
  QueryOf,
  RequestBodyOf,
  ResponseOf,
  RoutesIn,
} from '@routype/core/internal';
import type { Hinted } from './response-hints';

/**
 * A function on types. The fields from `params` to `reply` are filled in for each route. An adapter extends it, and
 * writes the other fields in terms of those, as in `this['params']`.
 */
export interface AdapterTypes {
  params: unknown;
  /** `undefined` if the route declares no query. */
  query: unknown;
  /** The fields that its groups' `context` functions return. */
  context: unknown;
  /** For a contract: `[output]` of the body's schema, or `undefined` if there is none. */
  body: unknown;
  /** For a contract: the validated request headers. */
  headers: unknown;
  /** For a contract: what the handler returns. */
  reply: unknown;
  /** What a method accepts. */
  handler: unknown;
  /** What a method of a contract accepts. */
  contractHandler: unknown;
  /** The one function among that which gets the validated body. */
  lastHandler: unknown;
  /** What a group's `use` lists. */
  guard: unknown;
  /** What a group's `context` is called with. */
  contextArguments: unknown[];
  /** What a `context` may return when it has responded, as in `return res.sendStatus(401)`. */
  response: unknown;
}

/** The declared query, or else the framework's own. */
export type QueryOr<Adapter extends AdapterTypes, Own> = Adapter['query'] extends undefined ? Own : Adapter['query'];

/** The declared body, or else the framework's own. */
export type BodyOr<Adapter extends AdapterTypes, Own> = Adapter['body'] extends [infer Body] ? Body : Own;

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

/**
 * The query that a route or a pattern declares, or else `Own`. The tests that lead to `never` leave only `Own` in a
 * generic helper, so that it can read any key.
 */
type PatternQueryIn<Of, Own> = 0 extends 1 & Of
  ? Own
  : Of extends Matching<unknown, infer Query> & { pattern: `${string}?<${string}` }
    ? unknown extends Query
      ? never
      : Query
    : Of extends `${string}?<${infer Rest}`
      ? string extends Rest
        ? never
        : QueryOf<Of>
      : Own;

type QueryOfEach<Declared, Own> = Declared extends { query: infer Schema } ? OutputOf<Schema> : Own;

/** The same, or for a contract with query schemas the query of any of its methods. */
export type QueryIn<Of, Own> = PatternQueryIn<
  Of,
  0 extends 1 & Of
    ? Own
    : Of extends { captures: unknown; methods: infer Methods extends object }
      ? unknown extends Methods
        ? never
        : QueryOfEach<Methods[keyof Methods], Own>
      : Own
>;

type HeadersOfEach<Declared> = Declared extends { headers: infer Schemas } ? HeaderOutputs<Schemas> : Empty;

type ValueAt<Each, Name> = Each extends unknown ? (Name extends keyof Each ? Each[Name] : never) : never;

/** One handler type serves all methods of a contract, so a header that only some of them declare is optional. */
type CommonHeaders<Each, All extends PropertyKey = Each extends unknown ? keyof Each : never> = {
  readonly [Name in keyof Each & All]: Each[Name];
} & { readonly [Name in Exclude<All, keyof Each>]?: ValueAt<Each, Name> };

/** What a contract adds to `typedRoute`, for a handler in a file of its own. `unknown` for any other route. */
export type ContractPartsIn<Of> = 0 extends 1 & Of
  ? unknown
  : Of extends { captures: unknown; methods: infer Methods extends object }
    ? Pick<ContractRoute<unknown, unknown, CommonHeaders<HeadersOfEach<Methods[keyof Methods]>>>, 'headers' | 'signal'>
    : unknown;

type HeaderPart<Of> = Of extends { methods: infer Methods }
  ? 'headers' extends KeysOfEach<Methods[keyof Methods]>
    ? 'header'
    : never
  : never;

type KeysOfEach<Each> = Each extends unknown ? keyof Each : never;

/** Where an issue can be. It has `'header'` only if a route declares one, so that an exhaustive `switch` stays so. */
export type IssueParts<List> = 'path' | 'query' | 'body' | HeaderPart<RoutesIn<List>>;

// These are interfaces that know nothing of the pattern, so that routes with the same values share one instance.
interface Filled<Params, Query, Context> {
  params: Params;
  query: Query;
  context: Context;
}

interface Declared<Params, Query, Context, Body, Headers, Reply> extends Filled<Params, Query, Context> {
  body: Body;
  headers: Headers;
  reply: Reply;
}

interface ByMethod<Handler> extends Partial<Record<Method, Handler>> {}

type Handlers<Adapter extends AdapterTypes, Pattern extends string, Types, Context> = (Adapter &
  Filled<ParamsOf<Pattern, Types>, DeclaredQuery<Pattern, Types>, Context>)['handler'];

type InGroup<Adapter extends AdapterTypes, Pattern extends string, Types, Context> = Adapter &
  Filled<ParamsOf<Pattern, Types>, undefined, Context>;

type Awaitable<Value> = Value | Promise<Value>;

type InMethod<Params, Query, Context, Declaration> = Declared<
  Params,
  Declaration extends { query: infer Schema } ? OutputOf<Schema> : Query,
  Context,
  Declaration extends { body: infer Schema } ? [RequestBodyOf<Schema>] : undefined,
  Declaration extends { headers: infer Schemas } ? HeaderOutputs<Schemas> : Empty,
  Declaration extends { responses: infer Responses } ? Awaitable<ResponseOf<Responses>> : unknown
>;

type ContractHandlers<Adapter extends AdapterTypes, Params, Query, Context, Methods> = {
  [Key in keyof Methods]: (Adapter & InMethod<Params, Query, Context, Methods[Key]>)['contractHandler'];
} & {}; // The `& {}` keeps this alias, and all of the contract, out of messages.

/** What `Handler` and `Handlers` need of a contract. */
export type WithMethods = AnyRoute & { readonly methods: object };

/** The last handler of one method of a contract. */
export type HandlerFor<
  Adapter extends AdapterTypes,
  Of extends WithMethods,
  Key extends keyof Of['methods'],
  Context,
> = (Adapter & InMethod<ParamsIn<Of>, PatternQueryIn<Of, undefined>, Context, Of['methods'][Key]>)['lastHandler'];

/** All that `handle` takes for a contract. */
export type HandlersFor<Adapter extends AdapterTypes, Of extends WithMethods, Context> = ContractHandlers<
  Adapter,
  ParamsIn<Of>,
  PatternQueryIn<Of, undefined>,
  Context,
  Of['methods']
>;

export type RouteFunctionFor<Adapter extends AdapterTypes, Types, Prefix extends string, Context = unknown> = <
  Name extends string,
  Pattern extends string,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  handlers?: NoInfer<ByMethod<Handlers<Adapter, Join<Prefix, Pattern>, Types, Context>>>,
  options?: RouteOptions,
) => Route<Name, NoInfer<Join<Prefix, Pattern>>, Types>;

export interface ScopeFor<Adapter extends AdapterTypes, Types, Prefix extends string, Context> {
  route: RouteFunctionFor<Adapter, Types, Prefix, Context>;
  group: GroupFunctionFor<Adapter, Types, Prefix, Context>;
  handle: HandleFunctionFor<Adapter, Context>;
}

/** The fields in what a `context` returns, without the ways in which it rejects a request. */
type Fields<Returned, Response> = unknown extends Returned
  ? Returned
  : Returned extends Response | Error | undefined | null | ReturnType<() => void>
    ? never
    : Returned extends Promise<infer Value>
      ? Fields<Value, Response>
      : IsResponse<Returned> extends true
        ? never
        : 'status' extends keyof Returned
          ? Present<Returned>
          : Returned;

/** `?:` adds each branch's keys to the other as `key?: undefined`. A `body?: undefined` would collapse `req.body`. */
type Present<Value> = { [Key in keyof Value as [Value[Key]] extends [undefined] ? never : Key]: Value[Key] } & {};

type IsResponse<Returned> = Returned extends { status: number }
  ? [Exclude<keyof Present<Returned>, 'status' | 'body' | 'headers'>] extends [never]
    ? true
    : false
  : false;

export interface GroupFunctionFor<Adapter extends AdapterTypes, Types, Prefix extends string, Context = unknown> {
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    build: (scope: ScopeFor<Adapter, Types, Join<Prefix, Path>, Context>) => List,
  ): RoutesIn<List>[];
  <Path extends string, const List extends RouteList, Added = unknown>(
    prefix: Checked<Prefix, Path, Types>,
    options: {
      /** Guards. They run before each of the group's routes, and before its body is read: they see none unless a parser ran first. */
      use?: readonly NoInfer<InGroup<Adapter, Join<Prefix, Path>, Types, Context>['guard']>[];
      /** Runs after `use`, and returns fields for all that is in the group. To reject, it returns `{ status, body }` or throws. */
      context?: (...args: InGroup<Adapter, Join<Prefix, Path>, Types, Context>['contextArguments']) => Added;
    },
    build: (scope: ScopeFor<Adapter, Types, Join<Prefix, Path>, Context & Fields<Added, Adapter['response']>>) => List,
  ): RoutesIn<List>[];
}

export type HandleFunctionFor<Adapter extends AdapterTypes, Context = unknown> = <
  Name extends string,
  Pattern extends string,
  Types,
  Methods = unknown,
  Given = unknown,
>(
  contract: Route<Name, Pattern, Types, unknown, Methods>,
  handlers: unknown extends Methods
    ? NoInfer<ByMethod<Handlers<Adapter, Pattern, Types, Context>>>
    : Hinted<
        NoInfer<ContractHandlers<Adapter, ParamsOf<Pattern, Types>, DeclaredQuery<Pattern, Types>, Context, Methods>>,
        Given,
        NoInfer<Methods>
      >,
  options?: RouteOptions,
) => Route<NoInfer<Name>, NoInfer<Pattern>, NoInfer<Types>, unknown, NoInfer<Methods>>;

/**
 * Accepts a function without lending it parameter types. The compiler takes no context from
 * overloads that differ in type parameters, so in a union an inline function gets its types from
 * the other member, while middleware that was typed for the plain framework still fits.
 */
export interface Untyped<Arguments extends unknown[], Result = unknown> {
  (...args: Arguments): Result;
  // Generic middleware such as `cors()` infers from the last overload, and must not be narrowed by it.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` leaves that inference open
  <_Unused>(...args: any[]): Result;
}

/** The request type of the handler that `Slot`, a method of `handle`, expects. `Default` if there is none. */
export type RequestIn<Slot, Default, Found = Extract<FirstParameter<Slot>, { typedRoute: { signal: AbortSignal } }>> = [
  Found,
] extends [never]
  ? Default
  : Found;

type FirstParameter<Slot> = Slot extends (request: infer Request, ...others: never[]) => unknown
  ? 0 extends 1 & Request
    ? never
    : Request
  : never;

/** Fits any method. Its response is validated at run time, so it has no return type to check. */
// biome-ignore lint/suspicious/noExplicitAny: it must be assignable to every handler type
export type NativeHandler = (...args: any[]) => never;

/**
 * For a member that is never set. It makes TypeScript 5 compare two `TypedRequest`s by their members and not by their
 * arguments, as `typeof user` and `{ id: number }` mean the same parameters. It must be the interface's first.
 */
export type CompareByMembers<Params> = { [Key in Exclude<keyof Params, PropertyKey>]-?: never };
