import type { ExpectedType } from './expected-type';
import {
  type Entry,
  type Field,
  type FieldValue,
  fieldError,
  JsonPart,
  MAX_DEPTH,
  MAX_FIELDS,
  type Node,
  splitItems,
  splitName,
  toNode,
  tooManyFields,
} from './fields';
import { parseBoolean } from './scalars';

// Turns fields into the value that a schema expects. The schema decides between a list and an object, which `qs` must
// guess: it would read `scores[7]=1` as a list, and lose the key.

/** OpenAPI's tools write an object, or a list of them, as JSON in one field. */
function asJson(value: FieldValue, expected: ExpectedType): FieldValue {
  if (typeof value !== 'string' || !/^[[{]/.test(value) || expected.acceptsString(value)) return value;
  if (!expected.allows('object') && !expected.item(0).allows('object')) return value;
  try {
    return new JsonPart(JSON.parse(value));
  } catch {
    return value;
  }
}

class Nester {
  /** `isInOrder` is false for fields that another parser has grouped by name. */
  constructor(private readonly isInOrder: boolean) {}

  toObject({ children }: Node, declared: ExpectedType, path: readonly string[]): object {
    const expected = declared.narrow((name) => children.get(name)?.[0]?.value);
    const entries = [...children].map(([key, below]) => [
      key,
      this.toValue(below, expected.property(key), [...path, key]),
    ]);
    // A `<select multiple>` with nothing chosen sends nothing, and neither does an object with no fields.
    for (const key of expected.required.filter((name) => !children.has(name))) {
      const missing = expected.property(key);
      if (missing.allows('array')) entries.push([key, []]);
      else if (
        missing.allows('object') &&
        path.length < MAX_DEPTH &&
        missing.required.every((inner) => missing.property(inner).allows('array'))
      )
        entries.push([key, this.toObject(toNode([]), missing, [...path, key])]);
    }
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  private toList({ values, children }: Node, expected: ExpectedType, path: readonly string[]): unknown[] {
    const indexed = [...children].filter(([key]) => key !== '').sort(([a], [b]) => Number(a) - Number(b));
    const items = [
      ...values.map((value): Entry[] => [{ keys: [], value }]),
      ...splitItems(children.get('') ?? [], this.isInOrder, path),
      ...indexed.map(([, entries]) => entries),
    ].map((entries, index) => this.toValue(entries, expected.item(index), [...path, `${index}`]));
    // An empty input keeps its place among the others, for the schema to accept or refuse. Those at the end have none to keep.
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1);
  }

  private toValue(entries: readonly Entry[], expected: ExpectedType, path: readonly string[]): unknown {
    const node = toNode(entries);
    const { values, children } = node;
    const wantsList = expected.allows('array');
    if (children.size === 0 && values.length === 1) {
      const only = asJson(values[0] as FieldValue, expected);
      if (only instanceof JsonPart) return wantsList && !Array.isArray(only.value) ? [only.value] : only.value;
      if (typeof only !== 'string' && !wantsList) return only;
      if (typeof only === 'string' && (!wantsList || expected.acceptsString(only))) return expected.read(only);
    }
    // A hidden input stands beside a checkbox, so that an unticked box sends something too.
    if (children.size === 0 && !wantsList && expected.allows('boolean')) {
      const flags = values.map((value) => (typeof value === 'string' ? parseBoolean(value || '0') : undefined));
      if (flags.length === 2 && !flags.includes(undefined)) return expected.read(`${values[flags[0] ? 0 : 1]}`);
    }
    const hasOnlyIndexes = [...children.keys()].every((key) => /^\d*$/.test(key));
    if (hasOnlyIndexes && (values.length > 0 || wantsList || !expected.allows('object')))
      return this.toList(node, expected, path);
    if (values.length === 0) return this.toObject(node, expected, path);
    throw fieldError(path, 'It was sent both as a value and as an object.');
  }
}

export function nestFields(fields: readonly Field[], expected: ExpectedType, isInOrder = true): object {
  if (fields.length > MAX_FIELDS) throw tooManyFields();
  const entries = fields.map(([name, value]) => ({ keys: splitName(name), value }));
  return new Nester(isInOrder).toObject(toNode(entries), expected, []);
}
