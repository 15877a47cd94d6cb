import {
  type AnySchema,
  andThen,
  type MaybePromise,
  type ValidationResult,
  type Values,
  validateBounded,
  validateSchema,
} from '@routype/core/internal';
import { bodyError } from '../../errors';
import { expectedType } from '../expected-type';
import { FORBIDDEN_KEY } from './json';
import { hasClass } from './receive';

const MAX_DEPTH = 256;

/** A body with more values than this is validated only up to its first errors. Each may be an object that lacks 300 fields. */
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

/** Validates a request's body. Throws a `RequestError` for one that is unsafe to validate. */
export function validateBody(schema: AnySchema, value: unknown): MaybePromise<ValidationResult> {
  const validate = countValues(value, 1) > MAX_VALUES_FOR_ALL_ISSUES ? validateBounded : validateSchema;
  return andThen(validate(schema, value), (result) => {
    if (!result.issues) return result;
    // JSON carries a `Date` as a string, which `z.date()` rejects. It is converted only now, so that a schema which
    // converts strings by itself still gets them.
    const expected = expectedType(schema);
    const revived = expected.hasDates ? expected.reviveDates(value) : value;
    return revived === value ? result : validate(schema, revived);
  });
}
