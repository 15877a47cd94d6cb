import { type AnySchema, type SchemaIssue, type ValidationResult, validateStandard } from './standard';

// The client validates rarely and can always wait, so its bundle need not carry the files of the libraries.

interface Zod extends AnySchema {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

/** Zod's Standard Schema would run an asynchronous check twice, and leave the first rejection unhandled. */
export async function validateAsync(schema: AnySchema, value: unknown): Promise<ValidationResult> {
  if (!('safeParseAsync' in schema)) return validateStandard(schema, value);
  const { data, error } = await (schema as Zod).safeParseAsync(value);
  return error ?? { value: data };
}

/** Whether a schema accepts a missing value. One that throws does not. */
export const acceptsUndefined = (schema: AnySchema): Promise<boolean> =>
  validateAsync(schema, undefined).then(
    ({ issues }) => !issues,
    () => false,
  );
