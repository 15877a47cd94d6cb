import { mapInner, type Schema } from '../schema/json-schema';
import { isRecord } from '../values';

// OpenAPI 3.0 and Swagger 2.0 each have an older dialect of JSON Schema. Converting here, and not in the schema
// library, also covers parameters and the schemas in `meta.openapi`. What a dialect cannot say is left out, so the
// result may accept more than the original, and never less.

const COMMON_KEYWORDS =
  'type format title description default enum multipleOf maximum minimum exclusiveMaximum exclusiveMinimum maxLength ' +
  'minLength pattern items maxItems minItems uniqueItems properties additionalProperties maxProperties minProperties ' +
  'required allOf readOnly example xml externalDocs $ref';

const KEYWORDS = {
  '2.0': COMMON_KEYWORDS.split(' '),
  '3.0': `${COMMON_KEYWORDS} anyOf oneOf not nullable writeOnly deprecated discriminator`.split(' '),
};

export type Dialect = keyof typeof KEYWORDS;

const isNull = (schema: unknown): boolean => isRecord(schema) && schema.type === 'null';

/** `{ type: ['string', 'null'] }` and `{ anyOf: [string, null] }` both become `{ type: 'string', nullable: true }`. */
function extractNull(schema: Schema): Schema {
  const { type, ...rest } = schema;
  if (Array.isArray(type)) return extractNull({ ...rest, anyOf: type.map((each) => ({ type: each })) });
  if (type === 'null') return { ...rest, type: 'string', nullable: true, enum: [null] };
  const key = 'anyOf' in schema ? 'anyOf' : 'oneOf';
  const { [key]: members, ...siblings } = schema;
  if (!Array.isArray(members) || !members.some(isNull)) return schema;
  const others: Schema[] = members.filter((member) => !isNull(member));
  const [only] = others;
  // `nullable` counts only beside a `type`.
  if (others.length !== 1 || typeof only?.type !== 'string') return schema;
  const values = 'const' in only ? [only.const] : only.enum;
  const { const: _, ...typed } = only;
  return { ...typed, ...siblings, nullable: true, ...(Array.isArray(values) && { enum: [...values, null] }) };
}

export function downgradeSchema(given: Schema, dialect: Dialect): Schema {
  const schema = { ...extractNull(given) };
  if ('const' in schema) schema.enum = [schema.const];
  if (Array.isArray(schema.examples) && schema.examples.length > 0) schema.example ??= schema.examples[0];
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[exclusive] === 'number') [schema[bound], schema[exclusive]] = [schema[exclusive], true];
  }
  if (Array.isArray(schema.prefixItems)) {
    if (schema.items === false) schema.maxItems ??= schema.prefixItems.length;
    schema.items = { anyOf: [...schema.prefixItems, ...(isRecord(schema.items) ? [schema.items] : [])] };
  }
  if (schema.type === 'array' && !isRecord(schema.items)) schema.items = {};
  if (schema.patternProperties) delete schema.additionalProperties;
  if (Array.isArray(schema.required) && schema.required.length === 0) delete schema.required;
  // Downgraded members may overlap, which `oneOf` would reject.
  if (schema.oneOf && !schema.discriminator && !schema.anyOf) [schema.anyOf, schema.oneOf] = [schema.oneOf, undefined];
  if (dialect === '2.0' && schema.nullable) schema['x-nullable'] = true;

  const isKnown = ([key, value]: [string, unknown]): boolean =>
    value !== undefined && (key.startsWith('x-') || KEYWORDS[dialect].includes(key));
  const { $ref, ...kept } = mapInner(Object.fromEntries(Object.entries(schema).filter(isKnown)), (inner) =>
    downgradeSchema(inner, dialect),
  );
  if ($ref === undefined) return kept;
  // The siblings of a `$ref` would be ignored.
  return Object.keys(kept).length === 0 ? { $ref } : { ...kept, allOf: [{ $ref }] };
}

/** Converts each schema of an OpenAPI 3.1 document to 3.0. */
export function downgradeDocument<Document>(document: Document): Document {
  const downgrade = (value: unknown): unknown => (isRecord(value) ? downgradeSchema(value, '3.0') : value);
  const mapValues = (record: object, change: (value: unknown, key: string) => unknown): object =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
  function visit(value: unknown, key?: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => visit(item));
    if (!isRecord(value) || 'toJSON' in value || key === 'example' || key === 'examples') return value;
    return key === 'schema' ? downgrade(value) : mapValues(value, key === 'schemas' ? downgrade : visit);
  }
  return visit(document) as Document;
}
