import { type AnySchema, libraryOf, toJsonSchema } from '@routype/core/internal';

// Frameworks may show an error's message to the client, and logs are kept. So a path in a message shows only the
// names that the schema declares: the key of a record is data, such as an email address.

const declaredNames = new WeakMap<AnySchema, Set<string>>();

function collectKeys(value: unknown, names: Set<string>, seen: Set<unknown>): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    names.add(key);
    collectKeys(inner, names, seen);
  }
}

/** Every key in the schema's JSON Schema, or else in the schema object. A declared name is among them, and data is not. */
function listNames(schema: AnySchema): Set<string> {
  let names = declaredNames.get(schema);
  if (names) return names;
  names = new Set();
  try {
    for (const side of ['input', 'output'] as const) collectKeys(toJsonSchema(schema, side), names, new Set());
  } catch {
    collectKeys([schema, libraryOf(schema).definitionOf?.(schema)], names, new Set());
  }
  for (const name of names) if (/^\d+$/.test(name)) names.delete(name);
  declaredNames.set(schema, names);
  return names;
}

/** A path as in `users.*.email`, with `*` for each key that is data. With no schema, nothing is hidden. */
export function maskPath(schema: AnySchema | undefined, path: readonly PropertyKey[]): string {
  const names = schema && listNames(schema);
  return path.map((key) => (typeof key === 'number' || !names || names.has(String(key)) ? String(key) : '*')).join('.');
}
