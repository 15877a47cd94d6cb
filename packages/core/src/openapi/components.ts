import type { AnySchema } from '../contract/types';
import { isPortable, mapInner, type Schema, type Side, toJsonSchema } from './json-schema';
import { freeName } from './parameters';

const PLACE = '#/components/schemas/';

const refTo = (name: string): Schema => ({ $ref: PLACE + name });

/** What libraries call the definitions that have no name. */
const UNNAMED = /^(__schema)?\d+$|^#$/;

/** Takes note of what is lost of a schema. */
export type Note = (loss: string) => void;

/** One library's JSON Schema: its parts, by the `$ref` that leads to each. */
function partsOf({ $schema, $defs, ...root }: Schema): Map<string, Schema> {
  const defined = Object.entries<Schema>(Object($defs));
  return new Map([['#', root], ...defined.map(([name, part]): [string, Schema] => [`#/$defs/${name}`, part])]);
}

const unescapedRef = (ref: unknown): string =>
  String(ref)
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');

/** Equal for parts that say the same, whatever the parts that they lead to are called. */
function fingerprintOf(start: string, parts: ReadonlyMap<string, Schema>): string {
  const order = [start];
  function numbered(schema: Schema): Schema {
    const copy = mapInner(schema, numbered);
    const ref = unescapedRef(schema.$ref);
    if (parts.has(ref)) copy.$ref = order.includes(ref) ? order.indexOf(ref) : order.push(ref) - 1;
    return copy;
  }
  const texts: string[] = [];
  for (const ref of order) texts.push(JSON.stringify(numbered(parts.get(ref) ?? {})));
  return texts.join();
}

/** Converts the schemas of one document, and gathers those that are named, recursive or shared. */
export class Components {
  /** The document's `components.schemas`. */
  readonly schemas: Record<string, Schema> = Object.create(null);
  private readonly names: Map<string, string> = new Map();
  private readonly roots: { schema: Schema; hint: string; side: Side }[] = [];

  /** `taken` has the names that the document uses for something else. */
  constructor(private readonly taken: Set<string>) {}

  /** The JSON Schema to put in an operation. `hint` names it, should it move to `schemas`. */
  convert(given: AnySchema, side: Side, hint: string, note: Note): Schema {
    let parts: Map<string, Schema>;
    try {
      parts = partsOf(toJsonSchema(given, side));
    } catch (error) {
      note(`is listed as anything: ${Object(error).message}`);
      return {};
    }

    const nameOf = (ref: string): string => {
      const own = ref.replace('#/$defs/', '');
      const key = `${UNNAMED.test(own) ? '' : own} ${fingerprintOf(ref, parts)}`;
      const known = this.names.get(key);
      if (known) return known;
      const name = this.reserve(UNNAMED.test(own) ? hint : own, side);
      this.names.set(key, name);
      this.schemas[name] = relinked(parts.get(ref) ?? {});
      return name;
    };
    function relinked(schema: Schema): Schema {
      const copy = mapInner(schema, relinked);
      const ref = unescapedRef(schema.$ref);
      if (parts.has(ref)) Object.assign(copy, refTo(nameOf(ref)));
      if (typeof copy.pattern === 'string' && !isPortable(copy.pattern)) {
        note(`is listed without the pattern ${copy.pattern}, which not every tool can read`);
        delete copy.pattern;
      }
      return copy;
    }

    const schema = relinked(parts.get('#') ?? {});
    this.roots.push({ schema, hint, side });
    return schema;
  }

  /** Lists a schema under a name of the user's. */
  define(name: string, given: AnySchema, note: Note): void {
    const schema = this.convert(given, 'output', name, note);
    // A schema that is recursive, or has this name as its id, is there already.
    const isIt = (other: Schema | undefined): boolean => JSON.stringify(other) === JSON.stringify(schema);
    if (!this.taken.has(name)) this.schemas[name] = schema;
    else if (!isIt(refTo(name)) && !isIt(this.schemas[name])) note(`is left out: another has the id "${name}"`);
    this.taken.add(name);
  }

  /** Call it last. A body or a response that also stands elsewhere moves to `schemas`, in place. */
  share(): void {
    const named = new Map(Object.entries(this.schemas).map(([name, schema]) => [JSON.stringify(schema), name]));
    const places = new Map<string, Set<Schema>>();
    const tops = new Set(Object.values(this.schemas));
    function visit(schema: Schema): Schema {
      const text = JSON.stringify(schema);
      if (schema.properties && !tops.has(schema)) places.set(text, (places.get(text) ?? new Set()).add(schema));
      return mapInner(schema, visit);
    }
    const roots = this.roots.map((root) => ({ ...root, text: JSON.stringify(root.schema) }));
    for (const schema of [...tops, ...roots.map((root) => root.schema)]) visit(schema);

    for (const { schema, hint, side, text } of roots) {
      if (named.has(text) || (places.get(text)?.size ?? 0) < 2) continue;
      const name = this.reserve(typeof schema.title === 'string' ? schema.title : hint, side);
      named.set(text, name);
      this.schemas[name] = { ...schema };
    }
    for (const [text, name] of named) {
      for (const place of places.get(text) ?? []) {
        for (const key of Object.keys(place)) delete place[key];
        Object.assign(place, refTo(name));
      }
    }
  }

  /** A schema with its references written out. `onCircle` returns what stands where one would lead back to itself. */
  inline(schema: Schema, onCircle: (ref: Schema) => Schema, above: readonly string[] = []): Schema {
    const { $ref, ...rest } = schema;
    const name = String($ref).replace(PLACE, '');
    const target = this.schemas[name];
    if (!target) return mapInner(schema, (inner) => this.inline(inner, onCircle, above));
    return above.includes(name) ? onCircle(schema) : this.inline({ ...target, ...rest }, onCircle, [...above, name]);
  }

  /** One schema often differs between a request and a response, and then needs two names. */
  private reserve(wanted: string, side: Side): string {
    const plain = wanted.replace(/[^\w.-]+/g, '_');
    const suffix = side === 'input' ? 'Input' : 'Output';
    const name = freeName(this.taken.has(plain) && !plain.endsWith(suffix) ? plain + suffix : plain, this.taken);
    this.taken.add(name);
    return name;
  }
}
