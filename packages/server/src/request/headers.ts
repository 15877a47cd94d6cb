import {
  type AnyIssue,
  type AnySchema,
  andThen,
  type HeaderSchemas,
  type MaybePromise,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import { RequestError, truncate } from '../errors';
import type { RouteMatch } from '../match';
import { rejectRequest } from '../response/problem';
import type { HttpResponse } from '../response/types';
import { discardBody } from './body/read';
import { expectedType } from './expected-type';

/** A header's string as the number, boolean or comma-separated list that its schema expects. */
function coerceHeader(name: string, schema: AnySchema, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const expected = expectedType(schema);
  if (!expected.allows('array') || expected.acceptsString(value)) return expected.coerce(value);
  // A cookie has a comma of its own, in `Expires`.
  const items = name === 'set-cookie' ? [value] : value.split(',');
  return items.map((item, index) => expected.item(index).coerce(item.trim()));
}

export interface ValidatedHeaders {
  /** The schemas' outputs, by lower-case name. */
  readonly values: Record<string, unknown>;
  readonly issues: AnyIssue[];
}

/** `read` returns a header by its lower-case name. */
export function validateHeaders(
  schemas: HeaderSchemas,
  read: (name: string) => unknown,
  validate: (schema: AnySchema, value: unknown) => MaybePromise<ValidationResult> = validateSchema,
): MaybePromise<ValidatedHeaders> {
  const validated: ValidatedHeaders = { values: {}, issues: [] };
  // In turn, so that a schema that throws leaves no other promise unhandled.
  function from(index: number): MaybePromise<ValidatedHeaders> {
    const [name, schema] = schemas[index] ?? [];
    if (name === undefined || !schema) return validated;
    const sent = read(name);
    return andThen(validate(schema, coerceHeader(name, schema, sent)), (result) => {
      if (result.issues) {
        const message = sent === undefined ? `"${name}" is missing.` : truncate(result.issues[0]?.message ?? 'Invalid');
        validated.issues.push({ in: 'header', name, message });
      } else if (result.value !== undefined) validated.values[name] = result.value;
      return from(index + 1);
    });
  }
  return from(0);
}

/** The step that validates a request's headers, and puts their outputs on `typedRoute.headers`. */
export function checkHeaders(match: RouteMatch): MaybePromise<HttpResponse | undefined> {
  const { adapter, operation, options } = match.endpoint;
  const headers = adapter.headers(match.request);
  const read = (name: string): unknown => (Object.hasOwn(headers, name) ? headers[name] : undefined);
  return andThen(validateHeaders(operation?.headers ?? [], read), ({ values, issues }) => {
    match.headers = values;
    if (issues.length === 0) return undefined;
    discardBody(match);
    return rejectRequest(new RequestError(400, issues), options);
  });
}
