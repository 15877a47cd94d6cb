import { isRecord } from '../values';

/** A JSON Schema. */
export type Schema = Record<string, unknown>;

/** Whether a schema is to be described by its input or by its output. */
export type Side = 'input' | 'output';

const HOLDS_SCHEMAS =
  /^(items|prefixItems|contains|not|if|then|else|(all|any|one)Of|(additional|unevaluated)(Items|Properties)|propertyNames|contentSchema)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs)$/;

/** A copy with each schema directly inside changed. A `default`, or a property named `$ref`, is not taken for one. */
export function mapInner(schema: Schema, change: (inner: Schema) => Schema): Schema {
  const each = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(each) : isRecord(value) ? change(value) : value;
  const eachNamed = (value: unknown): unknown =>
    Object.fromEntries(Object.entries(isRecord(value) ? value : {}).map(([name, inner]) => [name, each(inner)]));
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
