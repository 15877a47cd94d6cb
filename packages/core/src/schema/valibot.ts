import { isRecord, type MaybePromise, type Values } from '../values';
import { ENOUGH_ISSUES, ItemLimiter, type ItemRunner } from './item-limiter';
import type { Schema } from './json-schema';
import { type SchemaLibrary, withNullItems } from './library';
import { type AnySchema, type SchemaIssue, vendorOf } from './standard';

interface Dataset {
  value: unknown;
  issues?: SchemaIssue[];
}

/** A schema, or an action in a pipe. */
interface Part extends Values {
  kind: string;
  type: string;
  item?: Part;
  pipe?: Part[];
  entries?: Record<string, Part>;
  getter?(value: unknown): MaybePromise<Part>;
  '~run'(dataset: Dataset, config: object): MaybePromise<Dataset>;
}

const isPart = (part: unknown): part is Part => isRecord(part) && '~run' in part;

/**
 * `toStandardJsonSchema` hides the schema that it wraps. Its converter first converts the `definitions`, and then looks
 * the schema up among them, which is where it shows.
 */
function unwrap(schema: AnySchema): Part | undefined {
  if (isPart(schema)) return schema;
  function overrideSchema({ referenceMap }: { referenceMap: { get(root: unknown): unknown } }): void {
    referenceMap.get = (root) => {
      throw root;
    };
  }
  const libraryOptions = { definitions: { first: { kind: 'schema', type: 'any' } }, overrideSchema };
  try {
    Reflect.get(schema['~standard'], 'jsonSchema')?.input({ target: 'draft-2020-12', libraryOptions });
    return undefined;
  } catch (root) {
    return isPart(root) ? root : undefined;
  }
}

function asItem(part: Part, limiter: ItemLimiter): Part {
  const skipped: Dataset = { value: undefined, issues: [{ message: 'More is invalid.' }] };
  const runner: ItemRunner<Dataset, Dataset> = {
    validate: (dataset, config) => part['~run'](dataset, config),
    // With `abortEarly`, the list reports its first invalid item, and never reads a skipped one.
    count: ({ issues }, before) => (issues ? ENOUGH_ISSUES : before),
    skip: () => skipped,
  };
  return { ...part, '~run': (dataset, config) => limiter.item(runner, dataset, config) };
}

/** A pipe holds its steps in a closure, so a copy must run them itself. */
async function runPipe(steps: readonly Part[], given: Dataset, config: object): Promise<Dataset> {
  let dataset = given;
  for (const step of steps)
    if (!dataset.issues && step.kind !== 'metadata') dataset = await step['~run'](dataset, config);
  return dataset;
}

const limitedCopies = /* @__PURE__ */ new WeakMap<Part, Part>();

/** A synchronous schema obeys `abortEarly`. An asynchronous one first starts all of its items, so those get a limiter. */
function limited(part: Part): Part {
  if (!part.async || part.kind !== 'schema') return part;
  const copy = limitedCopies.get(part) ?? copyWithLimiters(part);
  limitedCopies.set(part, copy);
  return copy;
}

function copyWithLimiters(part: Part): Part {
  const { pipe, entries, getter } = part;
  if (pipe) {
    const steps = pipe.map(limited);
    return { ...part, '~run': (dataset, config) => runPipe(steps, dataset, config) };
  }
  const limiter = new ItemLimiter();
  const copy = { ...part };
  for (const [key, inner] of Object.entries(part)) {
    if (isPart(inner)) copy[key] = /^(item|value|rest)$/.test(key) ? asItem(limited(inner), limiter) : limited(inner);
    else if (Array.isArray(inner) && inner.every(isPart)) copy[key] = inner.map(limited);
  }
  if (entries) copy.entries = Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, limited(entry)]));
  if (getter) copy.getter = async (value) => limited(await getter(value));
  return { ...copy, '~run': (dataset, config) => limiter.within(() => copy['~run'](dataset, config)) };
}

/** The JSON type that a transformation returns, or `null` if it can return anything. */
const OUTPUTS: Record<string, string | null> = {
  to_number: 'number',
  to_string: 'string',
  stringify_json: 'string',
  to_boolean: 'boolean',
  parse_boolean: 'boolean',
  to_date: 'date',
  transform: null,
  raw_transform: null,
  parse_json: null,
  to_bigint: null,
  find_item: null,
  map_items: null,
  reduce_items: null,
};

export const valibot: SchemaLibrary = {
  owns: (schema) => vendorOf(schema) === 'valibot',

  boundedValidator(schema) {
    const root = unwrap(schema);
    return root && ((value) => limited(root)['~run']({ value }, { abortEarly: true }));
  },

  toJsonSchema: (write, conversion) =>
    write({
      errorMode: 'ignore',
      overrideSchema({ valibotSchema: part, jsonSchema: json }: { valibotSchema: Part; jsonSchema: Schema }): Schema {
        const hasNullItems = conversion.side === 'output' && /^(optional|undefinedable)$/.test(part.item?.type ?? '');
        return (
          conversion.describe(part.type === 'blob' ? 'file' : part.type) ?? {
            ...json,
            ...(hasNullItems && withNullItems(json)),
            ...conversion.mark(part, json),
          }
        );
      },
      overrideAction({ valibotAction: { type, requirement } }: { valibotAction: Part }): Schema | undefined {
        if (type === 'regex' && requirement instanceof RegExp)
          conversion.onRegExp(requirement.source, requirement.flags);
        // Valibot would describe the output of `pipe(string(), transform(Number))` as a string.
        const output = conversion.side === 'output' ? OUTPUTS[type] : undefined;
        if (output === undefined) return undefined;
        return output === null ? {} : (conversion.describe(output) ?? { type: output });
      },
    }),
  jsonSchemaAdvice: 'Wrap it in toStandardJsonSchema',
};
