import {
  type AnyIssue,
  type AnySchema,
  andThen,
  type HeaderSchemas,
  type MaybePromise,
  splitHeaderList,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import { truncate } from '../errors';
import { expectedType } from './text/expected-type';
import { parseHttpDate, parseIsoDate } from './text/scalars';
import { validateConverted } from './validate';

const parseDate = (text: string): Date | undefined => parseHttpDate(text) ?? parseIsoDate(text);

/** A header's text as the number, boolean, date or list that its schema expects. */
function convertHeader(name: string, schema: AnySchema, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const expected = expectedType(schema);
  if (!expected.allows('array') || expected.acceptsString(value)) return expected.read(value, parseDate);
  // A cookie has a comma of its own, in `Expires`.
  const items = name === 'set-cookie' ? [value] : splitHeaderList(value);
  return items.map((item, index) => expected.item(index).read(item));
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
    return andThen(validateConverted(schema, convertHeader(name, schema, sent), true, validate), (result) => {
      if (result.issues) {
        const message = sent === undefined ? `"${name}" is missing.` : truncate(result.issues[0]?.message ?? 'Invalid');
        validated.issues.push({ in: 'header', name, message });
      } else if (result.value !== undefined) validated.values[name] = result.value;
      return from(index + 1);
    });
  }
  return from(0);
}
