import { type AnySchema, isRecord, MAX_ISSUES, type SchemaIssue, type Values } from '@routype/core/internal';

// Zod 3 cannot stop at the first errors, and its asynchronous parse holds a promise for every value. So a large body is
// first parsed synchronously, by a copy of the schema that runs none of the user's code, and left at the twentieth issue.

interface Parser {
  _parse(input: { data: unknown; path: []; parent: object }): unknown;
}

interface Zod3 extends AnySchema, Parser {
  _def: Values & { typeName: string; effect?: { type: string }; shape?(): Values; getter?(): unknown };
}

export const isZod3 = (part: unknown): part is Zod3 => isRecord(part) && '_def' in part && '_parse' in part;

const accept = ({ data }: { data: unknown }): object => ({ status: 'valid', value: data });
const ANY = { _parse: accept, _parseSync: accept, _def: {} };

const copyFields = (fields: Values): Values =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, withoutEffects(field)]));

const copies = new WeakMap<Zod3, unknown>();

/** A copy with no refinement and no transform. It accepts all that the schema does. */
function withoutEffects(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(withoutEffects);
  if (part instanceof Map) return new Map([...part].map(([key, option]) => [key, withoutEffects(option)]));
  if (!isZod3(part)) return part;
  const { typeName, effect, shape, getter } = part._def;
  // What these validate depends on what the user's code has returned.
  if (effect?.type === 'preprocess' || /^Zod(Catch|Intersection)$/.test(typeName)) return ANY;
  if (effect || typeName === 'ZodPipeline') return withoutEffects(part._def.schema ?? part._def.in);
  if (!copies.has(part)) {
    const definition = copyFields(part._def);
    if (shape) definition.shape = () => copyFields(shape());
    if (getter) definition.getter = () => withoutEffects(getter());
    copies.set(part, Reflect.construct(part.constructor, [definition]));
  }
  return copies.get(part);
}

/** The first issues in the structure of a value. With none, the schema itself must still validate it. */
export function findZod3Issues(schema: Zod3, data: unknown): SchemaIssue[] {
  const issues: SchemaIssue[] = [];
  function push(issue: SchemaIssue): void {
    if (issues.push(issue) === MAX_ISSUES) throw issues;
  }
  try {
    const common = { issues: { push }, async: false };
    (withoutEffects(schema) as Parser)._parse({ data, path: [], parent: { common } });
  } catch (thrown) {
    if (thrown !== issues) throw thrown;
  }
  return issues;
}
