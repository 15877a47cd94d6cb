// A type that is not exported here is written out in a user's declaration files. One that is exported, and is not in
// index.ts, could not be named there, so none of those may show in the type of a call.
import type { AnySchema, Empty, HeaderInputs, InputOf, MemberOf, OutputOf, StatusOf } from '@routype/core/internal';

/** In a list, JSON writes `undefined` as `null`. */
type JsonItem<Item> = Item extends undefined ? null : Json<Item>;

/** What is left of a value after `JSON.stringify` and `JSON.parse`: a `Date` is a string. */
export type Json<Value> = Value extends string | number | boolean | null | undefined
  ? Value
  : Value extends { toJSON(): infer Written }
    ? Written
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? JsonItem<Item>[]
        : { [Index in keyof Value]: JsonItem<Value[Index]> }
      : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? Record<string, never>
        : Value extends bigint | symbol | ((...args: never[]) => unknown)
          ? never
          : Value extends object
            ? { [Key in keyof Value]: Json<Value[Key]> }
            : Value;

/** Headers in any form that `fetch` accepts. In an object, one that is `undefined` is not sent. */
type AnyHeaders = Headers | [string, string][] | Record<string, string | undefined>;

/** What `createClient` accepts after the contracts. */
export interface ClientOptions {
  /**
   * Goes before each path. It is absolute, or a path such as `/api`.
   * @default ''
   */
  baseUrl?: string | URL;
  /** Sent with each call. A function is called each time. */
  headers?: AnyHeaders | (() => AnyHeaders | undefined | Promise<AnyHeaders | undefined>);
  /** @default the global `fetch` */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The lower-case names in the `headers` option. A `Headers` or an open record may have any. */
export type SuppliedHeaders<Given> = undefined extends Given
  ? never
  : NamesIn<Given extends () => infer Result ? Awaited<Result> : Given>;

type NamesIn<Given> = Given extends Headers | unknown[] ? string : Lowercase<keyof Given & string>;

/** What a call returns. Test `status` to narrow `body`. */
export interface ClientResponse<Status = number, Body = unknown> {
  status: Status;
  body: Body;
  headers: Headers;
}

type ServerEvent<Schemas, Name extends keyof Schemas = keyof Schemas> = Name extends unknown
  ? { event: Name; data: Json<OutputOf<Schemas[Name]>>; id?: string; retry?: number }
  : never;

type ResponseBody<Declared> = Declared extends AnySchema
  ? Json<OutputOf<Declared>>
  : Declared extends { '~media': infer Kind; schema: infer Schema }
    ? Kind extends 'text'
      ? string
      : Kind extends 'binary'
        ? Blob
        : Kind extends 'events'
          ? AsyncIterable<Schema extends AnySchema ? Json<OutputOf<Schema>> : ServerEvent<Schema>>
          : Json<OutputOf<Schema>>
    : Declared extends { body: infer Body }
      ? ResponseBody<Body>
      : undefined;

type RequiredKeys<Value> = { [Key in keyof Value]-?: Empty extends Pick<Value, Key> ? never : Key }[keyof Value] &
  string;

/** Browsers never show `Set-Cookie`. */
type AlwaysSent<Name extends string> = Name extends unknown
  ? Lowercase<Name> extends 'set-cookie'
    ? never
    : Name | Lowercase<Name>
  : never;

type WithHeaders<Response, Declared> = Declared extends { headers: infer Schemas }
  ? { headers: { get(name: AlwaysSent<RequiredKeys<HeaderInputs<Schemas>>>): string } } & Response
  : Response;

type OneOf<Members> = { '~media': 'oneOf'; schema: Members };

/** A response for each member of `media.oneOf`. Testing `media` narrows `body`. */
type MemberResponse<Status, Method, Member> =
  Member extends OneOf<infer Members>
    ? MemberResponse<Status, Method, MemberOf<Members>>
    : ClientResponse<Status, Method extends 'HEAD' ? undefined : ResponseBody<Member>> & {
        media: Member extends { '~media': infer Kind } ? Kind : 'json';
      };

type Responses<Declared, Method, Key extends keyof Declared = keyof Declared> = Key extends unknown
  ? WithHeaders<
      Declared[Key] extends OneOf<infer Members> | { body: OneOf<infer Members> }
        ? MemberResponse<StatusOf<Key, keyof Declared>, Method, MemberOf<Members>>
        : ClientResponse<
            StatusOf<Key, keyof Declared>,
            Method extends 'HEAD' ? undefined : ResponseBody<Declared[Key]>
          >,
      Declared[Key]
    >
  : never;

/** What has no required key may be left out. */
type Part<Name extends string, Value> = undefined extends Value
  ? { [Key in Name]?: Value }
  : Empty extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

type RequestBody<Declared> = Declared extends { '~media': infer Kind; schema: infer Schema }
  ? Kind extends 'text'
    ? string
    : Kind extends 'binary'
      ? Uint8Array | ArrayBuffer | Blob
      : Kind extends 'form'
        ? InputOf<Schema> | FormData | URLSearchParams
        : Kind extends 'oneOf'
          ? RequestBody<MemberOf<Schema>>
          : InputOf<Schema>
  : InputOf<Declared>;

/** The declared headers, of which those that the client supplies are optional, and any others. */
type DeclaredHeaders<Inputs, Supplied> = {
  [Name in keyof Inputs as Lowercase<Name & string> extends Supplied ? never : Name]: Inputs[Name];
} & { [Name in keyof Inputs as Lowercase<Name & string> extends Supplied ? Name : never]?: Inputs[Name] };

type HeadersPart<Declared> = Empty extends Declared
  ? { headers?: (Declared & Record<string, unknown>) | Headers }
  : { headers: (Declared & Record<string, unknown>) | Headers };

type CallOptions = {
  signal?: AbortSignal;
  /** Passed to `fetch`, for `credentials`, `cache` and the like. */
  init?: Omit<RequestInit, 'method' | 'body' | 'headers' | 'signal'>;
};

/** They go over the client's own. */
type OpenHeaders = { headers?: AnyHeaders };

type Call<Input, Result> = Empty extends Input
  ? (request?: Input) => Promise<Result>
  : (request: Input) => Promise<Result>;

type Calls<Methods, Params, Query, Supplied> = {
  readonly [Key in keyof Methods]: Call<
    Params &
      (Methods[Key] extends { query: infer Schema } ? Part<'query', InputOf<Schema>> : Query) &
      CallOptions &
      (Methods[Key] extends { headers: infer Schemas }
        ? HeadersPart<DeclaredHeaders<HeaderInputs<Schemas>, Supplied>>
        : OpenHeaders) &
      (Methods[Key] extends { body: infer Declared } ? Part<'body', RequestBody<Declared>> : unknown),
    Methods[Key] extends { responses: infer Declared } ? Responses<Declared, Key> : ClientResponse
  >;
};

/** What the client needs of a contract. */
type Callable = { readonly name: string; readonly methods: object; href(...values: never[]): string };

/** Contracts, and groups of them. */
export type ContractList = readonly (Callable | ContractList)[];

export type ContractsIn<List> = ContractList extends List
  ? Callable
  : List extends readonly (infer Item)[]
    ? ContractsIn<Item>
    : List;

/** A call for each method of each contract: `api.book.GET({ params })`. `Supplied` are the headers that calls need not pass. */
export type Client<Contracts, Supplied = never> = {
  readonly [Each in Contracts as Each extends { name: infer Name extends string } ? Name : never]: Each extends {
    methods: infer Methods;
    href(...values: infer Values extends unknown[]): string;
  }
    ? Calls<Methods, Part<'params', Values[0]>, Part<'query', Values[1]>, Supplied>
    : never;
};
