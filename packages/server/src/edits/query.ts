import { decodeField, isRecord, type Pair, type QueryKey, type Values, writeValue } from '@routype/core/internal';
import { isPlainData, isSame, MAX_DEPTH, ownValue } from './snapshot';

// Middleware edits the framework's query object, and not the URL. An edit shows as a difference from what the framework's own
// parser makes of the URL. So what a parser does by itself, such as nesting brackets, is never taken for one.

/** The string for a value that middleware has set, which may be a string already or have the declared type. */
export const toRawValue = (members: QueryKey['members'], value: unknown): string | undefined =>
  typeof value === 'string'
    ? value
    : (writeValue(members, value) ?? (typeof value === 'object' ? undefined : String(value)));

const NESTING = /[.[\]]+/;

/** Whether the framework's query has just what was sent for a key. If so, as nearly always, no second parse is needed. */
export function holdsAsSent(query: unknown, { name }: QueryKey, pair: Pair | undefined): boolean {
  const value = ownValue(query, name);
  if (!pair) return value === undefined && !NESTING.test(name);
  return !pair.before && !pair.suffix && value === (pair.hasEscapes ? decodeField(pair.raw ?? '') : (pair.raw ?? ''));
}

/** A key's values by suffix, in each place where some parser puts them: flat, nested, or under `ids[]`. */
function findValues(query: unknown, name: string, keys: readonly QueryKey[]): Values[] {
  const bracketed = Object.entries(isRecord(query) ? query : {})
    .filter(([other]) => other.startsWith(`${name}[`) && !keys.some((key) => key.name === other))
    .map(([other, value]) => [other.slice(name.length), value]);
  const nested = NESTING.test(name) ? name.split(NESTING).filter(Boolean).reduce(ownValue, query) : undefined;
  return [{ '': ownValue(query, name) }, { '': nested }, Object.fromEntries(bracketed)];
}

/** What a key holds now, by suffix, if that is not what it held `before`. */
export function findEdit(
  { name }: QueryKey,
  keys: readonly QueryKey[],
  now: unknown,
  before: unknown,
): Values | undefined {
  const old = findValues(before, name, keys);
  const changed = findValues(now, name, keys).filter((place, index) => !isSame(place, old[index]));
  const isSet = (place: Values): boolean => Object.values(place).some((value) => value !== undefined);
  return changed.find(isSet) ?? changed[0];
}

/** Converts an edit to the pairs that a client would have sent for it. Returns the last of the linked list. */
export function toPairs(key: QueryKey, edit: Values): Pair | undefined {
  let last: Pair | undefined;
  function add(suffix: string, value: unknown, depth: number): void {
    if (value === undefined || value === null) return;
    const raw = key.mode === 'list' && depth === 0 && Array.isArray(value) ? undefined : toRawValue(key.members, value);
    if (raw !== undefined || !isPlainData(value) || depth > MAX_DEPTH) {
      last = { suffix, raw: raw ?? Object.prototype.toString.call(value), hasEscapes: false, before: last };
      return;
    }
    for (const [inner, item] of Object.entries(value))
      add(Array.isArray(value) ? suffix : `${suffix}[${inner}]`, item, depth + 1);
  }
  for (const [suffix, value] of Object.entries(edit)) add(suffix, value, 0);
  return last;
}
