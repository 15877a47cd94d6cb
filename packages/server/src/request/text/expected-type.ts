import { type AnySchema, isRecord, toJsonSchema, type Values } from '@routype/core/internal';
import { parseBigint, parseBoolean, parseIsoDate, parseNumber } from './scalars';

// Forms, queries and headers carry only text, and JSON has no dates. A schema's JSON Schema says what to convert them to.

/** Types of our own, for what JSON Schema lacks. */
const TYPES = { date: { type: 'date' }, bigint: { type: 'bigint' }, file: { type: 'file' } };

const PREPROCESSED = 'x-routype-preprocessed';

const listedValues = (schema: Values): unknown[] | undefined =>
  'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined;

const membersOf = ({ anyOf, oneOf, allOf }: Values): unknown[] => [anyOf ?? [], oneOf ?? [], allOf ?? []].flat();

function typesOf(schema: Values): unknown[] {
  const listed = listedValues(schema)?.map((value) => (value === null ? 'null' : typeof value));
  return [schema.type ?? [], listed ?? []].flat();
}

/** One schema's JSON Schema, and the places in it. */
class Places {
  /** Whether a `Date` is expected anywhere in it. */
  readonly hasDates: boolean;
  private readonly numbers: Map<Values, number> = new Map();
  private readonly places: Map<string, ExpectedType> = new Map();

  constructor(private readonly root: Values) {
    this.hasDates = JSON.stringify(root).includes('"date"');
  }

  /** The place where any of these schemas applies. References are followed, and unions are flattened. */
  of(schemas: readonly unknown[]): ExpectedType {
    const options = new Set(schemas.filter(isRecord));
    for (const option of options) {
      const target = typeof option.$ref === 'string' && this.follow(option.$ref);
      for (const inner of [target, ...membersOf(option)]) if (isRecord(inner)) options.add(inner);
    }
    return this.withOptions([...options]);
  }

  /** The same options give the same object, so a recursive schema has a bounded number, however deep a value is. */
  withOptions(options: readonly Values[]): ExpectedType {
    for (const option of options) if (!this.numbers.has(option)) this.numbers.set(option, this.numbers.size);
    const key = options.map((option) => this.numbers.get(option)).join();
    const place = this.places.get(key) ?? new ExpectedType(this, options);
    this.places.set(key, place);
    return place;
  }

  private follow(ref: string): unknown {
    const name = decodeURIComponent(ref.replace('#/$defs/', '')).replaceAll('~1', '/').replaceAll('~0', '~');
    return ref === '#' ? this.root : isRecord(this.root.$defs) && this.root.$defs[name];
  }
}

/** What a schema accepts at one place in a value. */
export class ExpectedType {
  private readonly types: ReadonlySet<unknown>;
  /** By declared name or index. All others share one, so that a client's keys cannot grow the map. */
  private readonly children: Map<string | number | undefined, ExpectedType> = new Map();
  private readonly names: ReadonlySet<string>;
  private readonly tupleLength: number;

  constructor(
    readonly schema: Places,
    private readonly options: readonly Values[],
  ) {
    this.types = new Set(options.flatMap(typesOf));
    this.names = new Set(options.flatMap(({ properties }) => Object.keys(properties ?? {})));
    this.tupleLength = Math.max(0, ...options.map(({ prefixItems }) => [prefixItems ?? []].flat().length));
  }

  allows(type: string): boolean {
    return this.types.has(type);
  }

  /** Whether the schema says nothing of this place. */
  get isUnknown(): boolean {
    return this.types.size === 0;
  }

  /** Whether an object here has keys that are data, and no declared ones. */
  get isRecord(): boolean {
    return this.allows('object') && this.names.size === 0;
  }

  /** Whether a function of the user's gets the value first, as with `z.preprocess`. */
  get isPreprocessed(): boolean {
    return this.options.some((option) => option[PREPROCESSED]);
  }

