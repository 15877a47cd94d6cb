import { ENOUGH_ISSUES } from './item-limiter';
import type { Schema } from './json-schema';
import type { SchemaLibrary } from './library';
import { type AnySchema, type SchemaIssue, validateStandard, vendorOf } from './standard';

/** The state of one validation, which ArkType passes to a `narrow`. */
interface Traversal {
  /** Not empty while a member of a union is tried, whose errors may not count. */
  readonly branches: readonly unknown[];
  readonly errors: Iterable<SchemaIssue>;
  addError(this: Traversal, error: unknown): unknown;
}

interface ArkType extends AnySchema {
  readonly $: { parse(definition: string): ArkType };
  narrow(predicate: (value: unknown, traversal: Traversal) => boolean): ArkType;
  select?(kind: 'pattern'): { rule: string; flags?: string }[];
}

function findTraversalPrototype(schema: ArkType): Traversal {
  let prototype: unknown;
  const probe = schema.$.parse('unknown').narrow((_value, traversal) => {
    prototype = Object.getPrototypeOf(traversal);
    return true;
  });
  validateStandard(probe, null);
  return prototype as Traversal;
}

export const arkType: SchemaLibrary<ArkType> = {
  owns: (schema) => vendorOf(schema) === 'arktype' && '$' in schema,

  // ArkType has no way to stop early. It is synchronous, so its `addError` can be replaced for one validation.
  boundedValidator(schema) {
    const prototype = findTraversalPrototype(schema);
    const { addError } = prototype;
    if (!addError) return undefined;
    return (value) => {
      const counts = new WeakMap<Traversal, number>();
      let enough: SchemaIssue[] | undefined;
      prototype.addError = function (error) {
        if (this.branches.length === 0) counts.set(this, (counts.get(this) ?? 0) + 1);
        if ((counts.get(this) ?? 0) <= ENOUGH_ISSUES) return addError.call(this, error);
        enough = [...this.errors];
        throw enough;
      };
      try {
        return validateStandard(schema, value);
      } catch (thrown) {
        if (enough && thrown === enough) return { issues: enough };
        throw thrown;
      } finally {
        prototype.addError = addError;
      }
    };
  },

  toJsonSchema(write, conversion, schema) {
    for (const { rule, flags = '' } of schema.select?.('pattern') ?? []) conversion.onRegExp(rule, flags);
    return write({
      fallback: {
        date: ({ base }: { base: Schema }) => ({ ...base, ...conversion.describe('date') }),
        default({ base, proto, domain }: { base: Schema; proto?: { name: string }; domain?: string }): Schema {
          const type = proto?.name.toLowerCase() ?? domain ?? '';
          return { ...base, ...conversion.describe(type === 'blob' ? 'file' : type) };
        },
      },
    });
  },
};
