import type { MaybePromise } from '../values';
import { libraryOf } from './libraries';
import type { Validate } from './library';
import { type AnySchema, type ValidationResult, validateStandard } from './standard';

// The server validates every query, header, body and response through this file.

/** Makes each schema's function on first use, and keeps it. */
function bySchema(create: (schema: AnySchema) => Validate): (schema: AnySchema) => Validate {
  const made = new WeakMap<AnySchema, Validate>();
  return (schema) => {
    let validate = made.get(schema);
    if (!validate) {
      validate = create(schema);
      made.set(schema, validate);
    }
    return validate;
  };
}

const validatorOf = /* @__PURE__ */ bySchema(
  (schema) => libraryOf(schema).validator?.(schema) ?? ((value) => validateStandard(schema, value)),
);
const syncValidatorOf = /* @__PURE__ */ bySchema(
  (schema) => libraryOf(schema).syncValidator?.(schema) ?? validatorOf(schema),
);
const boundedValidatorOf = /* @__PURE__ */ bySchema(
  (schema) => libraryOf(schema).boundedValidator?.(schema) ?? validatorOf(schema),
);

/** Returns a promise only if the schema is asynchronous. */
export const validateSchema = (schema: AnySchema, value: unknown): MaybePromise<ValidationResult> =>
  validatorOf(schema)(value);

/** The same for a large value from a client. It may list only the first issues. */
export const validateBounded = (schema: AnySchema, value: unknown): MaybePromise<ValidationResult> =>
  boundedValidatorOf(schema)(value);

/** Validates a value at once. Returns `undefined` if the schema turns out to be asynchronous. */
export function validateSync(schema: AnySchema, value: unknown): ValidationResult | undefined {
  const result = syncValidatorOf(schema)(value);
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return undefined;
}

/** Whether a schema accepts a missing value. An asynchronous one counts as required, unless its library marks it. */
export function isOptional(schema: AnySchema): boolean {
  try {
    const result = validateSync(schema, undefined);
    return result ? !result.issues : (libraryOf(schema).isMarkedOptional?.(schema) ?? false);
  } catch {
    return false;
  }
}
