// The types that users see. The objects behind them are loosely typed, and live beside this file.

import type { MergeParts, WithShared } from '../contract/infer';
import type {
  ContractMethods,
  MethodContract,
  MethodDeclaration,
  MethodDeclarations,
  SharedParts,
} from '../contract/types';
import type { Checked, Empty, HrefArguments, Join, NoTypes, ParamsOf, QueryOf } from '../infer/pattern';
import type { BadRequest, MethodNotAllowed, NotFound, Redirect } from '../match/result';
import type { Method } from '../methods';
import type { MatchOptions } from '../route/options';
import type { AcceptsStrings, CustomType, CustomValue } from '../types/custom';

export type CustomTypes = Record<string, CustomType>;

/** The value of each custom type, by name. */
export type CustomValues<Types> = { [Name in keyof Types]: CustomValue<Types[Name]> } & {};

/** What `createParser` accepts. */
export interface ParserOptions<Types extends CustomTypes = CustomTypes> {
  /** Custom types by name, most specific first. One may replace a built-in. */
  types?: Types & CustomTypes & NoInfer<AcceptsStrings<Types>>;
  /**
   * `'greedy'` reads `*` as `**`.
   * @default 'segment'
   */
  star?: 'segment' | 'greedy';
  /** Receives the warnings about this parser's routes, which otherwise go to `console.warn`. */
  onWarning?: (message: string) => void;
}

/** What `route` accepts after the handlers. */
export interface RouteOptions {
  /** Anything of your own. */
  meta?: {
    /** Adds to the OpenAPI document. Any value compiles: write `satisfies OpenApiMeta` to have it checked. */
    openapi?: OpenApiMeta | NonNullable<unknown> | null | undefined;
    [key: string]: unknown;
  };
}

/** The fields of an OpenAPI operation. A `schema` in them may be a Standard Schema. */
interface OperationMeta extends Omit<MethodContract, 'body' | 'responses'> {
  readonly parameters?: readonly ({ name: string; in: string; [field: string]: unknown } | { $ref: string })[];
  readonly requestBody?: object;
  readonly responses?: Readonly<Record<string, object>>;
  readonly externalDocs?: object;
  readonly callbacks?: object;
  readonly servers?: readonly object[];
  readonly [extension: `x-${string}`]: unknown;
}

/** What `meta.openapi` holds: for each method, fields of its operation. */
export type OpenApiMeta = { readonly [Key in Method | Lowercase<Method>]?: OperationMeta };

/** What every route has, whatever its pattern. */
export interface AnyRoute {
  readonly name: string;
  readonly pattern: string;
  readonly handlers: { readonly [Key in Method]?: unknown };
  readonly meta: Readonly<Record<string, unknown>> | undefined;
}

/** A named pattern, with or without handlers. */
export interface Route<
  Name extends string = string,
  Pattern extends string = string,
  Types = NoTypes,
  Handler = unknown,
  Methods = unknown,
> {
  readonly name: Name;
  /** The whole pattern, with the prefixes of its groups. */
  readonly pattern: Pattern;
  readonly handlers: { readonly [Key in Method]?: Handler };
  readonly meta: Readonly<Record<string, unknown>> | undefined;
  /** The guards of its groups, outermost first. */
  readonly use: readonly unknown[];
  /** What a contract says about each of its methods. `undefined` on other routes. */
  readonly methods: Methods;
  /** The values in a URL, or `null` if it does not match or its query is bad. */
  match(
    url: string,
    options?: MatchOptions,
  ): { params: ParamsOf<Pattern, Types>; query: QueryOf<Pattern, Types> } | null;
  /** A URL that matches back to these values. Throws `HrefError` if there is none. */
  href(...values: HrefArguments<Pattern, Types>): string;
  /** The decoded string of each parameter and wildcard, by position, or `null`. */
  captures(url: string, options?: MatchOptions): Capture<Pattern>[] | null;
  /** The inverse of `captures`. Throws `HrefError` if the path would not match back. */
  fill(captures: readonly (string | undefined)[]): string;
}

/** A route that declares its methods, with their bodies and responses. */
export type Contract<
  Name extends string = string,
  Pattern extends string = string,
  Methods = ContractMethods,
  Types = NoTypes,
