import { isSlot, type QueryKey, type Slot, type Variant } from '../pattern/syntax';
import { isPortable, type Schema } from '../schema/json-schema';
import { isWord, type Member, type ParamType, readValue } from '../types/param-type';
import { encodeLiteral } from '../url/encode';

// Routes in the terms of OpenAPI and JSON Schema, for the inspector and for Fastify's Swagger plugin.

const SCHEMAS: Record<string, Schema> = {
  string: { type: 'string' },
  // Few tools know `\p{L}`, so this only keeps out the rest of ASCII.
  str: { type: 'string', pattern: '^[^\\x00-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7F]+$' },
  slug: { type: 'string', pattern: '^[A-Za-z0-9_-]+$' },
  int: { type: 'integer' },
  uint: { type: 'integer', minimum: 0 },
  int64: { type: 'integer', format: 'int64' },
  uint64: { type: 'integer', format: 'uint64', minimum: 0 },
  float: { type: 'number' },
  bool: { type: 'boolean' },
  uuid: { type: 'string', format: 'uuid' },
  datetime: { type: 'string', format: 'date-time' },
  date: { type: 'string', format: 'date' },
};

/** The `pattern` for a custom type, if it is a RegExp that needs no flag and that every tool can read. */
export const schemaPattern = ({ custom }: ParamType): string | undefined =>
  custom instanceof RegExp && !/[isv]/.test(custom.flags) && isPortable(custom.source)
    ? `^(?:${custom.source})$`
    : undefined;

function typeSchema(type: ParamType): Schema {
  const pattern = schemaPattern(type);
  const schema: Schema = type.custom
    ? { type: 'string', title: type.displayName, ...(pattern && { pattern }) }
    : { ...SCHEMAS[type.name] };
  // The bounds of a custom type may be on its value, of which the schema knows nothing.
  if (type.custom && !pattern) return schema;
  const [least, most] = schema.type === 'string' ? ['minLength', 'maxLength'] : ['minimum', 'maximum'];
  if (type.min !== undefined) schema[least] = Math.max(Number(type.min), Number(schema[least] ?? -Infinity));
  if (type.max !== undefined) schema[most] = Number(type.max);
  return schema;
}

export function toParamSchema(members: readonly Member[]): Schema {
  const words = members.filter(isWord);
  const options = members.flatMap((member): Schema[] => (isWord(member) ? [] : [typeSchema(member)]));
  if (words.length > 0) options.push({ type: 'string', enum: words });
  return options.length === 1 && options[0] ? options[0] : { anyOf: options };
}

export function toQuerySchema({ members, mode, fallback }: QueryKey): Schema {
  const schema = toParamSchema(members);
  if (mode === 'list') return { type: 'array', items: schema };
  if (fallback === undefined) return schema;
  const value = schema.type === 'string' ? fallback : readValue(members, fallback);
  const fitsJson = typeof value === 'bigint' ? Number.isSafeInteger(Number(value)) : typeof value !== 'object';
  return { ...schema, default: !fitsJson ? fallback : typeof value === 'bigint' ? Number(value) : value };
}

export interface Template {
  /** Such as `/compare/{base}...{head}`. */
  readonly path: string;
  /** Its slots, each under a name of its own. */
  readonly slots: ReadonlyMap<string, Slot>;
}

/** A name that is not `taken`: `id`, then `id2`. */
export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`;
  return free;
}

export function buildPathTemplate({ segments, slash }: Variant): Template {
  const slots = new Map<string, Slot>();
  let path = '';
  for (const segment of segments) {
    path += '/';
    for (const piece of segment) {
      if (!isSlot(piece)) path += encodeLiteral(piece.text);
      else {
        const name = freeName(piece.name ?? (piece.kind === 'words' ? 'choice' : 'wildcard'), slots);
        slots.set(name, piece);
        path += `{${name}}`;
      }
    }
  }
  return { path: slash ? `${path}/` : path, slots };
}
