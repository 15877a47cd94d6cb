import { merge, mergeAll } from '../merge';
import { ANY, type Field, isObject, NOTHING, type Scalar, type Shape } from '../shape';

// Turns a value into its shape. This is the only place where the recorder looks at values, and none gets past it.

const MAX_DEPTH = 12;

const SCALARS: Record<Scalar, Shape> = {
  string: { scalars: ['string'] },
  number: { scalars: ['number'] },
  boolean: { scalars: ['boolean'] },
  null: { scalars: ['null'] },
  file: { scalars: ['file'] },
};

/** Stands for an uploaded file among a form's fields. */
export const FILE: unique symbol = Symbol('file');

/** Words, with at most one small number: `firstName`, `content-type`, `@type`, `line2` or `sha256`. */
const NAME = /^[@$_]{0,2}\p{L}[\p{L}\p{M}_ -]*(?:\d{1,3}[\p{L}_-]*)?$/u;

/** A key is a value too, if it is an id, an address, a date or a token. In doubt it counts as one. */
function isDataKey(key: string): boolean {
  // Zod would find an optional `constructor` on every object.
  if (key.length > 40 || !NAME.test(key) || key in Object.prototype) return true;
  const humps = key.match(/[a-z][A-Z]/g)?.length ?? 0;
  return /^[a-f\d]{12,}$|[a-z]{22}/i.test(key) && humps === 0 ? true : humps > 1 + key.length / 6;
}

export function shapeOf(value: unknown, depth = 0): Shape {
  if (value === null || value === FILE) return SCALARS[value === null ? 'null' : 'file'];
  if (typeof value !== 'object') return SCALARS[typeof value as Scalar] ?? ANY;
  if (depth > MAX_DEPTH) return ANY;
  if (!isObject(value)) return { items: mergeAll((value as unknown[]).map((item) => shapeOf(item, depth + 1))) };

  const keys = Object.keys(value);
  const dataKeys = keys.filter(isKnownDataKey);
  // Among ids, a key that looks like a name is an id too.
  const areAllData = dataKeys.length * 2 > keys.length;
  const fields: Field[] = [];
  let rest: Shape | undefined;
  for (const name of keys) {
    const shape = shapeOf(value[name], depth + 1);
    if (areAllData || (dataKeys.length > 0 && isKnownDataKey(name))) rest = merge(rest ?? NOTHING, shape);
    else fields.push({ name, shape, isOptional: false, place: fields.length });
  }
  return { fields, rest };
}

const names = new Set<string>();

/** The same keys come with every request, and are judged once. */
function isKnownDataKey(key: string): boolean {
  if (names.has(key)) return false;
  const isData = isDataKey(key);
  if (!isData && names.size < 10_000) names.add(key);
  return isData;
}

type Entry = readonly [keys: readonly string[], value: unknown];

function nest(entries: readonly Entry[]): unknown {
  const plain = entries.filter(([keys]) => keys.length === 0).map(([, value]) => value);
  const below = new Map<string, Entry[]>();
  for (const [[key, ...rest], value] of entries)
    if (key !== undefined && !below.get(key)?.push([rest, value])) below.set(key, [[rest, value]]);
  if (below.size === 0) return plain.length === 1 ? plain[0] : plain;
  if (![...below.keys()].every((key) => /^\d{0,2}$/.test(key)))
    return Object.fromEntries([...below].map(([key, inner]) => [key, nest(inner)]));
  return [...below].flatMap(([key, inner]) => (key === '' ? inner.map((entry) => nest([entry])) : [nest(inner)]));
}

/** The shape of a form's or a query's fields, which are strings and files. Brackets nest, and a repeated name is a list. */
export function shapeOfFields(fields: Iterable<readonly [string, unknown]>): Shape {
  const byName = new Map<string, Entry[]>();
  for (const [name, value] of fields) {
    const [first = '', ...keys] = /^[^[]+\[.*\]$/.test(name) ? name.slice(0, -1).split(/\]?\[/, MAX_DEPTH) : [name];
    if (!byName.get(first)?.push([keys, value])) byName.set(first, [[keys, value]]);
  }
  return shapeOf(Object.fromEntries([...byName].map(([name, entries]) => [name, nest(entries)])));
}
