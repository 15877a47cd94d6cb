import { isRecord, type QueryKey, type Values } from '@routype/core/internal';

// Most requests have no edit. These tell so without a second parse. When they say no, the full comparison decides.

/**
 * Whether the framework's strings say just what the typed values do, as `{ id: '7' }` and `{ id: 7 }`. Then no edit has
 * changed a value. `keys` has the query's defaults.
 */
export function isTextOf(strings: unknown, typed: Values, keys?: readonly QueryKey[]): boolean {
  if (!isRecord(strings)) return false;
  let count = 0;
  for (const name in typed) {
    const value = typed[name];
    const text = strings[name];
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return false;
    if (text !== undefined) count++;
    if (`${value}` !== (text === undefined ? keys?.find((key) => key.name === name)?.fallback : text)) return false;
  }
  for (const _ in strings) count--;
  return count === 0;
}

/** Whether each pair in a URL's query is `key=value` for a declared key. The framework's parser then has nothing to add. */
export function hasOnlyDeclaredKeys(url: string, keys: readonly QueryKey[]): boolean {
  for (let start = url.indexOf('?') + 1; start > 0; start = url.indexOf('&', start) + 1) {
    if (!keys.some(({ encoded }) => url[start + encoded.length] === '=' && url.startsWith(encoded, start)))
      return false;
  }
  return true;
}
