/** What a schema takes. */
export type InputOf<Schema> = Schema extends { '~standard': { types?: { input: infer Value } | undefined } }
  ? Value
  : unknown;

/** What a schema returns. */
export type OutputOf<Schema> = Schema extends { '~standard': { types?: { output: infer Value } | undefined } }
  ? Value
  : unknown;

/** A status as a number, even if its key is in quotes. */
export type StatusOf<Key> = Key extends `${infer Status extends number}` ? Status : Key;

type ReplyHeaders = Readonly<Record<string, string | number | readonly string[] | undefined>>;

interface WithBody<Status, Body> {
  status: Status;
  body: Body;
  headers?: ReplyHeaders;
}

interface WithNoBody<Status> {
  status: Status;
  body?: null | undefined;
  headers?: ReplyHeaders;
}

/** What a handler may return. A body is what its schema takes, and what the schema makes of that is sent. */
export type ReplyOf<Responses, Key extends keyof Responses = keyof Responses> = Key extends unknown
  ? Responses[Key] extends null
    ? WithNoBody<StatusOf<Key>>
    : WithBody<StatusOf<Key>, InputOf<Responses[Key]>>
  : never;
