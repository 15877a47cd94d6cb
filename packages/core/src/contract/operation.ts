import { isStandardSchema } from '../schema/standard';
import { type Body, toBody } from './body';
import { isMedia } from './media';
import { isProblemSchema, PROBLEM_TYPE } from './problem';
import type { AnySchema, Media, MethodDeclaration, ResponseDeclaration, SchemaMap } from './types';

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
}

/** One method of a contract. */
export interface Operation {
  readonly headers: HeaderSchemas;
  /** One for each media type. Empty if there is no body. */
  readonly bodies: readonly Body[];
  /** By status, `4XX`, `5XX` or `default`. */
  readonly responses: Readonly<Record<string, DeclaredResponse>>;
  /** Whether `responses` lists all that the handler may send. Otherwise it responds in the framework's way. */
  readonly isExhaustive: boolean;
}

function toBodies(declared: AnySchema | Media | null | undefined): Body[] {
  if (!declared) return [];
  if (isMedia(declared)) return [toBody(declared)];
  const type = isProblemSchema(declared) ? PROBLEM_TYPE : undefined;
  return [toBody({ '~media': 'json', schema: declared, type, limit: undefined })];
}

const toHeaders = (headers: SchemaMap = {}): HeaderSchemas =>
  Object.entries(headers).map(([name, schema]) => [name.toLowerCase(), schema]);

function toResponse(declared: ResponseDeclaration): DeclaredResponse {
  if (declared === null || isMedia(declared) || isStandardSchema(declared))
    return { bodies: toBodies(declared), headers: [], description: undefined };
  const { body, headers, description } = declared as Exclude<ResponseDeclaration, AnySchema | Media | null>;
  return { bodies: toBodies(body), headers: toHeaders(headers), description };
}

export function toOperation(declared: StoredDeclaration): Operation {
  const responses = Object.entries(declared.responses ?? declared[SHARED_RESPONSES] ?? {});
  return {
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
