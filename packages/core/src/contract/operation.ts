import { isStandardSchema } from '../schema/standard';
import { type Body, isMedia, toBodies } from './body';
import type { AnySchema, MethodDeclaration, ResponseDeclaration, ResponseWithHeaders, SchemaMap } from './types';

// A declaration has several short forms. The server, the client and OpenAPI all read this one long form.

/** Where a method with no `responses` of its own keeps the shared ones, which do not change how its handler responds. */
export const SHARED_RESPONSES: unique symbol = /* @__PURE__ */ Symbol.for('routype.sharedResponses');

export type StoredDeclaration = MethodDeclaration & { readonly [SHARED_RESPONSES]?: MethodDeclaration['responses'] };

/** Names are in lower case. */
export type HeaderSchemas = readonly (readonly [name: string, schema: AnySchema])[];

export interface DeclaredResponse {
  /** One for each media type. Empty if there is no body. */
  readonly bodies: readonly Body[];
  readonly headers: HeaderSchemas;
  readonly description: string | undefined;
  /** Whether it is declared with `media.oneOf`, so that the client says which member it got. */
  readonly isOneOf: boolean;
}

/** One method of a contract. */
export interface Operation {
  readonly query: AnySchema | undefined;
  readonly headers: HeaderSchemas;
  /** One for each media type. Empty if there is no body. */
  readonly bodies: readonly Body[];
  /** By status, `4XX`, `5XX` or `default`. */
  readonly responses: Readonly<Record<string, DeclaredResponse>>;
  /** Whether `responses` lists all that the handler may send. Otherwise it responds in the framework's way. */
  readonly isExhaustive: boolean;
}

const toHeaders = (headers: SchemaMap = {}): HeaderSchemas =>
  Object.entries(headers).map(([name, schema]) => [name.toLowerCase(), schema]);

function toResponse(declared: ResponseDeclaration): DeclaredResponse {
  const isShort = declared === null || isMedia(declared) || isStandardSchema(declared);
  const { body, headers, description } = (isShort ? { body: declared } : declared) as ResponseWithHeaders;
  const isOneOf = isMedia(body) && body['~media'] === 'oneOf';
  return { bodies: toBodies(body), headers: toHeaders(headers), description, isOneOf };
}

export function toOperation(declared: StoredDeclaration): Operation {
  const responses = Object.entries(declared.responses ?? declared[SHARED_RESPONSES] ?? {});
  return {
    query: declared.query,
    headers: toHeaders(declared.headers),
    bodies: toBodies(declared.body),
    responses: Object.fromEntries(responses.map(([status, response]) => [status, toResponse(response)])),
    isExhaustive: declared.responses !== undefined,
  };
}

/** An exact status beats a range, and a range beats `default`, which covers 400 to 599. */
export function findResponse({ responses }: Operation, status: number): DeclaredResponse | undefined {
  const exact = responses[status];
  if (exact || !(status >= 400 && status <= 599)) return exact;
  return responses[status < 500 ? '4XX' : '5XX'] ?? responses.default;
}
