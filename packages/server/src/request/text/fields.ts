import { isRecord } from '@routype/core/internal';
import type { Blob } from 'buffer';
import { bodyError, FORBIDDEN_KEY, RequestError, truncate } from '../../errors';

// A form and a query are flat lists of fields. This turns their names into a tree, and `nest.ts` turns that into a value.

/** A part of a multipart form that has the type of JSON. */
export class JsonPart {
  constructor(readonly value: unknown) {}
}

export type FieldValue = string | Blob | JsonPart;

export type Field = readonly [name: string, value: FieldValue];

export const MAX_FIELDS = 1000;
export const MAX_DEPTH = 16;

export const tooManyFields = (): RequestError => bodyError(413, `There are more than ${MAX_FIELDS} fields and files.`);

export const fieldError = (path: readonly string[], message: string): RequestError =>
  new RequestError(400, [{ in: 'body', name: truncate(path.join('.')), message }]);

/** `author[name]` as `['author', 'name']`. A name with stray brackets is one key. */
export function splitName(name: string): string[] {
  const start = name.indexOf('[');
  const keys =
    start > 0 && name.endsWith(']') ? [name.slice(0, start), ...name.slice(start + 1, -1).split('][', MAX_DEPTH)] : [];
  const path = keys.length === 0 || keys.some((key) => /[[\]]/.test(key)) ? [name] : keys;
  if (path.length > MAX_DEPTH) throw bodyError(400, `A field is nested deeper than ${MAX_DEPTH} levels.`);
  if (path.includes('__proto__')) throw bodyError(400, FORBIDDEN_KEY);
  return path;
}

/** A field, with the keys that are left of its name. */
export interface Entry {
  readonly keys: readonly string[];
  readonly value: FieldValue;
}

/** One place in the form: the values that were sent for its name, and the fields below it by their next key. */
export interface Node {
  readonly values: FieldValue[];
  readonly children: Map<string, Entry[]>;
}

export function toNode(entries: readonly Entry[]): Node {
  const node: Node = { values: [], children: new Map() };
  for (const { keys, value } of entries) {
    const [key, ...rest] = keys;
    if (key === undefined) node.values.push(value);
    else if (!node.children.get(key)?.push({ keys: rest, value })) node.children.set(key, [{ keys: rest, value }]);
  }
  return node;
}

/**
 * Splits the fields below `rows[]` into items. Each field with no further key is one. Otherwise the first name starts
 * each row, unless every name comes as often and in a run of its own, which is a table that was sent by columns.
 */
export function splitItems(entries: readonly Entry[], isInOrder: boolean, path: readonly string[]): Entry[][] {
  const names = entries.map(({ keys }) => keys.join(']['));
  const columns = new Map<string, Entry[]>(names.map((name) => [name, []]));
  for (const [index, entry] of entries.entries()) columns.get(names[index] ?? '')?.push(entry);
  const [first = [], ...others] = columns.values();
  const isByColumns =
    others.every(({ length }) => length === first.length) && first.every((entry, index) => entry === entries[index]);
  if (isByColumns) return first.map((entry, index) => [entry, ...others.flatMap((column) => column[index] ?? [])]);
  if (!isInOrder)
    throw fieldError(path, "The app's parser has lost the order of these rows. Number them, as in rows[0][name].");

  const rows: Entry[][] = [];
  for (const [index, entry] of entries.entries()) {
    if (names[index] === names[0] || names[index] === '') rows.push([]);
    rows.at(-1)?.push(entry);
  }
  return rows;
}

/** What another parser returned, flat or nested, as the fields that were sent. */
export function toFields(value: unknown, name = ''): Field[] {
  if (value instanceof Date) return [[name, value.toJSON()]];
  if (Array.isArray(value))
    return value.flatMap((item, index) => toFields(item, typeof item === 'object' ? `${name}[${index}]` : name));
  if (!isRecord(value)) return value === undefined || value === null ? [] : [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => toFields(item, name ? `${name}[${key}]` : key));
}
