import type { MaybePromise } from '../values';
import { libraryOf } from './libraries';
import type { Validate } from './library';
import { type AnySchema, type ValidationResult, validateStandard } from './standard';

// The server validates every query, header, body and response through this file.

/** Works a thing out for each schema on first use, and keeps it. */
function bySchema<Made>(create: (schema: AnySchema) => Made): (schema: AnySchema) => Made {
  const made = new WeakMap<AnySchema, Made>();
  return (schema) => {
    let value = made.get(schema);
    if (value === undefined) {
      value = create(schema);
      made.set(schema, value);
    }
    return value;
  };
}

const validatorOf = /* @__PURE__ */ bySchema<Validate>(
  (schema) => libraryOf(schema).validator?.(schema) ?? ((value) => validateStandard(schema, value)),
);
const syncValidatorOf = /* @__PURE__ */ bySchema<Validate>(
  (schema) => libraryOf(schema).syncValidator?.(schema) ?? validatorOf(schema),
);
const boundedValidatorOf = /* @__PURE__ */ bySchema<Validate>(
  (schema) => libraryOf(schema).boundedValidator?.(schema) ?? validatorOf(schema),
);

export const outputsOnlyJson = /* @__PURE__ */ bySchema(
  (schema) => libraryOf(schema).outputsOnlyJson?.(schema) ?? false,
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
