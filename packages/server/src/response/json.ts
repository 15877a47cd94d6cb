import {
  type AnySchema,
  DEFINITION,
  findNonJson,
  isJsonType,
  issuePath,
  type MaybePromise,
  outputsOnlyJson,
  type SchemaIssue,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import type { Endpoint } from '../endpoint';
import { isBlank } from '../values';
import { encodeBinary, encodeText, isBinary } from './binary';
import { type Draft, invalidResponse, validatesResponses } from './encoder';
import { findHeader, withHeader } from './headers';
import { maskPath } from './paths';
import type { HttpResponse } from './types';

type Subject = Pick<Draft, 'match' | 'source'>;

/** `what` is such as `a 200 body`. The error's `cause` has the full paths and the schema's messages. */
export function schemaError(subject: Subject, what: string, schema: AnySchema, all: readonly SchemaIssue[]): TypeError {
  const issues = [...all].slice(0, 5);
  const places = new Set(issues.map((issue) => maskPath(schema, issuePath(issue)) || 'its top'));
  const cause = issues.map((issue) => ({ path: issuePath(issue).map(String).join('.'), message: issue.message }));
  return invalidResponse(subject, `returned ${what} that its schema refuses, at ${[...places].join(', ')}`, cause);
}

/** Throws for a `Set` or a `Map`, which would be sent as `{}`, and for a bigint, which would throw after the headers were set. */
export function assertJson(subject: Subject, what: string, schema: AnySchema | undefined, value: unknown): void {
  const found = findNonJson(value);
  if (!found) return;
  const place = maskPath(schema, found.path) || 'its top';
  throw invalidResponse(
    subject,
    `returned ${what} with ${found.what} at ${place}, which JSON cannot carry. Convert it first`,
  );
}

const warnedEndpoints = new WeakSet<Endpoint>();

/** The body is sent as it is, but the client and OpenAPI still expect JSON. */
function warnOfNonJson({ match: { endpoint }, status }: Draft, use: string): void {
  if (warnedEndpoints.has(endpoint)) return;
  warnedEndpoints.add(endpoint);
  const { route, method } = endpoint;
  route[DEFINITION].warn(
    `Contract "${route.name}" declares JSON for the ${status} of ${method}, but its handler sent something else. Declare it with ${use}.`,
  );
}

function encodeValue(draft: Draft, body: unknown, schema?: AnySchema, type?: string): MaybePromise<HttpResponse> {
  const { match, status, headers } = draft;
  if (body === undefined) return { kind: 'empty', status, headers };
  const ownType = headers.length > 0 ? findHeader(headers, 'content-type') : undefined;
  const isText = typeof body === 'string' && ownType !== undefined && !isJsonType(String(ownType));
  if (isText || isBinary(body)) {
    if (schema) warnOfNonJson(draft, isText ? 'media.text' : 'media.binary');
    return isText ? encodeText({ ...draft, body }, '*/*') : encodeBinary({ ...draft, body }, undefined);
  }
  if (ownType !== undefined && !isJsonType(String(ownType)))
    throw invalidResponse(draft, `returned a ${status} body of JSON with the Content-Type ${ownType}`);
  try {
    assertJson(draft, `a ${status} body`, schema, body);
  } catch (error) {
    if (!match.endpoint.adapter.hasCustomSerializer?.(match.request)) throw error;
  }
  return { kind: 'json', status, headers: type ? withHeader(headers, 'Content-Type', type) : headers, body };
}

function encodeOutput(
  draft: Draft,
  result: ValidationResult,
  schema: AnySchema,
  type: string | undefined,
): MaybePromise<HttpResponse> {
  const { status, headers, body } = draft;
  if (result.issues) throw schemaError(draft, `a ${status} body`, schema, result.issues);
  const { value } = result;
  // An object schema with no required key accepts a Buffer or a stream, and would send it as `{}`.
  if (isBinary(body) && !isBinary(value) && isBlank(value))
    throw invalidResponse(draft, `returned bytes or a stream for a ${status}, which its contract declares as JSON`);
  const isPlain = value !== undefined && headers.length === 0 && !type && outputsOnlyJson(schema);
  return isPlain ? { kind: 'json', status, headers, body: value } : encodeValue(draft, value, schema, type);
}

/** With no schema, the body is sent as it is. */
export function encodeJson(draft: Draft, schema?: AnySchema, type?: string): MaybePromise<HttpResponse> {
  if (!schema || !validatesResponses(draft.match)) return encodeValue(draft, draft.body, schema, type);
  const result = validateSchema(schema, draft.body);
  return result instanceof Promise
    ? result.then((settled) => encodeOutput(draft, settled, schema, type))
    : encodeOutput(draft, result, schema, type);
}
