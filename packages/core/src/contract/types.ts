import type { Method } from '../methods';
import type { AnySchema } from '../schema/standard';

export type { AnySchema };

/** Schemas by header name or event name. */
export type SchemaMap = { readonly [name: string]: AnySchema };

export type MediaKind = 'json' | 'form' | 'text' | 'binary' | 'events' | 'oneOf';

/** A body with a media type, as the functions of `media` return it. */
export interface Media<Kind extends MediaKind = MediaKind, Schema = unknown> {
  readonly '~media': Kind;
  /** The schema of JSON, a form or unnamed events, the schemas of events by name, or the members of `oneOf`. */
  readonly schema: Schema;
  /** The `Content-Type`, or a range such as `image/*`, if one was given. */
  readonly type: string | undefined;
  /** The most bytes that a request may have, if a limit was given. */
  readonly limit: number | undefined;
  /** Where the files of a request are kept, if that was given. */
  readonly storage?: 'memory' | 'disk';
  /** The data of the last of unnamed events, if that was given. */
  readonly end?: string;
}

type ResponseBody = AnySchema | Media<'json' | 'text' | 'binary' | 'events' | 'oneOf'> | null;

export interface ResponseWithHeaders {
  readonly body?: ResponseBody;
  readonly headers?: SchemaMap;
  readonly description?: string;
}

export type ResponseDeclaration = ResponseBody | ResponseWithHeaders;

/** What a contract says about a method that has JSON bodies and exact statuses only. */
export interface MethodContract {
  /** Validates the request's body. */
  readonly body?: AnySchema;
  /** For each status, the schema of its body, or `null` for no body. */
  readonly responses?: { readonly [status: number]: AnySchema | null };
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** As in OpenAPI: `[{ token: [] }]`. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly operationId?: string;
}

/** What `contract` accepts for a method. */
export interface MethodDeclaration extends Omit<MethodContract, 'body' | 'responses' | 'security'> {
  /** One object schema for the query, in place of query keys in the pattern. Its output is the handler's `query`. */
  readonly query?: AnySchema;
  /** Validates request headers. Names are compared in lower case. */
  readonly headers?: SchemaMap;
  /**
   * A schema for JSON, or one of `media`. It is read just before the handler, so guards and middleware see no body unless
   * a parser has run in front of them.
   */
  readonly body?: AnySchema | Media<'json' | 'form' | 'text' | 'binary' | 'oneOf'>;
  /** For each status or range: a schema, one of `media`, `null` for no body, or `{ body, headers, description }`. */
  readonly responses?: {
    readonly [status: number]: ResponseDeclaration;
    readonly '4XX'?: ResponseDeclaration;
    readonly '5XX'?: ResponseDeclaration;
    readonly default?: ResponseDeclaration;
  };
  /** As in OpenAPI: `[{ token: [] }]`. It documents authentication, and does not enforce it. */
  readonly security?: readonly Readonly<Record<string, readonly string[] | undefined>>[];
}

/** What `contract.with` accepts. */
export type SharedParts = Pick<MethodDeclaration, 'headers' | 'responses' | 'security' | 'tags'>;

export type ContractMethods = { readonly [Key in Exclude<Method, 'ALL'>]?: MethodContract };

/** What `contract` accepts after the pattern. */
export type MethodDeclarations = { readonly [Key in Exclude<Method, 'ALL'>]?: MethodDeclaration };
