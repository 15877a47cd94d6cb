// The types that a contract's declaration implies, for handlers and for the client. Nothing here runs.
import type { AnySchema, Media } from './types';

// Zod's own fields are read first, which costs the compiler less than its `~standard` does.

/** What a schema accepts. */
export type InputOf<Schema> = Schema extends { _zod: { input: infer Value } }
  ? Value
  : Schema extends { '~standard': { types?: { input: infer Value } | undefined } }
    ? Value
    : unknown;

/** What a schema returns. */
export type OutputOf<Schema> = Schema extends { _zod: { output: infer Value } }
  ? Value
  : Schema extends { '~standard': { types?: { output: infer Value } | undefined } }
    ? Value
    : unknown;

/** A status as a number, even if its key is in quotes. */
type ToNumber<Key> = Key extends `${infer Status extends number}` ? Status : Key;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Hundred<First extends number> = ToNumber<`${First}${Digit}${Digit}`>;
type Range<Key> = Key extends '4XX' ? Hundred<4> : Key extends '5XX' ? Hundred<5> : never;

/** The statuses that one key of `responses` covers, without those of a more exact key in `Keys`. */
export type StatusOf<Key, Keys> = Key extends number
  ? Key
  : Key extends '4XX' | '5XX'
    ? Exclude<Range<Key>, ToNumber<Keys>>
    : Key extends 'default'
      ? Exclude<Range<Exclude<'4XX' | '5XX', Keys>>, ToNumber<Keys>>
      : ToNumber<Key>;

/** The members of `media.oneOf`, as a union. */
export type MemberOf<Members> = Members extends readonly (infer Member)[] ? Member : never;

/** The body that a handler gets. */
export type RequestBodyOf<Declared> = Declared extends { '~media': infer Kind; schema: infer Schema }
  ? Kind extends 'text'
    ? string
    : Kind extends 'binary'
      ? Declared extends { storage: infer Storage }
        ? Blob | (Storage extends 'memory' ? Uint8Array : never)
        : Uint8Array
      : Kind extends 'oneOf'
        ? RequestBodyOf<MemberOf<Schema>>
        : OutputOf<Schema>
  : OutputOf<Declared>;

/** The validated request headers, under lower-case names. */
export type HeaderOutputs<Schemas> = {
  readonly [Name in keyof Schemas as Lowercase<Name & string>]: OutputOf<Schemas[Name]>;
} & {};

/** The headers to send. One whose schema accepts `undefined` may be left out, unless it accepts anything. */
export type HeaderInputs<Schemas> = {
  [Name in keyof Schemas as IsOptionalHeader<Schemas[Name]> extends true ? never : Name]: InputOf<Schemas[Name]>;
} & {
  [Name in keyof Schemas as IsOptionalHeader<Schemas[Name]> extends true ? Name : never]?: InputOf<Schemas[Name]>;
};

/** `z.coerce.number()` has the input type `unknown`, and still needs a value. Zod marks those that do not. */
type IsOptionalHeader<Schema> =
  unknown extends InputOf<Schema>
    ? Schema extends { _zod: { optin: string } }
      ? true
      : undefined extends OutputOf<Schema>
        ? true
        : false
    : undefined extends InputOf<Schema>
      ? true
      : false;

type HeaderRecord = Readonly<Record<string, string | number | readonly string[] | undefined>>;

type EventInput<Schemas, Name extends keyof Schemas = keyof Schemas> = Name extends unknown
  ? { event: Name; data: InputOf<Schemas[Name]>; id?: string | undefined; retry?: number | undefined }
  : never;

type MediaInput<Kind, Schema> = Kind extends 'text'
  ? string
  : Kind extends 'binary'
    ? Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string> | { getReader(): unknown }
    : Kind extends 'events'
      ? AsyncIterable<Schema extends AnySchema ? InputOf<Schema> : EventInput<Schema>>
      : Kind extends 'oneOf'
        ? MemberInput<MemberOf<Schema>>
        : InputOf<Schema>;

type MemberInput<Member> = Member extends Media<infer Kind, infer Schema> ? MediaInput<Kind, Schema> : InputOf<Member>;

type WithBody<Status, Body> = { status: Status; body: Body; headers?: HeaderRecord | Headers };

type WithNoBody<Status> = { status: Status; body?: null | undefined; headers?: HeaderRecord | Headers };

type WithHeaders<Response, Inputs> = Omit<Response, 'headers'> &
  (Record<never, never> extends Inputs
    ? { headers?: (Inputs & Record<string, unknown>) | Headers }
    : { headers: (Inputs & Record<string, unknown>) | Headers });

type ResponseFor<Status, Declared> = Declared extends AnySchema
  ? WithBody<Status, InputOf<Declared>>
  : Declared extends null | undefined
    ? WithNoBody<Status>
    : Declared extends Media<infer Kind, infer Schema>
      ? WithBody<Status, MediaInput<Kind, Schema>>
      : WithHeaders<
          ResponseFor<Status, Declared extends { body: infer Body } ? Body : null>,
          Declared extends { headers: infer Schemas } ? HeaderInputs<Schemas> : unknown
        >;

/** What a handler may return. A body is its schema's input, and the schema's output is sent. */
export type ResponseOf<Responses, Key extends keyof Responses = keyof Responses> = Key extends unknown
  ? ResponseFor<StatusOf<Key, keyof Responses>, Responses[Key]>
  : never;

/** `401` and `'401'` are one status, and `X-Key` and `x-key` one header. */
type Normal<Key> = Lowercase<`${Key & (string | number)}`>;

type Part<Parts, Name> = Name extends keyof Parts ? Parts[Name] : unknown;

type MergeByKey<Shared, Own, Replaced = Normal<keyof Own>> = {
  [Key in keyof Shared as Normal<Key> extends Replaced ? never : Key]: Shared[Key];
} & Own;

// The conditions keep these aliases out of users' declaration files.

/** `Own` over `Shared`. `Added` are the shared parts that `Own` gets if it lacks them. */
export type MergeParts<Shared, Own, Added extends PropertyKey = keyof Shared> = Own extends unknown
  ? {
      [Name in keyof Own | Added]: Name extends 'headers' | 'responses'
        ? MergeByKey<Part<Shared, Name>, Part<Own, Name>>
        : Name extends keyof Own
          ? Own[Name]
          : Part<Shared, Name>;
    }
  : never;

/** A method with no `responses` of its own does not get the shared ones: it stays in the framework's style. */
export type WithShared<
  Methods,
  Shared,
  Added extends PropertyKey = Exclude<keyof Shared, 'responses'>,
> = Methods extends unknown
  ? {
      [Method in keyof Methods]: MergeParts<Shared, Methods[Method], Added>;
    }
  : never;
