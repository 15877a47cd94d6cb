import { andThen } from '../values';
import { ENOUGH_ISSUES } from './item-limiter';
import type { Schema } from './json-schema';
import { type Conversion, type SchemaLibrary, type Validate, withNullItems } from './library';
import { validateStandard } from './standard';
import { syncFirst } from './sync-first';
import {
  hasDefinition,
  INNER_KEYS,
  ITEM_KEYS,
  isZod,
  type Payload,
  runsUserCode,
  withLimiters,
  withWatchers,
  type Zod,
} from './zod4-copies';

// Zod 4 and `zod/mini`.

/**
 * Zod's `validate` starts again when it meets a promise. A database check then runs twice, and if it fails, the first
 * rejection is unhandled and ends the process. `safeParseAsync` always costs promises. The `run` behind both has neither fault.
 */
function runOnce(schema: Zod, runner: Zod, isAsync: boolean): Validate {
  // Only a parse turns raw issues into messages, so a copy of the schema is made to report those of a run.
  const reporter = schema.clone();
  reporter._zod.run = ({ value }) => value as Payload;
  return (value) =>
    andThen(
      runner._zod.run({ value, issues: [] }, { async: isAsync }),
      (run): ReturnType<Validate> =>
        run.issues.length === 0
          ? { value: run.value }
          : validateStandard(reporter, { value, issues: run.issues.slice(0, ENOUGH_ISSUES) }),
    );
}

/** A plain function may return a promise too. That shows only when it does. */
const isPlainlyAsync = (schema: Zod): boolean =>
  hasDefinition(
    schema,
    ({ type, fn, transform }) => type === 'promise' || (fn ?? transform)?.constructor.name === 'AsyncFunction',
  );

/** `prepare` returns the schema to run in the place of one. */
function createValidator(schema: Zod, prepare: (schema: Zod) => Zod): Validate {
  if (isPlainlyAsync(schema)) return runOnce(schema, prepare(schema), true);
  const runner = prepare(withWatchers(schema));
  return syncFirst(runOnce(schema, runner, false), runOnce(schema, runner, true));
}

const JSON_TYPES =
  /^(string|number|boolean|null|undefined|date|enum|literal|never|object|array|record|tuple|union|optional|nullable|nonoptional|default|readonly)$/;

/** `above` ends a recursive schema, whose output may be circular. */
function outputsOnlyJson(schema: Zod, above: readonly Zod[] = []): boolean {
  const { def } = schema._zod;
  if (!JSON_TYPES.test(def.type) || above.includes(schema)) return false;
  if (Array.isArray(def.values) && def.values.some((value) => typeof value === 'bigint')) return false;
  const inner = [...Object.values(def.shape ?? {}), ...[...ITEM_KEYS, ...INNER_KEYS].flatMap((key) => def[key])];
  return inner.filter(isZod).every((each) => outputsOnlyJson(each, [...above, schema]));
}

const OBJECT_KEYWORDS = ['type', 'properties', 'required', 'additionalProperties'];

const derivesFrom = ({ _zod: { parent } }: Zod, schemas: Conversion['converted']): boolean =>
  parent !== undefined && (schemas.has(parent) || derivesFrom(parent, schemas));

/** Corrects what Zod writes for one schema object, in place. */
function correct(schema: Zod, json: Schema, conversion: Conversion): void {
  const { def } = schema._zod;
  const isInput = conversion.side === 'input';
  if (!(def.coerce && isInput && def.type === 'bigint')) Object.assign(json, conversion.describe(def.type));
  if (def.element?._zod.optout === 'optional' && !isInput) Object.assign(json, withNullItems(json));
  if (def.in?._zod.def.type === 'transform' && isInput) Object.assign(json, conversion.preprocessed);
  // `.readonly()` freezes a value. In OpenAPI, `readOnly` says that a request must not have it.
  if (def.type === 'readonly' && !schema.meta?.()?.readOnly) delete json.readOnly;
  for (const { pattern } of [def, ...(def.checks ?? []).map((check) => check._zod.def)])
    if (pattern instanceof RegExp) conversion.onRegExp(pattern.source, pattern.flags);
  // `User.describe()` refers to `User`. Zod drops what both say, but it has not seen what a converted `User` says.
  if (json.$ref && derivesFrom(schema, conversion.converted)) for (const key of OBJECT_KEYWORDS) delete json[key];
  Object.assign(json, conversion.mark(schema, json));
}

export const zod4: SchemaLibrary<Zod> = {
  owns: isZod,
  validator: (schema) =>
    runsUserCode(schema) ? createValidator(schema, (same) => same) : (value) => validateStandard(schema, value),
  boundedValidator: (schema) => createValidator(schema, withLimiters),
  outputsOnlyJson,
  isMarkedOptional: (schema) => schema._zod.optin !== undefined,

  toJsonSchema(write, conversion) {
    // For this one conversion, a schema that is converted already writes only its `$ref`.
    const restores = [...conversion.converted].map(([part, $ref]) => {
      if (!isZod(part)) return undefined;
      const { processJSONSchema, parent } = part._zod;
      // `.meta()` makes a copy, and Zod would go on to convert the original, with all that it leads to.
      part._zod.parent = undefined;
      part._zod.processJSONSchema = (_context, json) => Object.assign(json, { $ref });
      return () => Object.assign(part._zod, { processJSONSchema, parent });
    });
    try {
      return write({
        unrepresentable: 'any',
        override: ({ zodSchema, jsonSchema }: { zodSchema: Zod; jsonSchema: Schema }) =>
          correct(zodSchema, jsonSchema, conversion),
      });
    } finally {
      for (const restore of restores) restore?.();
    }
  },
  jsonSchemaAdvice: "Import z from 'zod' 4.2 or later and not from 'zod/mini'",
  definitionOf: (schema) => schema._zod.def,
};