> = Route<Name, Pattern, Types, unknown, Methods>;

/** Any contract, whatever it declares. Use it for a list or a helper. */
export interface AnyContract extends AnyRoute {
  readonly methods: MethodDeclarations;
  href(...values: never[]): string;
}

/** Only an optional part can leave a gap. */
type Capture<Pattern> = Pattern extends `${string}${'{/' | '{.' | '{-' | '?/'}${string}` ? string | undefined : string;

/** Routes and groups, as a router takes them. */
export type RouteList = readonly (AnyRoute | RouteList)[];

/** The routes in a list, as a union. */
export type RoutesIn<List> = RouteList extends List
  ? Route
  : List extends readonly (infer Item)[]
    ? RoutesIn<Item>
    : AnyRoute extends List
      ? Route
      : Extract<List, AnyRoute>;

type ValuesOf<Of> = Of extends string
  ? { params: ParamsOf<Of>; query: QueryOf<Of> }
  : Of extends { match(url: string): infer Values }
    ? NonNullable<Values>
    : never;

/** The type of a route's `params`: `Params<typeof user>`, or `Params<'/users/<id:int>'>`. */
export type Params<Of extends AnyRoute | string> = ValuesOf<Of> extends { params: infer Values } ? Values : never;

/** The type of a route's `query`: `Query<typeof user>`, or `Query<'/users?<page:uint=1>'>`. */
export type Query<Of extends AnyRoute | string> = ValuesOf<Of> extends { query: infer Values } ? Values : never;

/** What an adapter attaches to a request as `typedRoute`. */
export interface TypedRoute<
  ParamValues = Record<string, unknown>,
  QueryValues = Record<string, unknown>,
  Name = string,
> {
  readonly name: Name;
  readonly pattern: string;
  /** The mount's pattern and the route's path, with no query: `/api/users/<id:int>`. For metrics and traces. */
  readonly label: string;
  readonly route: Route;
  readonly params: ParamValues;
  /** The declared keys. */
  readonly query: QueryValues;
  /** All keys, built on first use. */
  readonly searchParams: URLSearchParams;
}

/** The `typedRoute` that a contract's handler gets. */
export interface ContractRoute<
  ParamValues = Record<string, unknown>,
  QueryValues = Record<string, unknown>,
  HeaderValues = unknown,
> extends TypedRoute<ParamValues, QueryValues> {
  /** The validated values of the declared headers, under lower-case names. */
  readonly headers: HeaderValues;
  /** Aborts when the client goes away before the response ends. */
  readonly signal: AbortSignal;
}

/** A match. Test `name` to narrow `params` and `query`. */
export type FoundResult<Of extends AnyRoute = Route> = Of extends unknown
  ? {
      kind: 'found';
      name: Of['name'];
      pattern: Of['pattern'];
      route: Of;
      handler: Required<Of['handlers']>['ALL'];
      params: Params<Of>;
      query: Query<Of>;
      /** All keys, built on first use. */
      readonly searchParams: URLSearchParams;
    }
  : never;

/** What `router.match` returns. */
export type MatchResult<Of extends AnyRoute = Route> =
  FoundResult<Of> | NotFound | MethodNotAllowed | BadRequest<Of> | Redirect;

/** The compiler builds this once for a router, and then each link is a look-up. */
type ByName<Of extends AnyRoute> = { [Each in Of as Each['name']]: Each };

type HrefValues<Of> = Of extends { href(...values: infer Values): string } ? Values : never;

// `Name` is `string` in `Parameters<typeof router.href>`, which then has the values of every route.
type HrefOf<Named, Name> = Name extends keyof Named
  ? HrefValues<Named[Name]>
  : string extends Name
    ? HrefValues<Named[keyof Named]>
    : never;

/** What a router of core and the result of `typedRouter` have in common. */
export interface RouteTable<Of extends AnyRoute = Route> {
  /** Flat, in declared order. */
  readonly routes: readonly Of[];
  /** Matches a method and a URL, without running a handler. */
  match(method: string, url: string): MatchResult<Of>;
  /** A URL that leads to the named route with these values. Throws `HrefError` if there is none. */
  // `Name` is not bound to the names: for a wrong one the compiler would then work out the values of every route.
  href<Name extends string>(
    name: Of['name'] | (Name extends Of['name'] ? Name : never),
    ...values: HrefOf<ByName<Of>, Name>
  ): string;
}

