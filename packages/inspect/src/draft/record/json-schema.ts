import { mergeAll } from '../merge';
import { ANY, isObject, type Rules, type Scalar, type Shape } from '../shape';

type Schema = Record<string, unknown>;

interface Reading {
  /** Returns the schema with an `$id`, as `app.getSchema` does. */
  getSchema(id: string): unknown;
  /** A response's schema only serializes: it removes other keys, and its bounds are not checked. */
  readonly isResponse: boolean;
}

function resolve(ref: string, root: Schema, reading: Reading): [schema: unknown, root: Schema] {
  const [id = '', pointer = ''] = ref.split('#');
  const owner = (id ? reading.getSchema(id) : root) as Schema;
  return [
    pointer
      .split('/')
      .filter(Boolean)
      .reduce<unknown>((inner, key) => (inner as Schema | undefined)?.[key], owner),
    owner,
  ];
}

function readRules(schema: Schema, types: readonly unknown[]): Rules {
  const bound = (...keys: string[]): number | undefined =>
    keys.map((key) => schema[key]).find(Number.isFinite) as number;
  return {
    enum: 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined),
    isInteger: types.includes('integer'),
    min: bound('minimum', 'minLength', 'minItems'),
    max: bound('maximum', 'maxLength', 'maxItems'),
    default: schema.default,
  };
}

function toShape(schema: unknown, root: Schema, reading: Reading, depth: number): Shape {
  if (!isObject(schema) || depth > 12) return ANY;
  const inner = (part: unknown, owner = root): Shape => toShape(part, owner, reading, depth + 1);
  if (typeof schema.$ref === 'string') return inner(...resolve(schema.$ref, root, reading));

  const members = [schema.anyOf ?? schema.oneOf ?? []].flat();
  if (members.length > 0 && !schema.properties) return mergeAll(members.map((member) => inner(member)));
  if (Array.isArray(schema.allOf) && !schema.properties) {
    const fields = schema.allOf
      .flatMap((member) => inner(member).fields ?? [])
      .map((field, place) => ({ ...field, place }));
    return fields.length > 0 ? { fields: [...new Map(fields.map((field) => [field.name, field])).values()] } : ANY;
  }

  const listed = ('const' in schema ? [schema.const] : [schema.enum ?? []].flat()).map((value) =>
    value === null ? 'null' : typeof value,
  );
  const types = [schema.type ?? (schema.properties ? 'object' : listed), schema.nullable ? 'null' : []].flat();
  if (types.length === 0) return ANY;
  const scalars = types
    .map((type) => (type === 'integer' ? 'number' : type))
    .filter((type) => type !== 'object' && type !== 'array');
  const { properties = {}, required = [], additionalProperties: others = schema.patternProperties && true } = schema;
  const fields = Object.entries(properties as Schema).map(([name, part], place) => ({
    name,
    shape: inner(part),
    isOptional: ![required].flat().includes(name),
    place,
  }));
  return {
    scalars: scalars.length > 0 ? ([...new Set(scalars)].sort() as Scalar[]) : undefined,
    items: types.includes('array') ? inner(schema.items) : undefined,
    ...(types.includes('object') && {
      fields,
      rest: others ? inner(others) : undefined,
      isClosed: others === false || (reading.isResponse && !others) || undefined,
    }),
    rules: reading.isResponse ? undefined : readRules(schema, types),
  };
}

/** The shape that one of a Fastify route's schemas declares. `undefined` for one that is no JSON Schema, such as Zod's. */
export function shapeOfSchema(given: unknown, reading: Reading): Shape | undefined {
  if (!isObject(given) || '~standard' in given || '_def' in given) return undefined;
  const schema = (given.isFluentSchema ? given.valueOf() : given) as Schema;
  const json = (schema.content as Record<string, Schema> | undefined)?.['application/json']?.schema ?? schema;
  const shape = toShape(json, schema, reading, 0);
  return shape.isAny ? undefined : shape;
}
