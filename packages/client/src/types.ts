import type { Empty, InputOf, OutputOf, StatusOf } from '@routype/core/internal';

/** What is left of a value after `JSON.stringify` and `JSON.parse`: a `Date` is a string. */
export type Json<Value> = Value extends string | number | boolean | null | undefined
  ? Value
  : Value extends { toJSON(): infer Written }
    ? Written
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? Json<Item>[]
        : { [Index in keyof Value]: Json<Value[Index]> }
      : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? Record<string, never>
        : Value extends bigint | symbol | ((...given: never[]) => unknown)
          ? never
          : Value extends object
            ? { [Key in keyof Value]: Json<Value[Key]> }
            : Value;

/** Headers in any form that `fetch` takes. In an object, one that is `undefined` is not sent. */
export type HeadersGiven = Headers | [string, string][] | Record<string, string | undefined>;

/** What `createClient` takes after the contracts. */
export interface ClientOptions {
  /** Goes before each path. It is absolute, or a path such as `/api`. */
  baseUrl?: string | URL;
  /** Sent with each call. A function is asked anew each time. */
  headers?: HeadersGiven | (() => HeadersGiven | undefined | Promise<HeadersGiven | undefined>);
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** What a call gives. Test `status` to narrow `body`. */
export interface ClientResponse<Status = number, Body = unknown> {
  status: Status;
  body: Body;
  headers: Headers;
}

type Responses<Declared, Key extends keyof Declared = keyof Declared> = Key extends unknown
  ? ClientResponse<StatusOf<Key>, Declared[Key] extends null ? undefined : Json<OutputOf<Declared[Key]>>>
  : never;

/** What has no required key may be left out. */
type Part<Name extends string, Value> = undefined extends Value
  ? { [Key in Name]?: Value }
  : Empty extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

export interface CallOptions {
  /** Over the client's own. */
  headers?: HeadersGiven;
  signal?: AbortSignal;
}

type Call<Given, Result> = Empty extends Given
  ? (request?: Given) => Promise<Result>
  : (request: Given) => Promise<Result>;

type Calls<Methods, Link> = {
  readonly [Key in keyof Methods]: Call<
    Link & CallOptions & (Methods[Key] extends { body: infer Schema } ? Part<'body', InputOf<Schema>> : unknown),
    Methods[Key] extends { responses: infer Declared } ? Responses<Declared> : ClientResponse
  >;
};

/** What the client needs of a contract. */
export interface Callable {
  readonly name: string;
  readonly methods: object;
  href(...values: never[]): string;
}

/** Contracts, and groups of them. */
export type ContractList = readonly (Callable | ContractList)[];

export type ContractsIn<List> = ContractList extends List
  ? Callable
  : List extends readonly (infer Item)[]
    ? ContractsIn<Item>
    : List;

/** A call for each method of each contract: `api.book.GET({ params })`. */
export type Client<Contracts> = {
  readonly [Each in Contracts as Each extends { name: infer Name extends string } ? Name : never]: Each extends {
    methods: infer Methods;
    href(...values: infer Values extends unknown[]): string;
  }
    ? Calls<Methods, Part<'params', Values[0]> & Part<'query', Values[1]>>
    : never;
};
