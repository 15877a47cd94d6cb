import { toJsonSchema } from '../schema/convert';
import { isPortable, mapInner, type Schema, type Side } from '../schema/json-schema';
import { type AnySchema, hasJsonSchema } from '../schema/standard';
import { isRecord } from '../values';
import { freeName } from './parameters';
import { openMember, type Part, SOURCE, splitParts } from './parts';

const PLACE = '#/components/schemas/';

const refTo = (name: string): Schema => ({ $ref: PLACE + name });

const NON_JSON: Record<string, string> = { bigint: 'bigint', set: 'Set', map: 'Map', file: 'File' };

/** Schemas that refer to each other would be written out without end. */
const MAX_INLINED = 200;

/** Receives a warning about what the document cannot say of a schema. */
export type Note = (loss: string) => void;

/** The user's `toJsonSchema`. */
export type FallbackConverter = (schema: never, io: Side) => unknown;

function removeSources(schema: Schema): Schema {
  delete schema[SOURCE];
  return mapInner(schema, removeSources);
}

const withoutSources = (schema: Schema | undefined): string =>
  JSON.stringify(schema, (key, value) => (key === SOURCE ? undefined : value));

/** Older drafts, which other converters write, keep their parts in `definitions`. */
function withDefs(given: object): Schema {
  const text = JSON.stringify(given, (key, value) =>
    key === '$ref' && typeof value === 'string' ? value.replace('#/definitions/', '#/$defs/') : value,
  );
  const { definitions, ...schema } = JSON.parse(text);
  return definitions ? { ...schema, $defs: { ...definitions, ...schema.$defs } } : schema;
}

/** Numbers things in the order in which they are first seen, from 1. */
class Numbering<Thing> {
  readonly things: Thing[] = [];
  private readonly numbers: Map<Thing, number> = new Map();

  numberOf(thing: Thing): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.things.push(thing));
    return this.numbers.get(thing) ?? 0;
  }
}

/** Converts the schemas of one document, and gathers those that are named, recursive or shared. */
export class Components {
  /** The document's `components.schemas`. */
  readonly schemas: Record<string, Schema> = Object.create(null);
  private readonly nameByFingerprint: Map<string, string> = new Map();
  private readonly roots: { schema: Schema; hint: string; side: Side }[] = [];
  private readonly sources: Numbering<object> = new Numbering();
  private readonly texts: Numbering<string> = new Numbering();
  /** Each definition is converted once. After that the library gets a `$ref` for its schema object, which leads here. */
  private readonly converted: Record<Side, Map<object, string>> = { input: new Map(), output: new Map() };
  private readonly partByRef: Map<string, Part> = new Map();
  /** The schema objects that the user has listed under names. */
  private readonly listed: Set<object> = new Set();
  private isShared = false;

  /** `taken` has the names that the document uses for something else. */
  constructor(
    private readonly taken: Set<string>,
    private readonly fallback?: FallbackConverter,
  ) {}

  /** The JSON Schema to put in an operation. `hint` names it, should it move to `schemas`. */
  convert(given: AnySchema, side: Side, hint: string, note: Note, isJson = true): Schema {
    const root = this.split(given, side, note, isJson);
    const schema = root ? this.link(root, side, hint, hint, note) : {};
    this.roots.push({ schema, hint, side });
    return schema;
  }

  /** Lists schemas under the user's names. */
  define(named: readonly (readonly [string, AnySchema])[], note: Note): void {
    for (const [, given] of named) this.listed.add(given);
    for (const [name, given] of named) {
      const root = this.split(given, 'output', note, true);
      const schema = root ? this.link(root, 'output', name, `${name}Part`, note) : {};
      // A schema that is recursive, or has this name as its id, is there already.
      const isIt = (other: Schema | undefined): boolean => withoutSources(other) === withoutSources(schema);
      if (!this.taken.has(name)) this.schemas[name] = schema;
      else if (!isIt(refTo(name)) && !isIt(this.schemas[name])) note(`is left out: another has the id "${name}"`);
      this.taken.add(name);
    }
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
      const text = schema[SOURCE] && !schema.$ref && !tops.has(schema) ? JSON.stringify(schema) : '';
      if (text) places.set(text, (places.get(text) ?? new Set()).add(schema));
      return mapInner(schema, visit);
    }
    const roots = this.roots.map((root) => ({ ...root, text: JSON.stringify(root.schema) }));
    for (const schema of [...tops, ...roots.map((root) => root.schema)]) visit(schema);

