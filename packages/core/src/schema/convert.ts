import type { AnySchema } from '../contract/types';
import type { Schema, Side } from './json-schema';

// Asks a schema library for its Standard JSON Schema, and corrects what each library would get wrong about the wire.

/** A temporary keyword that numbers the schema object which a JSON Schema came from. */
export const SOURCE = 'x-routype-source';

export const BINARY: Schema = { type: 'string', format: 'binary' };

export interface ConvertOptions {
  /** Whether to add `SOURCE` to the schemas of objects. */
  readonly marksSources?: boolean;
  /** What a `Date` is described as. */
  readonly date?: Schema;
  /** Called with `bigint`, `Set`, `Map` or `File` for each such type in the schema. */
  readonly onNonJson?: (type: string) => void;
}

const sourceIds = new WeakMap<object, number>();
let lastSourceId = 0;

function sourceId(schema: object): number {
  const id = sourceIds.get(schema) ?? ++lastSourceId;
  sourceIds.set(schema, id);
  return id;
}

const NON_JSON: Record<string, string> = { bigint: 'bigint', set: 'Set', map: 'Map', file: 'File', blob: 'File' };

interface ZodNode {
  zodSchema: { _zod: { def: { type: string; coerce?: boolean; element?: { _zod: { optout?: string } } } } };
  jsonSchema: Schema;
}

interface ValibotSchema {
  type: string;
  item?: ValibotSchema;
}

/** The JSON type that a Valibot transformation returns, or `null` if it can return anything. */
const VALIBOT_OUTPUTS: Record<string, string | null> = {
  to_number: 'number',
  to_string: 'string',
  stringify_json: 'string',
  to_boolean: 'boolean',
  parse_boolean: 'boolean',
  to_date: 'date',
  transform: null,
  raw_transform: null,
  parse_json: null,
  to_bigint: null,
  find_item: null,
  map_items: null,
  reduce_items: null,
};

function libraryOptions(vendor: string, side: Side, options: ConvertOptions): object | undefined {
  const { marksSources, date = { type: 'string', format: 'date-time' }, onNonJson } = options;
  const source = (schema: object, json: Schema): Schema =>
    marksSources && json.properties ? { [SOURCE]: sourceId(schema) } : {};
  const report = (type: string): unknown => Object.hasOwn(NON_JSON, type) && onNonJson?.(NON_JSON[type] ?? type);
  // In a list, JSON writes `undefined` as `null`.
  const nullItems = (isOptional: boolean, { items }: Schema): Schema =>
    isOptional && side === 'output' ? { items: { anyOf: [items, { type: 'null' }] } } : {};

  if (vendor === 'zod') {
    return {
      unrepresentable: 'any',
      override({ zodSchema, jsonSchema }: ZodNode): void {
        const { type, coerce, element } = zodSchema._zod.def;
        if (!(coerce && side === 'input')) report(type);
        Object.assign(jsonSchema, type === 'date' ? date : source(zodSchema, jsonSchema));
        Object.assign(jsonSchema, nullItems(element?._zod.optout === 'optional', jsonSchema));
      },
    };
  }
  if (vendor === 'valibot') {
    return {
      errorMode: 'ignore',
      overrideSchema({ valibotSchema, jsonSchema }: { valibotSchema: ValibotSchema; jsonSchema: Schema }): Schema {
        const type = valibotSchema.type;
        report(type);
        if (type === 'date') return { ...date };
        if (NON_JSON[type] === 'File') return { ...BINARY };
        const items = nullItems(/^(optional|undefinedable)$/.test(valibotSchema.item?.type ?? ''), jsonSchema);
        return { ...jsonSchema, ...items, ...source(valibotSchema, jsonSchema) };
      },
      // Valibot would describe the output of `pipe(string(), transform(Number))` as a string.
      overrideAction({ valibotAction }: { valibotAction: ValibotSchema }): Schema | undefined {
        const output = side === 'output' ? VALIBOT_OUTPUTS[valibotAction.type] : undefined;
        if (output === undefined) return undefined;
        return output === 'date' ? { ...date } : output === null ? {} : { type: output };
      },
    };
  }
  if (vendor !== 'arktype') return undefined;
  return {
    fallback: {
      date: ({ base }: { base: Schema }) => ({ ...base, ...date }),
      default({ base, proto, domain }: { base: Schema; proto?: { name: string }; domain?: string }): Schema {
        const type = proto?.name.toLowerCase() ?? domain ?? '';
        report(type);
        return NON_JSON[type] === 'File' ? { ...base, ...BINARY } : base;
      },
    },
  };
}

function missingJsonSchema(schema: AnySchema, vendor: string): string {
  if (vendor === 'valibot') return '. Wrap it in toStandardJsonSchema';
  if (vendor !== 'zod') return '. Describe it in meta.openapi';
  return '_zod' in schema
    ? ". Import z from 'zod' 4.2 or later and not from 'zod/mini', or describe it in meta.openapi"
    : '. Upgrade from Zod 3 to Zod 4.2 or later, or describe it in meta.openapi';
}

/** Returns the schema's JSON Schema 2020-12. Throws if it has none. */
export function toJsonSchema(schema: AnySchema, side: Side, options: ConvertOptions = {}): Schema {
  const { vendor = '', jsonSchema } = schema['~standard'] as {
    vendor?: string;
    jsonSchema?: Record<Side, (options: object) => Schema>;
  };
  if (!jsonSchema) throw new TypeError(`it offers no Standard JSON Schema${missingJsonSchema(schema, vendor)}`);
  const json = jsonSchema[side]({ target: 'draft-2020-12', libraryOptions: libraryOptions(vendor, side, options) });
  return options.marksSources && json.properties && !json[SOURCE] ? { ...json, [SOURCE]: sourceId(schema) } : json;
}
