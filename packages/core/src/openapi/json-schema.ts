import type { AnySchema } from '../contract/types';
import { isRecord } from '../route/definition';

/** A JSON Schema. */
export type Schema = Record<string, unknown>;

/** Whether a schema is to be described by what it takes, or by what it returns. */
export type Side = 'input' | 'output';

const HOLDS_SCHEMAS =
  /^(items|prefixItems|contains|not|if|then|else|(all|any|one)Of|(additional|unevaluated)(Items|Properties)|propertyNames|contentSchema)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas)$/;

/** A copy with each schema directly inside changed. A `default`, or a property named `$ref`, is not taken for one. */
export function mapInner(schema: Schema, change: (inner: Schema) => Schema): Schema {
  const each = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(each) : isRecord(value) ? change(value) : value;
  const eachNamed = (value: unknown): unknown =>
    Object.fromEntries(Object.entries(Object(value)).map(([name, inner]) => [name, each(inner)]));
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) => [
      key,
      HOLDS_SCHEMAS.test(key) ? each(value) : HOLDS_NAMED_SCHEMAS.test(key) ? eachNamed(value) : value,
    ]),
  );
}

/** Some tools read a `pattern` with the `u` flag, and some without. */
export function isPortable(pattern: string): boolean {
  try {
    return ['', 'u'].every((flags) => new RegExp(pattern, flags));
  } catch {
    return false;
  }
}

const DATE_TIME = { type: 'string', format: 'date-time' };

/** By vendor: write a `Date` as JSON has it, and whatever else JSON Schema cannot say as "anything". */
const LIBRARY_OPTIONS: Record<string, object> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: Schema }) {
      if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, DATE_TIME);
    },
  },
  arktype: {
    fallback: {
      date: ({ base }: { base: Schema }) => ({ ...base, ...DATE_TIME }),
      default: ({ base }: { base: Schema }) => base,
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) =>
      valibotSchema.type === 'date' ? DATE_TIME : undefined,
  },
};

/** Asks for Standard JSON Schema. Throws if there is none. */
export function toJsonSchema(schema: AnySchema, side: Side): Schema {
  const { vendor, jsonSchema } = Object(schema['~standard']);
  if (!jsonSchema) {
    const fix = vendor === 'valibot' ? '. Wrap it in toStandardJsonSchema' : '';
    throw new TypeError(`it offers no Standard JSON Schema${fix}`);
  }
  return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
}
