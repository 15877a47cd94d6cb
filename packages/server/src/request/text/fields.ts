import type { File } from 'buffer';
import { bodyError, RequestError, truncate } from '../../errors';
import type { ExpectedType } from '../expected-type';
import { FORBIDDEN_KEY } from './json';

// Turns a form's flat fields into the value that its schema expects. The schema decides between a list and an object,
// which `qs` must guess: it would read `scores[7]=1` as a list, and lose the key.

/** The value is `undefined` for a file input with no file. */
export type Field = [name: string, value: string | File | undefined];

export const MAX_FIELDS = 1000;
const MAX_DEPTH = 16;

export const tooManyFields = (): RequestError =>
  bodyError(413, `The form has more than ${MAX_FIELDS} fields and files.`);

/** One place in the form: the values that were sent for its name, and the places below it. */
interface Node {
  readonly values: (string | File)[];
  readonly children: Map<string, Node>;
}

const createNode = (): Node => ({ values: [], children: new Map() });

/** `author[name]` as `['author', 'name']`. A name with stray brackets is one key. */
function splitName(name: string): string[] {
  const [, first, rest] = /^([^[\]]+)((?:\[[^[\]]*\])+)$/.exec(name) ?? [];
  const keys = first && rest ? [first, ...rest.slice(1, -1).split('][')] : [name];
  if (keys.length > MAX_DEPTH) throw bodyError(400, `The form is nested deeper than ${MAX_DEPTH} levels.`);
  if (keys.includes('__proto__')) throw bodyError(400, FORBIDDEN_KEY);
  return keys;
}

function buildTree(fields: readonly Field[]): Node {
  const root = createNode();
  for (const [name, value] of fields) {
    if (value === undefined) continue;
    let node = root;
    for (const key of splitName(name)) {
      const child = node.children.get(key) ?? createNode();
      node.children.set(key, child);
      node = child;
    }
    node.values.push(value);
  }
  return root;
}

/** Splits a node that holds several items: `tags[]=a&tags[]=b`, or `rows[][id]=1&rows[][id]=2`, by position. */
function splitItems({ values, children }: Node): Node[] {
  const items = values.map((value): Node => ({ values: [value], children: new Map() }));
  const objects: Node[] = [];
  for (const [key, child] of children) {
    splitItems(child).forEach((item, index) => {
      objects[index] ??= createNode();
      objects[index].children.set(key, item);
    });
  }
  return [...items, ...objects];
}

function toList({ values, children }: Node, expected: ExpectedType, path: string[]): unknown[] {
  const indexed = [...children].filter(([key]) => key !== '').sort(([a], [b]) => Number(a) - Number(b));
  const items = [
    ...splitItems({ values, children: new Map() }),
    ...splitItems(children.get('') ?? createNode()),
    ...indexed.map(([, child]) => child),
  ];
  return items
    .map((item, index) => toValue(item, expected.item(index), [...path, `${index}`]))
    .filter((item) => item !== undefined);
}

function toObject({ children }: Node, declared: ExpectedType, path: string[]): object {
  const expected = declared.narrow((name) => children.get(name)?.values[0]);
  const entries = [...children].map(([key, child]) => [key, toValue(child, expected.property(key), [...path, key])]);
  // A `<select multiple>` with nothing chosen sends nothing, and neither does an object with no fields.
  for (const key of expected.required.filter((name) => !children.has(name))) {
    const missing = expected.property(key);
    if (missing.allows('array')) entries.push([key, []]);
    else if (
      missing.allows('object') &&
      path.length < MAX_DEPTH &&
      missing.required.every((inner) => missing.property(inner).allows('array'))
    )
      entries.push([key, toObject(createNode(), missing, [...path, key])]);
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function toValue(node: Node, expected: ExpectedType, path: string[]): unknown {
  const { values, children } = node;
  const hasOnlyIndexes = [...children.keys()].every((key) => /^\d*$/.test(key));
  const [only] = values;
  if (children.size === 0 && values.length === 1 && only !== undefined) {
    const isScalar = !expected.allows('array') || (typeof only === 'string' && expected.acceptsString(only));
    if (isScalar) return typeof only === 'string' ? expected.coerce(only) : only;
  }
  if (hasOnlyIndexes && (values.length > 0 || expected.allows('array') || !expected.allows('object')))
    return toList(node, expected, path);
  if (values.length === 0) return toObject(node, expected, path);
  const name = truncate(path.join('.'));
  throw new RequestError(400, [{ in: 'body', name, message: 'It was sent both as a value and as an object.' }]);
}

export function toFormValue(fields: readonly Field[], expected: ExpectedType): object {
  if (fields.length > MAX_FIELDS) throw tooManyFields();
  return toObject(buildTree(fields), expected, []);
}
