import { mapInner, type Schema } from '../schema/json-schema';

// A library's JSON Schema is a root and its `$defs`. Those parts refer to each other, and here they form a graph.

/** A temporary keyword that numbers the schema object which a JSON Schema came from. */
export const SOURCE = 'x-routype-source';

/** What libraries call the definitions that have no name. */
const UNNAMED = /^(__schema)?\d+$|^#$/;

const unescapeRef = (ref: string): string =>
  ref
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');

/** The root of one JSON Schema, or one of its definitions. */
export class Part {
  /** Its id, or `''` if the library has only numbered it. */
  readonly id: string;
  /** Its name in the document's `components.schemas`, once it has one. */
  name: string | undefined = undefined;
  private outline: { text: string; targets: Part[] } | undefined = undefined;

  constructor(
    key: string,
    readonly schema: Schema,
    private readonly find: (ref: string) => Part | undefined,
  ) {
    this.id = UNNAMED.test(key) ? '' : key;
  }

  /** The part that a `$ref` inside this one leads to. */
  follow(ref: unknown): Part | undefined {
    return typeof ref === 'string' ? this.find(unescapeRef(ref)) : undefined;
  }

  /** Equal for parts that say the same, whatever the parts that they lead to are called. `shorten` numbers a text. */
  fingerprint(shorten: (text: string) => number): string {
    const order = new Map<Part, number>([[this, 0]]);
    const numberOf = (part: Part): number => order.get(part) ?? order.set(part, order.size).size - 1;
    const lines = [this.id, this.id ? '' : this.schema[SOURCE]];
    for (const part of order.keys()) {
      const { text, targets } = part.getOutline();
      lines.push(`${shorten(text)}:${targets.map(numberOf)}`);
    }
    return lines.join(' ');
  }

  /** Its text with no references, and the parts that those lead to. */
  private getOutline(): { text: string; targets: Part[] } {
    if (this.outline) return this.outline;
    const targets: Part[] = [];
    const strip = (schema: Schema): Schema => {
      const { [SOURCE]: _source, ...copy } = mapInner(schema, strip);
      const target = this.follow(schema.$ref);
      return target ? { ...copy, $ref: targets.push(target) } : copy;
    };
    this.outline = { text: JSON.stringify(strip(this.schema)), targets };
    return this.outline;
  }
}

/** Returns the root first. `earlier` has the parts of other JSON Schemas, by the `$ref` that stands for each here. */
export function splitParts({ $schema, $defs, ...root }: Schema, earlier: ReadonlyMap<string, Part>): [Part, ...Part[]] {
  const byRef = new Map<string, Part>();
  const find = (ref: string): Part | undefined => byRef.get(ref) ?? earlier.get(ref);
  const parts: [Part, ...Part[]] = [new Part('#', root, find)];
  byRef.set('#', parts[0]);
  for (const [key, schema] of Object.entries(($defs ?? {}) as Record<string, Schema>)) {
    const known = earlier.get(String(schema.$ref));
    const part = known?.id === key ? known : new Part(key, schema, find);
    byRef.set(`#/$defs/${key}`, part);
    if (part !== known) parts.push(part);
  }
  return parts;
}

/**
 * A member of `allOf` that forbids other properties also forbids those of the other members, so nothing could match.
 * Returns it without that rule, written out if it was a reference. `link` turns a part's references into the document's.
 */
export function openMember(
  member: Schema,
  owner: Part,
  link: (schema: Schema, owner: Part) => Schema,
  above: readonly Part[] = [],
): Schema {
  const target = owner.follow(member.$ref);
  if (target && !above.includes(target) && isClosed(target.schema, target, [target])) {
    const { $ref: _ref, ...siblings } = member;
    return { ...openMember(target.schema, target, link, [...above, target]), ...link(siblings, owner) };
  }
  const open = { ...member };
  if (open.additionalProperties === false) {
    delete open.additionalProperties;
    delete open[SOURCE];
  }
  const lists = COMBINERS.filter((key) => Array.isArray(open[key]));
  const opened = lists.map((key) => [key, membersOf(open, key).map((inner) => openMember(inner, owner, link, above))]);
  for (const key of lists) delete open[key];
  return { ...link(open, owner), ...Object.fromEntries(opened) };
}

const COMBINERS = ['allOf', 'anyOf', 'oneOf'];

const membersOf = (schema: Schema, key: string): Schema[] => (Array.isArray(schema[key]) ? schema[key] : []);

function isClosed(schema: Schema, owner: Part, above: readonly Part[]): boolean {
  const target = owner.follow(schema.$ref);
  if (target) return !above.includes(target) && isClosed(target.schema, target, [...above, target]);
  const members = COMBINERS.flatMap((key) => membersOf(schema, key));
  return schema.additionalProperties === false || members.some((member) => isClosed(member, owner, above));
}
