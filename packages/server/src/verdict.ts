import type { AnySchema } from '@routype/core/internal';
import { type SchemaIssue, validate } from '@routype/core/internal';

// Asked in the standard way, Zod first tries a schema synchronously, and starts again when it meets a promise. A check
// against a database then runs twice, and if it fails, the first rejection is unhandled and ends the process. Zod's own
// asynchronous way has neither fault but is slower, so it is taken only for a schema that runs code of the user's.

interface ZodSchema {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

function runsUserCode(part: unknown, seen: Set<unknown>): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const definition = Object(part)._zod?.def;
  if (definition && (definition.check === 'custom' || definition.transform || definition.getter)) return true;
  return Object.values(definition ?? part).some((inner) => runsUserCode(inner, seen));
}

const mayWait = new WeakMap<AnySchema, boolean>();

function isZodThatMayWait(schema: AnySchema): schema is AnySchema & ZodSchema {
  // Zod 3 has no `_zod` to look into.
  if (!mayWait.has(schema))
    mayWait.set(schema, 'safeParseAsync' in schema && (!('_zod' in schema) || runsUserCode(schema, new Set())));
  return mayWait.get(schema) === true;
}

/** What a schema says about a body or a response. */
export function verdictOf(schema: AnySchema, value: unknown): ReturnType<typeof validate> {
  if (!isZodThatMayWait(schema)) return validate(schema, value);
  return schema.safeParseAsync(value).then(({ data, error }) => (error ? { issues: error.issues } : { value: data }));
}
