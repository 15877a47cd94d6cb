import { hideInherited, isRecord, type Values } from '@routype/core/internal';

// Copies and compares `params` and `query` objects, to find what middleware has edited.

export const isPlainData = (value: unknown): value is Values =>
  typeof value === 'object' && (Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]');

export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!isPlainData(a) || !isPlainData(b)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) if (a[key] !== b[key] && !isSame(a[key], b[key])) return false;
  return true;
}

/** Deep enough for any query parser's nesting. It also ends a circular reference. */
export const MAX_DEPTH = 8;

function deepCopy(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => deepCopy(item, depth + 1));
  return isPlainData(value) ? snapshot(value, depth + 1) : value;
}

export const shallowCopy = (values: unknown): Values => (isRecord(values) ? { ...values } : {});

/** A copy that later edits in place do not change. */
export function snapshot(values: unknown, depth = 0): Values {
  const copy = shallowCopy(values);
  for (const name in copy) if (typeof copy[name] === 'object') copy[name] = deepCopy(copy[name], depth);
  return copy;
}

export const ownValue = (values: unknown, name: string): unknown =>
  isRecord(values) && Object.hasOwn(values, name) ? values[name] : undefined;

/** Writes typed values into an object. A declared name that has no value must not keep the framework's string. */
export function writeTyped(target: Values, typed: Values, declared: readonly { name: string | undefined }[]): Values {
  for (const { name } of declared) {
    if (name === undefined) continue;
    if (Object.hasOwn(typed, name)) target[name] = typed[name];
    else {
      delete target[name];
      hideInherited(target, name);
    }
  }
  return target;
}

/** Makes in `target` the changes that turned `before` into `now`. Returns whether there were any. */
export function copyEdits(before: Values, now: unknown, target: unknown): boolean {
  if (!isRecord(now) || !isRecord(target) || isSame(before, now)) return false;
  const edited = Object.keys({ ...before, ...now }).filter(
    (name) => !isSame(ownValue(now, name), ownValue(before, name)),
  );
  for (const name of edited) {
    if (Object.hasOwn(now, name)) Reflect.set(target, name, now[name]);
    else Reflect.deleteProperty(target, name);
  }
  return edited.length > 0;
}