    for (const { schema, hint, side, text } of roots) {
      if (named.has(text) || (places.get(text)?.size ?? 0) < 2) continue;
      const hints = new Set(roots.filter((other) => other.text === text).map((other) => other.hint));
      // A schema that 401 and 404 share is not the 401's.
      const common = hints.size > 1 ? hint.replace(/^Error(\d\w\w|Default)$/, 'ErrorResponse') : hint;
      const name = this.reserve(typeof schema.title === 'string' ? schema.title : common, side);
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

  /** The schema that a `$ref` leads to, with the reference's own keywords over it. Any other schema as it is. */
  resolve(schema: Schema): Schema {
    const { $ref, ...siblings } = schema;
    const target = this.schemas[String($ref).replace(PLACE, '')];
    return target && target.$ref !== $ref ? { ...this.resolve(target), ...siblings } : schema;
  }

  /** Whether `test` holds for a schema, or for any that is inside it or that it refers to. */
  some(root: Schema, test: (schema: Schema) => boolean): boolean {
    const all = new Set([root]);
    for (const schema of all) {
      if (test(schema)) return true;
      const target = this.schemas[String(schema.$ref).replace(PLACE, '')];
      if (target) all.add(target);
      mapInner(schema, (inner) => all.add(inner) && inner);
    }
    return false;
  }

  /** A schema with its references written out. `keep` returns what stands for one that leads back, or is one too many. */
  inline(root: Schema, keep: (ref: Schema) => Schema): Schema {
    let count = 0;
    const writeOut = (schema: Schema, above: readonly string[]): Schema => {
      const { $ref, ...rest } = schema;
      const name = String($ref).replace(PLACE, '');
      const target = this.schemas[name];
      if (!target) return mapInner(schema, (inner) => writeOut(inner, above));
      return above.includes(name) || ++count > MAX_INLINED
        ? keep(schema)
        : writeOut({ ...target, ...rest }, [...above, name]);
    };
    return writeOut(root, []);
  }

  private toJson(given: AnySchema, side: Side, note: Note, isJson: boolean): Schema {
    const mark = (source: object, json: Schema): Schema =>
      !this.isShared && (json.properties || this.listed.has(source)) ? { [SOURCE]: this.sources.numberOf(source) } : {};
    const own = hasJsonSchema(given) ? undefined : this.fallback?.(given as never, side);
    if (isRecord(own)) return { ...withDefs(own), ...mark(given, own) };
    return toJsonSchema(given, side, {
      mark,
      converted: this.converted[side],
      onFlags: (regExp) => note(`is listed without the pattern ${regExp}, as a pattern has no flags`),
      // A form carries files, and the digits of a bigint.
      onType: (type) =>
        NON_JSON[type] &&
        (isJson || !/file|bigint/.test(type)) &&
        note(`has a ${NON_JSON[type]}, which JSON cannot carry`),
    });
  }

  /** Converts a schema, and returns the root of its parts. */
  private split(given: AnySchema, side: Side, note: Note, isJson: boolean): Part | undefined {
    try {
      const [root, ...definitions] = splitParts(this.toJson(given, side, note, isJson), this.partByRef);
      for (const part of definitions) {
        const source = this.sources.things[Number(part.schema[SOURCE]) - 1];
        if (!source || this.converted[side].has(source)) continue;
        const ref = `converted:${this.partByRef.size}`;
        this.partByRef.set(ref, part);
        this.converted[side].set(source, ref);
      }
      return root;
    } catch (error) {
      note(`is listed as anything: ${error instanceof Error ? error.message : error}`);
      return undefined;
    }
  }

  /** The root's schema, with references to `schemas`. Parts with no id of their own are named by the hints. */
  private link(root: Part, side: Side, rootHint: string, partHint: string, note: Note): Schema {
    // A queue, as a chain of a thousand references would overflow the stack.
    const unwritten: Part[] = [];
    const isWholeRoot = (part: Part): boolean => part === root || part === root.follow(root.schema.$ref);
    const nameOf = (part: Part): string => {
      if (part.name) return part.name;
      const fingerprint = part.fingerprint((text) => this.texts.numberOf(text));
      part.name = this.nameByFingerprint.get(fingerprint);
      if (part.name) return part.name;
      part.name = this.reserve(part.id || (isWholeRoot(part) ? rootHint : partHint), side);
      this.nameByFingerprint.set(fingerprint, part.name);
      unwritten.push(part);
      return part.name;
    };
    function relink(schema: Schema, owner: Part): Schema {
      const { allOf, ...others } = schema;
      const members = Array.isArray(allOf) && allOf.length > 1 ? allOf.filter(isRecord) : undefined;
      const copy = mapInner(members ? others : schema, (inner) => relink(inner, owner));
      if (members) copy.allOf = members.map((member) => openMember(member, owner, relink));
      const target = owner.follow(schema.$ref);
      if (target) {
        // Beside the reference to a converted schema, a library repeats that schema's id and description.
        const repeated: Schema = { id: target.id, ...target.schema };
        for (const key in copy) if (JSON.stringify(copy[key]) === JSON.stringify(repeated[key])) delete copy[key];
        Object.assign(copy, refTo(nameOf(target)));
      }
      if (typeof copy.pattern === 'string' && !isPortable(copy.pattern)) {
        note(`is listed without the pattern ${copy.pattern}, which not every tool can read`);
        delete copy.pattern;
      }
      return copy;
    }

    const schema = relink(root.schema, root);
    for (const part of unwritten) this.schemas[nameOf(part)] = relink(part.schema, part);
    return schema;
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
