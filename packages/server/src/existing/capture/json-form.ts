import { type AnySchema, andThen, type MaybePromise, type ValidationResult, type Values } from '@routype/core/internal';

// An existing handler sends what `JSON.stringify` makes of its value, such as an ORM's row with `toJSON`. That JSON
// form is what a schema must accept, or else the same form with its `Date`s kept, for `z.date()`.

/** Thrown by `copyJson` when a value is over its size. */
export const TOO_LARGE: unique symbol = Symbol('too large');

export interface JsonCopy {
  /** With `toJSON` applied to all but `Date`s. */
  readonly value: unknown;
  readonly hasDates: boolean;
}

const isJsonPrimitive = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);

/** Whether a value is its own JSON form, as most are, and so needs no copy to be validated at once. */
export function isPlainJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return isJsonPrimitive(value);
  if (depth > 32 || 'toJSON' in value) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isPlainJson(item, depth + 1)) return false;
    return true;
  }
  if (value.constructor !== Object) return false;
  for (const key in value) if (!isPlainJson((value as Values)[key], depth + 1)) return false;
  return true;
}

/** Copies a value as JSON would see it. `maxSize` is in about the bytes that it would take. */
export function copyJson(root: unknown, maxSize = Infinity, keepsDates = true): JsonCopy {
  let size = 0;
  let hasDates = false;

  function copyObject(value: object): object {
    if (Array.isArray(value)) return [...value].map((item) => copy(item, '') ?? null);
    const fields: Values = { ...value };
    for (const name in fields) {
      const field = copy(fields[name], name);
      if (field === undefined) delete fields[name];
      else if (field !== fields[name]) fields[name] = field;
    }
    return fields;
  }

  function copy(given: unknown, key: string): unknown {
    size += key.length + (typeof given === 'string' ? given.length + 4 : 4);
    if (size > maxSize) throw TOO_LARGE;
    if (isJsonPrimitive(given)) return given;
    if (given instanceof Date && keepsDates && !Number.isNaN(given.getTime())) {
      hasDates = true;
      return new Date(given);
    }
    const { toJSON } = (given ?? {}) as { toJSON?: unknown };
    const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given;
    if (typeof value === 'object' && value !== null) return copyObject(value);
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
  }

  const value = copy(root, '');
  return { value, hasDates };
}

const withoutDates = ({ value, hasDates }: JsonCopy): unknown =>
  hasDates ? copyJson(value, Infinity, false).value : value;

/** Parsed JSON, with a `Date` wherever the value that it was written from had one. */
export function keepDates(parsed: unknown, original: unknown): unknown {
  if (original instanceof Date && typeof parsed === 'string') return original;
  if (typeof parsed !== 'object' || parsed === null || typeof original !== 'object' || original === null) return parsed;
  for (const [key, item] of Object.entries(parsed))
    Reflect.set(parsed, key, keepDates(item, Reflect.get(original, key)));
  return parsed;
}

/** The schemas that last accepted a body with its `Date`s kept. That form is tried first, as a failed parse is slow. */
const wantsDates = new WeakSet<AnySchema>();

/** Validates both forms of a body, and passes if either does. Otherwise it reports the form with fewer issues. */
export function validateJsonForms(
  schema: AnySchema,
  copy: JsonCopy,
  validate: (schema: AnySchema, value: unknown) => MaybePromise<ValidationResult>,
): MaybePromise<ValidationResult> {
  if (!copy.hasDates) return validate(schema, copy.value);
  const datesFirst = wantsDates.has(schema);
  return andThen(validate(schema, datesFirst ? copy.value : withoutDates(copy)), (first) => {
    if (!first.issues) return first;
    return andThen(validate(schema, datesFirst ? withoutDates(copy) : copy.value), (second) => {
      if (second.issues) return second.issues.length < first.issues.length ? second : first;
      wantsDates[datesFirst ? 'delete' : 'add'](schema);
      return second;
    });
  });
}

/** Whether two values that are their own JSON form are equal, whatever the order of their keys. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isSameJson((a as Values)[key], (b as Values)[key]))
  );
}
