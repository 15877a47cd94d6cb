type Field = [name: string, value: string | Blob];

/** `{ uri, name, type }`, where the URI is of a file on the device. */
const isReactNativeFile = ({ uri, name, type }: { uri?: unknown; name?: unknown; type?: unknown }): boolean =>
  typeof uri === 'string' &&
  /^(\/|(file|content|ph|assets-library|data|blob):)/.test(uri) &&
  (name ?? type) !== undefined;

/** Flattens a value as the server nests it again: `author[name]` and `tags[0]`. */
function toFields(value: unknown, name: string, carrier: string): Field[] {
  if (value === undefined) return [];
  if (value instanceof Blob) return [[name, value]];
  if (value instanceof Date) return [[name, value.toISOString()]];
  if (typeof value !== 'object') return [[name, String(value)]];
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (value === null || (kind !== 'Object' && kind !== 'Array')) {
    const fix = value === null ? 'Leave the field out' : 'Use a string, a list, an object or a Blob';
    throw new TypeError(`A ${carrier} cannot carry the ${kind} at ${name || 'its top'}. ${fix}.`);
  }
  if (isReactNativeFile(value))
    throw new TypeError(
      `The value at ${name} is a file of React Native, which would be sent as fields. Pass a Blob, or a FormData as the body.`,
    );
  return Object.entries(value).flatMap(([key, item]) => {
    if (!/^[^[\]]+$/.test(key))
      throw new TypeError(`A ${carrier} cannot carry the key "${key}": it is empty or has a bracket.`);
    // The items after it would move up.
    if (item === undefined && kind === 'Array')
      throw new TypeError(`A ${carrier} cannot carry the undefined at ${name}[${key}].`);
    return toFields(item, name ? `${name}[${key}]` : key, carrier);
  });
}

/** Multipart if a value is a `Blob` or the contract says so, and otherwise URL-encoded. */
export function encodeForm(value: unknown, type: string | undefined): FormData | URLSearchParams {
  const fields = toFields(value, '', 'form');
  const hasFile = fields.some(([, field]) => field instanceof Blob);
  if (hasFile && type === 'application/x-www-form-urlencoded')
    throw new TypeError('A URL-encoded form cannot carry a file.');
  if (!hasFile && type !== 'multipart/form-data') return new URLSearchParams(fields as string[][]);
  const form = new FormData();
  for (const [name, field] of fields) form.append(name, field);
  return form;
}

export const hasBlob = (value: unknown, depth = 0): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' &&
    value !== null &&
    depth < 16 &&
    Object.values(value).some((item) => hasBlob(item, depth + 1)));

/** The query for a query schema, with its `?`, or `''`. A list of plain values repeats its key, as OpenAPI has it. */
export function encodeQuery(value: unknown): string {
  const fields = toFields(value, '', 'query').map(([name, field]) => {
    if (field instanceof Blob) throw new TypeError(`A query cannot carry the file at ${name}.`);
    const [, key = ''] = /^([^[]+)\[\d+\]$/.exec(name) ?? [];
    const list: unknown = Reflect.get(value as object, key);
    const isPlainList = Array.isArray(list) && list.every((item) => typeof item !== 'object' || item instanceof Date);
    return [isPlainList ? key : name, field];
  });
  return fields.length > 0 ? `?${new URLSearchParams(fields)}` : '';
}
