import type { AnySchema } from '../contract/types';
import { SOURCE, toJsonSchema } from '../schema/convert';
import { isPortable, mapInner, type Schema, type Side } from '../schema/json-schema';
import { isRecord } from '../values';
import { freeName } from './parameters';

const PLACE = '#/components/schemas/';

const refTo = (name: string): Schema => ({ $ref: PLACE + name });

/** What libraries call the definitions that have no name. */
const UNNAMED = /^(__schema)?\d+$|^#$/;

/** Receives a warning about what the document cannot say of a schema. */
export type Note = (loss: string) => void;

/** One library's JSON Schema: its parts, by the `$ref` that leads to each. */
function splitDefinitions({ $schema, $defs, ...root }: Schema): Map<string, Schema> {
  const defined = Object.entries(($defs ?? {}) as Record<string, Schema>);
  return new Map([['#', root], ...defined.map(([name, part]): [string, Schema] => [`#/$defs/${name}`, part])]);
}

const unescapedRef = (ref: unknown): string =>
  String(ref)
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');

/** Equal for parts that say the same, whatever the parts that they lead to are called. */
function fingerprint(start: string, parts: ReadonlyMap<string, Schema>, isNamed: boolean): string {
  const order = [start];
  function numbered(schema: Schema): Schema {
    const copy = mapInner(schema, numbered);
    if (isNamed) delete copy[SOURCE];
    const ref = unescapedRef(schema.$ref);
    if (parts.has(ref)) copy.$ref = order.includes(ref) ? order.indexOf(ref) : order.push(ref) - 1;
    return copy;
  }
  const texts: string[] = [];
  for (const ref of order) texts.push(JSON.stringify(numbered(parts.get(ref) ?? {})));
  return texts.join();
}

/**
 * A member of `allOf` that forbids other properties also forbids those of the other members, so nothing could match.
 * Returns it without that rule, written out if it was a reference.
 */
function openMember(member: Schema, parts: ReadonlyMap<string, Schema>, above: readonly string[] = []): Schema {
  const { $ref, ...siblings } = member;
  const ref = unescapedRef($ref);
  const target = above.includes(ref) ? undefined : parts.get(ref);
  if (target) {
    const opened = openMember(target, parts, [...above, ref]);
    return JSON.stringify(opened) === JSON.stringify(target) ? member : { ...opened, ...siblings };
  }
  const open = { ...member };
  if (open.additionalProperties === false) {
    delete open.additionalProperties;
    delete open[SOURCE];
  }
  for (const key of ['allOf', 'anyOf', 'oneOf']) {
    const members = open[key];
    if (Array.isArray(members)) open[key] = members.map((inner) => openMember(inner, parts, above));
  }
  return open;
}

function removeSources(schema: Schema): Schema {
  delete schema[SOURCE];
  return mapInner(schema, removeSources);
}

const withoutSources = (schema: Schema | undefined): string =>
  JSON.stringify(schema, (key, value) => (key === SOURCE ? undefined : value));

/** Converts the schemas of one document, and gathers those that are named, recursive or shared. */
export class Components {
  /** The document's `components.schemas`. */
  readonly schemas: Record<string, Schema> = Object.create(null);
  private readonly names: Map<string, string> = new Map();
  private readonly roots: { schema: Schema; hint: string; side: Side }[] = [];

  private isShared = false;

  /** `taken` has the names that the document uses for something else. */
  constructor(private readonly taken: Set<string>) {}

  /** The JSON Schema to put in an operation. `hint` names it, should it move to `schemas`. */
  convert(given: AnySchema, side: Side, hint: string, note: Note, isJson = true): Schema {
    const onNonJson = (type: string): void => {
      if (isJson || type !== 'File') note(`has a ${type}, which JSON cannot carry`);
    };
    let parts: Map<string, Schema>;
    try {
      parts = splitDefinitions(toJsonSchema(given, side, { marksSources: !this.isShared, onNonJson }));
    } catch (error) {
      note(`is listed as anything: ${error instanceof Error ? error.message : error}`);
      return {};
    }

    const register = (ref: string): string => {
      const own = ref.replace('#/$defs/', '');
      const key = `${UNNAMED.test(own) ? '' : own} ${fingerprint(ref, parts, !UNNAMED.test(own))}`;
      const known = this.names.get(key);
      if (known) return known;
      const name = this.reserve(UNNAMED.test(own) ? hint : own, side);
      this.names.set(key, name);
      this.schemas[name] = relinked(parts.get(ref) ?? {});
      return name;
    };
    function relinked(schema: Schema): Schema {
      const { allOf } = schema;
      const members = Array.isArray(allOf) && allOf.length > 1 ? allOf.filter(isRecord) : undefined;
      const opened = members ? { ...schema, allOf: members.map((member) => openMember(member, parts)) } : schema;
      const copy = mapInner(opened, relinked);
      const ref = unescapedRef(schema.$ref);
      if (parts.has(ref)) Object.assign(copy, refTo(register(ref)));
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
    const isIt = (other: Schema | undefined): boolean => withoutSources(other) === withoutSources(schema);
    if (!this.taken.has(name)) this.schemas[name] = schema;
    else if (!isIt(refTo(name)) && !isIt(this.schemas[name])) note(`is left out: another has the id "${name}"`);
    this.taken.add(name);
  }

  /**
   * Call it last. A body or a response whose schema object is also used elsewhere moves to `schemas`, in place. Two
   * schemas that only look alike stay apart, as an `Invoice` must not be called `User`.
   */
  share(): void {
    const named = new Map(Object.entries(this.schemas).map(([name, schema]) => [JSON.stringify(schema), name]));
    const places = new Map<string, Set<Schema>>();
    const tops = new Set(Object.values(this.schemas));
    function visit(schema: Schema): Schema {
      const text = JSON.stringify(schema);
      if (schema.properties && schema[SOURCE] && !tops.has(schema))
        places.set(text, (places.get(text) ?? new Set()).add(schema));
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
    for (const schema of [...Object.values(this.schemas), ...roots.map((root) => root.schema)]) removeSources(schema);
    this.isShared = true;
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
