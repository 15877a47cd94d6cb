import { type AnySchema, isRecord, toJsonSchema, type Values } from '@routype/core/internal';

// Forms and headers carry only strings, and JSON has no dates. A schema's JSON Schema says what to convert them to.

const DATE = { type: 'date' };

const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const BOOLEANS = new Map([
  ['true', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['off', false],
  ['0', false],
]);
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

/** `Date` alone would take 30 February for a day in March. */
function parseDate(text: string): Date | undefined {
  const day = text.slice(0, 10);
  const isValid = ISO_DATE.test(text) && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(Date.parse(text));
  return isValid ? new Date(text) : undefined;
}

/** What a schema accepts at one place in a value. References are followed, and unions are flattened. */
export class ExpectedType {
  private readonly options: Values[] = [];

  constructor(
    private readonly root: Values,
    schemas: readonly unknown[],
  ) {
    const add = (schema: unknown): void => {
      if (!isRecord(schema) || this.options.includes(schema)) return;
      this.options.push(schema);
      if (typeof schema.$ref === 'string') add(this.follow(schema.$ref));
      for (const member of [schema.anyOf, schema.oneOf, schema.allOf].flat()) add(member);
    };
    schemas.forEach(add);
  }

  allows(type: string): boolean {
    return this.options.some(
      (option) =>
        [option.type].flat().includes(type) ||
        listedValues(option)?.some((value) => (value === null ? 'null' : typeof value) === type),
    );
  }

  property(name: string): ExpectedType {
    const pick = ({ properties, additionalProperties, patternProperties }: Values): unknown[] =>
      isRecord(properties) && Object.hasOwn(properties, name)
        ? [properties[name]]
        : [additionalProperties, ...Object.values(patternProperties ?? {})];
    return new ExpectedType(this.root, this.options.flatMap(pick));
  }

  item(index: number): ExpectedType {
    const pick = ({ prefixItems, items }: Values): unknown =>
      (Array.isArray(prefixItems) && prefixItems[index]) || items;
    return new ExpectedType(this.root, this.options.map(pick));
  }

  /** Without the members of a union that a discriminator such as `kind=book` rules out. `read` returns a field. */
  narrow(read: (name: string) => unknown): ExpectedType {
    if (!this.options.some(({ anyOf, oneOf }) => anyOf ?? oneOf)) return this;
    const rulesOut = ([name, schema]: [string, unknown]): boolean => {
      const listed = isRecord(schema) ? listedValues(schema) : undefined;
      return typeof listed?.[0] === 'string' && read(name) !== undefined && !listed.includes(read(name));
    };
    const narrowed = new ExpectedType(this.root, []);
    narrowed.options.push(...this.options.filter(({ properties }) => !Object.entries(properties ?? {}).some(rulesOut)));
    return narrowed;
  }

  /** The properties that every kind of object here requires. */
  get required(): string[] {
    const lists = this.options
      .filter(({ properties }) => properties)
      .map(({ required }) => (required ?? []) as string[]);
    return (lists[0] ?? []).filter((name) => lists.every((list) => list.includes(name)));
  }

  acceptsString(text: string): boolean {
    return this.options.some(
      (option) => listedValues(option)?.includes(text) ?? [option.type].flat().includes('string'),
    );
  }

  /** A string as the number, boolean or date that is expected. An empty one is then absent. */
  coerce(text: string): unknown {
    if (this.acceptsString(text)) return text;
    const [isNumber, isBoolean, isDate] = [
      this.allows('number') || this.allows('integer'),
      this.allows('boolean'),
      this.allows('date'),
    ];
    if (text === '' && (isNumber || isBoolean || isDate)) return undefined;
    if (isNumber && NUMBER.test(text)) return Number(text);
    return (isBoolean ? BOOLEANS.get(text.toLowerCase()) : undefined) ?? (isDate ? parseDate(text) : undefined) ?? text;
  }

  /** A copy of parsed JSON with a `Date` for each ISO string where one is expected. The same value if there is none. */
  reviveDates(value: unknown): unknown {
    if (typeof value === 'string')
      return (this.allows('date') && !this.acceptsString(value) && parseDate(value)) || value;
    if (typeof value !== 'object' || value === null || this.options.length === 0) return value;
    const isList = Array.isArray(value);
    const entries = Object.entries(value);
    const revived = entries.map(([key, item]) =>
      (isList ? this.item(Number(key)) : this.property(key)).reviveDates(item),
    );
    if (revived.every((item, index) => item === entries[index]?.[1])) return value;
    return isList ? revived : Object.fromEntries(entries.map(([key], index) => [key, revived[index]]));
  }

  /** Whether a `Date` is expected anywhere in the whole schema. */
  get hasDates(): boolean {
    return JSON.stringify(this.root).includes('"type":"date"');
  }

  private follow(ref: string): unknown {
    const name = decodeURIComponent(ref.replace('#/$defs/', '')).replaceAll('~1', '/').replaceAll('~0', '~');
    return ref === '#' ? this.root : isRecord(this.root.$defs) && this.root.$defs[name];
  }
}

const listedValues = (schema: Values): unknown[] | undefined =>
  'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined;

const expectedTypes = new WeakMap<AnySchema, ExpectedType>();

/** A schema with no JSON Schema expects nothing, so its strings stay strings. */
export function expectedType(schema: AnySchema): ExpectedType {
  let expected = expectedTypes.get(schema);
  if (expected) return expected;
  try {
    const root = toJsonSchema(schema, 'input', { types: { date: DATE } });
    expected = new ExpectedType(root, [root]);
  } catch {
    expected = new ExpectedType({}, []);
  }
  expectedTypes.set(schema, expected);
  return expected;
}
