import {
  type AnySchema,
  andThen,
  MAX_ISSUES,
  type MaybePromise,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import { findZod3Issues, isZod3 } from './zod3';

// Standard Schema collects every issue. 200,000 empty rows, which are 600 kB, have a million, and those fill the heap.
// So a large body is validated through each library's own way to stop early.

const TOO_LARGE_TO_LIST: ValidationResult = {
  issues: [{ message: 'The body is invalid, and too large for its errors to be listed.' }],
};

interface ZodRun {
  value: unknown;
  issues: unknown[];
}

interface Zod extends AnySchema {
  _zod: { run(payload: ZodRun, context: object): MaybePromise<ZodRun> };
  clone(): Zod;
}

/** `abortEarly` does not stop at a failed check or inside a record, so the raw issues are cut short too. */
function validateZod(schema: Zod, value: unknown): MaybePromise<ValidationResult> {
  return andThen(schema._zod.run({ value, issues: [] }, { async: true, abortEarly: true }), (run) => {
    if (run.issues.length === 0) return { value: run.value };
    // Only a parse turns raw issues into messages, so a copy of the schema is made to report the first few.
    const reporter = schema.clone();
    reporter._zod.run = () => ({ value, issues: run.issues.slice(0, MAX_ISSUES) });
    return validateSchema(reporter, value);
  });
}

interface Valibot extends AnySchema {
  '~run'(dataset: { value: unknown }, config: object): MaybePromise<ValidationResult>;
}

interface ArkType extends AnySchema {
  allows(value: unknown): boolean;
}

const isZod4 = (schema: AnySchema): schema is Zod => '_zod' in schema && 'clone' in schema;
const isValibot = (schema: AnySchema): schema is Valibot => '~run' in schema;
const isArkType = (schema: AnySchema): schema is ArkType => 'allows' in schema;

const wrappedSchemas = new WeakMap<AnySchema, Valibot | undefined>();

/** `toStandardJsonSchema` hides a Valibot schema. Its converter shows each part to `overrideSchema`, the outermost last. */
function unwrapValibot(schema: AnySchema): Valibot | undefined {
  const { vendor, jsonSchema } = schema['~standard'] as {
    vendor?: string;
    jsonSchema?: { input(options: object): unknown };
  };
  if (vendor === 'valibot' && !wrappedSchemas.has(schema)) {
    const overrideSchema = ({ valibotSchema }: { valibotSchema: Valibot }): void =>
      void wrappedSchemas.set(schema, valibotSchema);
    jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { errorMode: 'ignore', overrideSchema } });
  }
  return wrappedSchemas.get(schema);
}

function validateByLibrary(schema: AnySchema, value: unknown): MaybePromise<ValidationResult> {
  if (isZod4(schema)) return validateZod(schema, value);
  const issues = isZod3(schema) ? findZod3Issues(schema, value) : [];
  if (issues.length > 0) return { issues };
  if (isValibot(schema)) return schema['~run']({ value }, { abortEarly: true });
  // What is unwrapped lacks the checks of an outermost pipe, so it can reject a body but not accept one.
  const inner = unwrapValibot(schema);
  if (inner)
    return andThen(inner['~run']({ value }, { abortEarly: true }), (result) =>
      result.issues ? result : validateSchema(schema, value),
    );
  if (isArkType(schema) && !schema.allows(value)) return TOO_LARGE_TO_LIST;
  return validateSchema(schema, value);
}

export async function validateLarge(schema: AnySchema, value: unknown): Promise<ValidationResult> {
  try {
    return await validateByLibrary(schema, value);
  } catch (error) {
    // Zod spreads a list of issues into a call, which overflows the stack past about 100,000 of them.
    if (error instanceof RangeError && /call stack/.test(error.message)) return TOO_LARGE_TO_LIST;
    throw error;
  }
}
