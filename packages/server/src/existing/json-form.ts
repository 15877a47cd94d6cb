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

/** Copies a value as JSON would see it. `maxSize` is in about the bytes that it would take. */
export function copyJson(root: unknown, maxSize = Infinity, keepsDates = true): JsonCopy {
  let size = 0;
  let hasDates = false;
  function copy(given: unknown, key: string): unknown {
    if (given instanceof Date && keepsDates && !Number.isNaN(given.getTime())) {
      hasDates = true;
      size += 26;
      return new Date(given);
    }
    const toJSON =
      typeof given === 'object' || typeof given === 'bigint'
        ? (given as { toJSON?: unknown } | null)?.toJSON
        : undefined;
    const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given;
    size += key.length + (typeof value === 'string' ? value.length + 4 : 4);
    if (size > maxSize) throw TOO_LARGE;
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, '') ?? null);
    const fields: Values = {};
    for (const name of Object.keys(value)) {
      const field = copy((value as Values)[name], name);
      if (field === undefined) continue;
      if (name === '__proto__') Object.defineProperty(fields, name, { value: field, enumerable: true });
      else fields[name] = field;
    }
    return fields;
  }
  const value = copy(root, '');
  return { value, hasDates };
}

export const withoutDates = ({ value, hasDates }: JsonCopy): unknown =>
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
