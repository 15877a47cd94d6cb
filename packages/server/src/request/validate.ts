import {
  type AnyIssue,
  type AnySchema,
  andThen,
  issuePath,
  type MaybePromise,
  type SchemaIssue,
  type ValidationResult,
  type Values,
  validateBounded,
  validateSchema,
} from '@routype/core/internal';
import { bodyError, FORBIDDEN_KEY, RequestError, toIssues } from '../errors';
import { hasClass } from '../values';
import { reviveDates } from './text/dates';
import { type ExpectedType, expectedType } from './text/expected-type';
import { lacksTimeZone } from './text/scalars';

const MAX_DEPTH = 256;

/** With more values than this, a schema stops at its first issues. Each may be an object that lacks 300 fields. */
const MAX_VALUES_FOR_ALL_ISSUES = 200;

/**
 * Counts the values in a body, whoever parsed it. Throws for what could overflow a schema's stack, or change a
 * prototype in code that merges the body into another object.
 */
function countValues(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 1;
  const isList = Array.isArray(value);
  if (!isList && value.constructor !== Object && hasClass(value)) return 1;
  if (depth > MAX_DEPTH) throw bodyError(400, `The body is nested deeper than ${MAX_DEPTH} levels.`);
  let count = 1;
  if (isList) {
    for (const item of value) count += countValues(item, depth + 1);
    return count;
  }
  for (const key in value) {
    const item = (value as Values)[key];
    if (
      key === '__proto__' ||
      (key === 'constructor' && typeof item === 'object' && item && Object.hasOwn(item, 'prototype'))
    )
      throw bodyError(400, FORBIDDEN_KEY);
    count += countValues(item, depth + 1);
  }
  return count;
}

const valueAt = (value: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | undefined)?.[key], value);

/** A copy in which the text that a `z.preprocess` gets is converted, wherever `isWanted` says so. */
function convertPreprocessed(
  value: unknown,
  expected: ExpectedType,
  isWanted: (place: ExpectedType) => boolean,
): unknown {
  if (typeof value === 'string') return isWanted(expected) ? expected.convert(value) : value;
  if (Array.isArray(value))
    return value.map((item, index) => convertPreprocessed(item, expected.item(index), isWanted));
  if (typeof value !== 'object' || value === null || hasClass(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, convertPreprocessed(item, expected.property(key), isWanted)]),
  );
}

/**
 * Validates what was read from text or from JSON. A `z.preprocess` gets text as it was sent. Many only tidy a value, and
 * count on it being converted, so what the schema refuses at such a place is converted and tried again.
 */
export function validateConverted(
  schema: AnySchema,
  value: unknown,
  isText: boolean,
  validate: (schema: AnySchema, value: unknown) => MaybePromise<ValidationResult>,
): MaybePromise<ValidationResult> {
  return andThen(validate(schema, value), (result) => {
    if (!result.issues) return result;
    const expected = expectedType(schema);
    const refused = new Set<ExpectedType>();
    for (const path of Array.from(result.issues, issuePath)) {
      const [place, sent] = [expected.at(path), valueAt(value, path)];
      const mayConvert = place.isPreprocessed && (isText || place.allows('date'));
      if (mayConvert && typeof sent === 'string' && place.convert(sent) !== sent) refused.add(place);
    }
    if (refused.size === 0) return result;
    return validate(
      schema,
      convertPreprocessed(value, expected, (place) => refused.has(place)),
    );
  });
}

/** A schema would only say that it expected a date. */
function explain(issue: SchemaIssue, value: unknown, expected: ExpectedType): SchemaIssue {
  const path = issuePath(issue);
  const sent = valueAt(value, path);
  return typeof sent === 'string' && expected.at(path).allows('date') && lacksTimeZone(sent)
    ? { path, message: 'The date has no time zone. Add Z, or an offset such as +01:00.' }
    : issue;
}

/** A part of a request, before and after its schema. */
export interface Validated {
  readonly schema: AnySchema | undefined;
  readonly input: unknown;
  readonly output: unknown;
}

/** Validates a body or a query. Throws a `RequestError` for one that is invalid, or unsafe to validate. */
export function validateInput(
  part: AnyIssue['in'],
  schema: AnySchema,
  value: unknown,
  isText: boolean,
): MaybePromise<Validated> {
  const validate = countValues(value, 1) > MAX_VALUES_FOR_ALL_ISSUES ? validateBounded : validateSchema;
  const expected = expectedType(schema);
  const input = reviveDates(value, expected);
  return andThen(validateConverted(schema, input, isText, validate), (result) => {
    if (!result.issues) return { schema, input, output: result.value };
    const issues = [...result.issues].map((issue) => explain(issue, input, expected));
    throw new RequestError(400, toIssues(part, issues), [], { schema, issues });
  });
}
