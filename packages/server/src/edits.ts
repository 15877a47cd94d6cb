import type { QueryKey } from '@routype/core/internal';
import { decodeField, isRecord, type Member, type Pair, type Values, writeValue } from '@routype/core/internal';

// Middleware edits the host's query object, and not the URL. An edit shows as a difference from what the host's own
// parser makes of the URL. So what a parser does by itself, such as nesting brackets, is never taken for one.

const isPlainData = (value: unknown): value is Values =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';

export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlainData(a) || !isPlainData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

/** Deep enough for any parser's nesting. It also ends a circle. */
const MOST_DEPTH = 8;

function copyOf(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || depth > MOST_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, depth + 1));
  return isPlainData(value) ? snapshot(value, depth + 1) : value;
}

/** A copy that later edits in place leave as it is. */
export function snapshot(values: unknown, depth = 0): Values {
  const copy: Values = isRecord(values) ? { ...values } : {};
  for (const name in copy) if (typeof copy[name] === 'object') copy[name] = copyOf(copy[name], depth);
  return copy;
}

export const ownValue = (values: unknown, name: string): unknown =>
  isRecord(values) && Object.hasOwn(values, name) ? values[name] : undefined;

/** The text for a value that middleware gave, which may be text already or have the declared type. */
export const textFor = (members: readonly Member[], value: unknown): string | undefined =>
  typeof value === 'string'
    ? value
    : (writeValue(members, value) ?? (typeof value === 'object' ? undefined : String(value)));

const NESTING = /[.[\]]+/;

/** Whether the host holds just what was sent for a key. That spares nearly every request a second parse. */
export function holdsAsSent(query: unknown, { name }: QueryKey, pair: Pair | undefined): boolean {
  const value = ownValue(query, name);
  if (!pair) return value === undefined && !NESTING.test(name);
  return !pair.before && !pair.suffix && value === (pair.hasEscapes ? decodeField(pair.raw ?? '') : (pair.raw ?? ''));
}

/** What a query holds for a key, by suffix, in each place where some parser puts it. */
function placesOf(query: unknown, name: string, keys: readonly QueryKey[]): Values[] {
  const bracketed = Object.entries(isRecord(query) ? query : {})
    .filter(([other]) => other.startsWith(`${name}[`) && !keys.some((key) => key.name === other))
    .map(([other, value]) => [other.slice(name.length), value]);
  const nested = NESTING.test(name) ? name.split(NESTING).filter(Boolean).reduce(ownValue, query) : undefined;
  return [{ '': ownValue(query, name) }, { '': nested }, Object.fromEntries(bracketed)];
}

/** What a key holds now, by suffix, if that is not what it held `before`. */
export function editOf(
  { name }: QueryKey,
  keys: readonly QueryKey[],
  now: unknown,
  before: unknown,
): Values | undefined {
  const old = placesOf(before, name, keys);
  const changed = placesOf(now, name, keys).filter((place, index) => !isSame(place, old[index]));
  const isSet = (place: Values): boolean => Object.values(place).some((value) => value !== undefined);
  return changed.find(isSet) ?? changed[0];
}

/** An edit as the pairs that a client would have sent for it. Gives the last. */
export function pairsOf(key: QueryKey, edit: Values): Pair | undefined {
  let last: Pair | undefined;
  function add(suffix: string, value: unknown, depth: number): void {
    if (value === undefined || value === null) return;
    const raw = key.mode === 'list' && depth === 0 && Array.isArray(value) ? undefined : textFor(key.members, value);
    if (raw !== undefined || !isPlainData(value) || depth > MOST_DEPTH) {
      last = { suffix, raw: raw ?? Object.prototype.toString.call(value), hasEscapes: false, before: last };
      return;
    }
    for (const [inner, item] of Object.entries(value))
      add(Array.isArray(value) ? suffix : `${suffix}[${inner}]`, item, depth + 1);
  }
  for (const [suffix, value] of Object.entries(edit)) add(suffix, value, 0);
  return last;
}

/** Makes in `target` the changes that turned `before` into `now`. Gives whether there were any. */
export function carryEdits(before: Values, now: unknown, target: unknown): boolean {
  if (!isRecord(now) || !isRecord(target)) return false;
  const edited = Object.keys({ ...before, ...now }).filter(
    (name) => !isSame(ownValue(now, name), ownValue(before, name)),
  );
  for (const name of edited) {
    if (Object.hasOwn(now, name)) Reflect.set(target, name, now[name]);
    else Reflect.deleteProperty(target, name);
  }
  return edited.length > 0;
}
