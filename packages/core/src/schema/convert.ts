import { mapInner, type Schema, type Side } from './json-schema';
import { libraryOf } from './libraries';
import type { Conversion } from './library';
import type { AnySchema } from './standard';

// Asks a schema library for its Standard JSON Schema, and corrects what the library would get wrong about the wire.

export interface ConvertOptions {
  /** The keywords for `date`, `bigint`, `file`, `set` and `map`, which JSON Schema lacks. */
  readonly types?: Readonly<Record<string, Schema>>;
  /** Called with each of those that the schema has. */
  readonly onType?: (type: string) => void;
  /** Called with each RegExp that is left out, because its flags change what it matches. */
  readonly onFlags?: (regExp: string) => void;
  readonly mark?: Conversion['mark'];
  readonly preprocessed?: Conversion['preprocessed'];
  readonly converted?: Conversion['converted'];
}

export const BINARY: Schema = { type: 'string', format: 'binary' };

const WIRE_TYPES: Record<string, Schema> = { date: { type: 'string', format: 'date-time' }, file: BINARY };

const EXTRA_TYPES = ['date', 'bigint', 'file', 'set', 'map'];

/** Libraries copy a default through `JSON.stringify`, which throws for a bigint. `convert` is synchronous. */
function withBigintsAsText(convert: () => Schema): Schema {
  if ('toJSON' in BigInt.prototype) return convert();
  function toJSON(this: bigint): string {
    return `${this}`;
  }
  Reflect.defineProperty(BigInt.prototype, 'toJSON', { value: toJSON, configurable: true });
  try {
    return JSON.parse(JSON.stringify(convert()));
  } finally {
    Reflect.deleteProperty(BigInt.prototype, 'toJSON');
  }
}

function withoutPatterns(schema: Schema, sources: ReadonlySet<unknown>): Schema {
  const copy = mapInner(schema, (inner) => withoutPatterns(inner, sources));
  if (sources.has(copy.pattern)) delete copy.pattern;
  return copy;
}

/** What to do about a schema that has no JSON Schema, as the end of a sentence. */
function adviseOnJsonSchema(schema: AnySchema): string {
  const advice = libraryOf(schema).jsonSchemaAdvice;
  return `${advice ? `${advice}, or pass` : 'Pass'} toJsonSchema to toOpenApi, or describe it in meta.openapi`;
}

/** Returns the schema's JSON Schema 2020-12. Throws if it has none. */
export function toJsonSchema(schema: AnySchema, side: Side, options: ConvertOptions = {}): Schema {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Record<Side, (options: object) => Schema> };
  if (!jsonSchema) throw new TypeError(`it offers no Standard JSON Schema. ${adviseOnJsonSchema(schema)}`);
  const { types = WIRE_TYPES, mark = () => ({}), preprocessed = {}, converted = new Map() } = options;
  const flagged = new Set<string>();
  const conversion: Conversion = {
    side,
    mark,
    preprocessed,
    converted,
    describe(type) {
      if (!EXTRA_TYPES.includes(type)) return undefined;
      options.onType?.(type);
      return types[type] && { ...types[type] };
    },
    onRegExp(source, flags) {
      if (!/[imsv]/.test(flags)) return;
      flagged.add(source);
      options.onFlags?.(`/${source}/${flags}`);
    },
  };
  const write = (libraryOptions?: object): Schema => jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  const json = withBigintsAsText(() => libraryOf(schema).toJsonSchema?.(write, conversion, schema) ?? write());
  // A wrapped schema, or one of a library that reports no parts, is marked only here.
  const marks = Object.entries(mark(schema, json)).filter(([keyword]) => !(keyword in json));
  return { ...(flagged.size > 0 ? withoutPatterns(json, flagged) : json), ...Object.fromEntries(marks) };
}