/** What `createRouter` returns. */
export interface Router<Of extends AnyRoute = Route> extends RouteTable<Of> {
  /** The most specific route for a URL, whatever the method, or `null`. */
  find(url: string): FoundResult<Of> | null;
}

/** Defines a route. A browser can import one with no handlers, for its links. */
export type RouteFunction<Types = NoTypes, Prefix extends string = ''> = <
  Name extends string,
  Pattern extends string,
  Handlers extends { [Key in Method]?: unknown } = Empty,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  handlers?: Handlers & { [Key in Exclude<keyof Handlers, Method>]: 'Methods are upper case, such as GET' },
  options?: RouteOptions,
) => Route<Name, Join<Prefix, Pattern>, Types, [keyof Handlers] extends [never] ? undefined : Handlers[keyof Handlers]>;

/** Makes a mistyped method or field a compile error at that key. */
type NothingElse<Methods> = {
  [Key in keyof Methods]: Key extends keyof MethodDeclarations
    ? { [Field in Exclude<keyof Methods[Key], keyof MethodDeclaration>]: 'A method has no such field' }
    : 'Methods are upper case, such as GET';
};

/** Defines a contract. */
export type ContractFunction<Types = NoTypes, Prefix extends string = ''> = <
  Name extends string,
  Pattern extends string,
  Methods extends MethodDeclarations,
>(
  name: Name,
  pattern: Checked<Prefix, Pattern, Types>,
  methods: Methods & NoInfer<NothingElse<Methods>>,
  options?: RouteOptions,
) => Contract<Name, NoInfer<Join<Prefix, Pattern>>, Methods, Types>;

/** Makes any other field a compile error at that key. */
type OnlySharedParts<Parts> = Parts &
  NoInfer<{
    [Field in Exclude<keyof Parts, keyof SharedParts>]: 'Only headers, responses, security and tags are shared';
  }>;

/** What `contract.with` returns: a `contract` whose methods all have the `Shared` parts. */
export interface SharedContractFunction<Shared, Types = NoTypes, Prefix extends string = ''> {
  <Name extends string, Pattern extends string, Methods extends MethodDeclarations>(
    name: Name,
    pattern: Checked<Prefix, Pattern, Types>,
    methods: Methods & NoInfer<NothingElse<Methods>>,
    options?: RouteOptions,
  ): Contract<Name, NoInfer<Join<Prefix, Pattern>>, NoInfer<WithShared<Methods, Shared>>, Types>;
  /**
   * Returns a `contract` whose methods also have these parts.
   * @example const signedIn = contract.with({ security: [{ bearer: [] }], responses: { 401: Message } });
   */
  with<Parts extends SharedParts>(
    parts: OnlySharedParts<Parts>,
  ): SharedContractFunction<MergeParts<Shared, Parts>, Types, Prefix>;
}

/** Puts routes under a prefix, whose parameters they inherit. */
export interface GroupFunction<Types = NoTypes, Prefix extends string = ''> {
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    build: (scope: ContractParser<Types, Join<Prefix, Path>>) => List,
  ): RoutesIn<List>[];
  <Path extends string, const List extends RouteList>(
    prefix: Checked<Prefix, Path, Types>,
    options: { use?: readonly unknown[] },
    build: (scope: ContractParser<Types, Join<Prefix, Path>>) => List,
  ): RoutesIn<List>[];
}

/** `route` and `group`. */
export interface Parser<Types = NoTypes, Prefix extends string = ''> {
  route: RouteFunction<Types, Prefix>;
  group: GroupFunction<Types, Prefix>;
}

/** `route`, `group` and `contract`, as core's `createParser` and a group's callback give them. */
export interface ContractParser<Types = NoTypes, Prefix extends string = ''> extends Parser<Types, Prefix> {
  contract: ContractFunction<Types, Prefix> & Pick<SharedContractFunction<unknown, Types, Prefix>, 'with'>;
}
