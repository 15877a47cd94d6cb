import type { AnySchema } from '../contract/types';
import { andThen, isRecord, type MaybePromise } from '../values';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard';

// Every body, header and response is validated through this file.
//
// Zod's Standard Schema `validate` first runs synchronously, and starts again when it meets a promise. A database check
// then runs twice, and if it fails, the first rejection is unhandled and ends the process. Zod's own `safeParseAsync`
// has neither problem but is slower, so it is used only for a schema that runs the user's code.

export type ValidationResult = SchemaResult<readonly SchemaIssue[]>;

interface ZodResult {
  data?: unknown;
  error?: { issues: SchemaIssue[] };
}

interface ZodSchema extends AnySchema {
  safeParse(value: unknown, options?: object): ZodResult;
  safeParseAsync(value: unknown, options?: object): Promise<ZodResult>;
  /** Zod 4 has `_zod`, and Zod 3 only `_def`. */
  _zod?: {
    optin?: string;
    run(payload: object, context: object): MaybePromise<{ value: unknown; issues: unknown[] }>;
  };
  _def?: { typeName?: string };
}

const isZod = (schema: AnySchema): schema is ZodSchema => 'safeParseAsync' in schema;

const fromZod = ({ data, error }: ZodResult): ValidationResult => (error ? { issues: error.issues } : { value: data });

function runsUserCode(part: unknown, seen: Set<unknown>): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const definition = '_zod' in part && isRecord(part._zod) && isRecord(part._zod.def) ? part._zod.def : undefined;
  if (definition && (definition.check === 'custom' || definition.transform || definition.getter)) return true;
  return Object.values(definition ?? part).some((inner) => runsUserCode(inner, seen));
}

const mayBeAsyncZod = new WeakMap<AnySchema, boolean>();

function isZodWithUserCode(schema: AnySchema): schema is ZodSchema {
  let known = mayBeAsyncZod.get(schema);
  if (known === undefined) {
    known = isZod(schema) && (!schema._zod || runsUserCode(schema, new Set()));
    mayBeAsyncZod.set(schema, known);
  }
  return known;
}

/** Validates a value. `zodOptions` go to Zod's `safeParse`, and other libraries do not see them. */
export function validateSchema(schema: AnySchema, value: unknown, zodOptions?: object): MaybePromise<ValidationResult> {
  if (isZodWithUserCode(schema)) return schema.safeParseAsync(value, zodOptions).then(fromZod);
  if (zodOptions && isZod(schema)) return fromZod(schema.safeParse(value, zodOptions));
  return (schema as StandardSchema<readonly SchemaIssue[]>)['~standard'].validate(value);
}

/** Validates a value at once. Returns `undefined` if the schema turns out to be asynchronous. */
export function validateSync(schema: AnySchema, value: unknown): ValidationResult | undefined {
  let result: MaybePromise<unknown>;
  if (isZodWithUserCode(schema) && schema._zod) {
    // Zod's inner `run` returns a promise only if it meets one. `safeParse` would throw, and leave that one unhandled.
    const run = schema._zod.run({ value, issues: [] }, { async: true });
    if (run instanceof Promise) result = run;
    else result = run.issues.length > 0 ? fromZod(schema.safeParse(value)) : { value: run.value };
  } else result = (schema as StandardSchema)['~standard'].validate(value);
  if (!(result instanceof Promise)) return result as ValidationResult;
  result.catch(() => {});
  return undefined;
}

/** Whether a schema accepts a missing value. One that throws does not. */
export function acceptsUndefined(schema: AnySchema): MaybePromise<boolean> {
  try {
    const accepts = andThen(validateSchema(schema, undefined), ({ issues }) => !issues);
    return accepts instanceof Promise ? accepts.catch(() => false) : accepts;
  } catch {
    return false;
  }
}

/** The same for a caller that cannot wait. An asynchronous schema counts as required, unless Zod marks it optional. */
export function isOptional(schema: AnySchema): boolean {
  if (!isZodWithUserCode(schema)) return acceptsUndefined(schema) === true;
  if (!schema._zod) return /^Zod(Optional|Default|Any|Unknown)$/.test(schema._def?.typeName ?? '');
  try {
    const result = validateSync(schema, undefined);
    return result ? !result.issues : schema._zod.optin !== undefined;
  } catch {
    return false;
  }
}
