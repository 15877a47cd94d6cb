/** A value that `JSON.stringify` would lose or throw on, and where it is. */
export interface NonJson {
  readonly path: (string | number)[];
  /** Such as `a bigint`. */
  readonly what: string;
}

/** Deeper than any real body, and well within the stack. */
const MAX_DEPTH = 1000;

const LOST_IN_JSON =
  /^\[object (Set|Map|\w+ Iterator|\w*Generator|RegExp|Headers|Blob|File|FormData|URLSearchParams|ArrayBuffer|ReadableStream|Promise)\]$/;

const hasToJson = (value: object | bigint): boolean => typeof (value as { toJSON?: unknown }).toJSON === 'function';

/** Finds the first bigint, `Set`, `Map`, `File` or circular reference in a value that is to be sent as JSON. */
export function findNonJson(value: unknown, depth = 0): NonJson | undefined {
  if (typeof value === 'bigint') return hasToJson(value) ? undefined : { path: [], what: 'a bigint' };
  if (typeof value !== 'object' || value === null || hasToJson(value)) return undefined;
  if (depth > MAX_DEPTH) return { path: [], what: 'a circular reference' };
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const found = findNonJson(value[index], depth + 1);
      if (found) return { path: [index, ...found.path.slice(0, 8)], what: found.what };
    }
    return undefined;
  }
  // Before Node 22, the constructor of an iterator is `Object` too.
  const isPlain = value.constructor === Object && !(Symbol.iterator in value);
  const kind = isPlain ? null : LOST_IN_JSON.exec(Object.prototype.toString.call(value));
  if (kind) return { path: [], what: `${kind[1]?.startsWith('A') ? 'an' : 'a'} ${kind[1]}` };
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item !== 'object' && typeof item !== 'bigint') continue;
    const found = Object.hasOwn(value, key) && findNonJson(item, depth + 1);
    if (found) return { path: [key, ...found.path.slice(0, 8)], what: found.what };
  }
  return undefined;
}
