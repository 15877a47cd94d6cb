import { andThen, isRecord, type MaybePromise, type Values } from '../values';
import { ENOUGH_ISSUES, ItemLimiter, type ItemRunner } from './item-limiter';
import type { Schema } from './json-schema';
import { type Conversion, type SchemaLibrary, type Validate, withNullItems } from './library';
import { type AnySchema, validateStandard } from './standard';

// Zod 4 and `zod/mini`. Their internals are under `_zod`, which Zod documents for library authors.

interface Payload {
  value: unknown;
  issues: unknown[];
}

interface Definition extends Values {
  type: string;
  shape?: Record<string, Zod>;
  getter?(): Zod;
  element?: Zod;
  in?: Zod;
  checks?: { _zod: { def: Values } }[];
}

interface Zod extends AnySchema {
  _zod: {
    def: Definition;
    optin?: string;
    optout?: string;
    run(payload: Payload, context: object): MaybePromise<Payload>;
    parent?: Zod | undefined;
    processJSONSchema?: ((context: unknown, json: Schema) => void) | undefined;
  };
  clone(definition?: Definition): Zod;
  meta?(): Values | undefined;
}

const isZod = (part: unknown): part is Zod => isRecord(part) && '_zod' in part && 'clone' in part;

function runsUserCode(part: unknown, seen: Set<unknown>): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const definition = '_zod' in part && isRecord(part._zod) && isRecord(part._zod.def) ? part._zod.def : undefined;
  if (definition && (definition.check === 'custom' || definition.transform || definition.getter)) return true;
  return Object.values(definition ?? part).some((inner) => runsUserCode(inner, seen));
}

/**
 * Zod's `validate` starts again when it meets a promise. A database check then runs twice, and if it fails, the first
 * rejection is unhandled and ends the process. `safeParseAsync` always costs promises. The `run` behind both has neither fault.
 */
function runOnce(schema: Zod, isAsync: boolean, runner = schema): Validate {
  // Only a parse turns raw issues into messages, so a copy of the schema is made to report those of a run.
  const reporter = schema.clone();
  reporter._zod.run = ({ value }) => value as Payload;
  return (value) =>
    andThen(runner._zod.run({ value, issues: [] }, { async: isAsync }), (run) =>
      run.issues.length === 0
        ? { value: run.value }
        : validateStandard(reporter, { value, issues: run.issues.slice(0, ENOUGH_ISSUES) }),
    );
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

/** The same schema with another `run`. It is a new object, as `zod/compile` replaces the `run` of the schema itself. */
const withRun = (schema: Zod, run: Zod['_zod']['run']): Zod =>
  Object.create(schema, { _zod: { value: Object.create(schema._zod, { run: { value: run, writable: true } }) } });

function asItem(schema: Zod, limiter: ItemLimiter, isField = false): Zod {
  const runner: ItemRunner<Payload, Payload> = {
    validate: (payload, context) => schema._zod.run(payload, context),
    count: ({ issues }, before) => before + issues.length,
    skip(payload, isFirst) {
      // This issue keeps the user's refinements from seeing the items that were not validated.
      if (isFirst) payload.issues.push({ code: 'custom', input: undefined, message: 'More is invalid.' });
      return payload;
    },
  };
  // A field that holds no structure has few issues, and Zod drops those of one that is optional and absent.
  return withRun(schema, (payload, context) =>
    isField && typeof payload.value !== 'object'
      ? schema._zod.run(payload, context)
      : limiter.item(runner, payload, context),
  );
}

const ITEM_KEYS = ['element', 'valueType', 'rest', 'catchall'];
const INNER_KEYS = ['innerType', 'in', 'out', 'left', 'right', 'options', 'items'];

const limitedCopies = /* @__PURE__ */ new WeakMap<Zod, Zod>();

function copyWithLimiters(schema: Zod): Zod {
  const { def } = schema._zod;
  const limiter = new ItemLimiter();
  const changes: Values = {};
  for (const key of [...ITEM_KEYS, ...INNER_KEYS]) {
    const inner = def[key];
    if (Array.isArray(inner)) changes[key] = inner.map(limited);
    else if (isZod(inner)) changes[key] = ITEM_KEYS.includes(key) ? asItem(limited(inner), limiter) : limited(inner);
  }
  const { shape, getter } = def;
  if (getter) changes.getter = () => limited(getter());
  if (shape) {
    // Getters, as a field may lead back to this schema.
    const fields = new Map<string, Zod>();
    const field = (name: string): Zod | undefined =>
      fields.get(name) ?? fields.set(name, asItem(limited(shape[name] as Zod), limiter, true)).get(name);
    const getters = Object.keys(shape).map((name) => [name, { get: () => field(name), enumerable: true }]);
    changes.shape = Object.defineProperties({}, Object.fromEntries(getters));
  }
  if (Object.keys(changes).length === 0) return schema;

  // A default is a getter, which must stay one. Zod's own caches start with an underscore.
  const kept = Object.entries(Object.getOwnPropertyDescriptors(def)).filter(([key]) => !key.startsWith('_'));
  const descriptors = { ...Object.fromEntries(kept), ...Object.getOwnPropertyDescriptors(changes) };
  const copy = schema.clone(Object.defineProperties({}, descriptors) as Definition);
  const hasItems = shape || ITEM_KEYS.some((key) => key in changes);
  return hasItems ? withRun(copy, (payload, context) => limiter.within(() => copy._zod.run(payload, context))) : copy;
}

function limited(schema: Zod): Zod {
  const copy = limitedCopies.get(schema) ?? copyWithLimiters(schema);
  limitedCopies.set(schema, copy);
  return copy;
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
    runsUserCode(schema, new Set()) ? runOnce(schema, true) : (value) => validateStandard(schema, value),
  boundedValidator: (schema) => runOnce(schema, runsUserCode(schema, new Set()), limited(schema)),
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