  property(name: string): ExpectedType {
    return this.child(
      this.names.has(name) ? name : undefined,
      ({ properties, additionalProperties, patternProperties }) =>
        isRecord(properties) && Object.hasOwn(properties, name)
          ? [properties[name]]
          : [additionalProperties, ...Object.values(patternProperties ?? {})],
    );
  }

  item(index: number): ExpectedType {
    return this.child(Math.min(index, this.tupleLength), ({ prefixItems, items }) => [
      (Array.isArray(prefixItems) && prefixItems[index]) || items,
    ]);
  }

  /** The place that keys lead to, where a number or an empty key stands for an item of a list. */
  at(path: readonly PropertyKey[]): ExpectedType {
    const step = (place: ExpectedType, key: PropertyKey): ExpectedType =>
      place.allows('array') && /^\d*$/.test(String(key)) ? place.item(Number(key)) : place.property(String(key));
    return path.reduce(step, this);
  }

  /** Without the members of a union that a discriminator such as `kind=book` rules out. `read` returns a field. */
  narrow(read: (name: string) => unknown): ExpectedType {
    if (!this.options.some(({ anyOf, oneOf }) => anyOf ?? oneOf)) return this;
    const rulesOut = ([name, schema]: [string, unknown]): boolean => {
      const listed = isRecord(schema) ? listedValues(schema) : undefined;
      return typeof listed?.[0] === 'string' && read(name) !== undefined && !listed.includes(read(name));
    };
    const left = this.options.filter(({ properties }) => !Object.entries(properties ?? {}).some(rulesOut));
    return this.schema.withOptions(left);
  }

  /** The properties that every kind of object here requires. */
  get required(): string[] {
    const lists = this.options
      .filter(({ properties }) => properties)
      .map(({ required }) => (required ?? []) as string[]);
    return (lists[0] ?? []).filter((name) => lists.every((list) => list.includes(name)));
  }

  acceptsString(text: string): boolean {
    if (!this.allows('string')) return false;
    return this.options.some((option) => listedValues(option)?.includes(text) ?? typesOf(option).includes('string'));
  }

  /** Text as the value that is expected. Empty text is no value, unless a string is. Any other is left for the schema to refuse. */
  convert(text: string, parseDate: (text: string) => Date | undefined = parseIsoDate): unknown {
    if (this.isUnknown || this.acceptsString(text)) return text;
    if (text === '') return undefined;
    return (
      (this.allows('number') || this.allows('integer') ? parseNumber(text) : undefined) ??
      (this.allows('bigint') ? parseBigint(text) : undefined) ??
      (this.allows('boolean') ? parseBoolean(text) : undefined) ??
      (this.allows('date') ? parseDate(text) : undefined) ??
      text
    );
  }

  /** The same, but a function of the user's gets the text as it was sent. */
  read(text: string, parseDate?: (text: string) => Date | undefined): unknown {
    return this.isPreprocessed ? text : this.convert(text, parseDate);
  }

  private child(key: string | number | undefined, pick: (option: Values) => unknown[]): ExpectedType {
    let child = this.children.get(key);
    if (child) return child;
    child = this.schema.of(this.options.flatMap(pick));
    this.children.set(key, child);
    return child;
  }
}

const expectedTypes = new WeakMap<AnySchema, ExpectedType>();

function readJsonSchema(schema: AnySchema): Values {
  try {
    return toJsonSchema(schema, 'input', { types: TYPES, preprocessed: { [PREPROCESSED]: true } });
  } catch {
    return {};
  }
}

/** A schema with no JSON Schema expects nothing, so its strings stay strings. */
export function expectedType(schema: AnySchema): ExpectedType {
  let expected = expectedTypes.get(schema);
  if (expected) return expected;
  const root = readJsonSchema(schema);
  expected = new Places(root).of([root]);
  expectedTypes.set(schema, expected);
  return expected;
}
