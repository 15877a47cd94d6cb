import { isRecord, type MaybePromise, type Values } from '../values';
import { ItemLimiter, type ItemRunner } from './item-limiter';
import type { SchemaLibrary, Validate } from './library';
import type { AnySchema, SchemaIssue, ValidationResult } from './standard';
import { reportPromise, resumeCall, sameForSecondParse, syncFirst, thenableToPromise } from './sync-first';

// Zod 3. A copy of the schema validates in its place, for `syncFirst` and `ItemLimiter`.

interface Input {
  parent: { common: { issues: unknown[] } };
}

interface ParseResult {
  data?: unknown;
  error?: { issues: SchemaIssue[] };
}

/** A refinement, a transform or a preprocessor. */
type Effect = (value: unknown, context: { path: unknown; addIssue(issue: unknown): void }) => unknown;

interface Zod extends AnySchema {
  _def: Values & { typeName: string; effect?: Values; shape?(): Record<string, Zod>; getter?(): Zod };
  _parse(input: Input): MaybePromise<{ status: string }>;
  safeParse(value: unknown): ParseResult;
  safeParseAsync(value: unknown): Promise<ParseResult>;
}

const isZod = (part: unknown): part is Zod => isRecord(part) && '_def' in part && '_parse' in part;

const toResult = ({ data, error }: ParseResult): ValidationResult =>
  error ? { issues: error.issues } : { value: data };

const SKIPPED = { status: 'aborted' };

function asItem(schema: Zod, limiter: ItemLimiter): Zod {
  const runner: ItemRunner<Input, { status: string }> = {
    validate: (input) => schema._parse(input),
    count: ({ status }, before, input) => (status === 'valid' ? before : input.parent.common.issues.length),
    skip: () => SKIPPED,
  };
  return Object.create(schema, { _parse: { value: (input: Input) => limiter.item(runner, input, runner) } });
}

const ITEM_KEYS: Record<string, string> = {
  ZodArray: 'type',
  ZodRecord: 'valueType',
  ZodTuple: 'rest',
  ZodObject: 'catchall',
};

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** A copy of a schema, with a limiter on the items of each list, and each effect watched. */
function copySchema(root: Zod): Zod {
  const copies = new WeakMap<Zod, Zod>();
  function copy(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(copy);
    if (part instanceof Map) return new Map([...part].map(([key, option]) => [key, copy(option)]));
    if (!isZod(part)) return part;
    if (!copies.has(part)) copies.set(part, rebuild(part));
    return copies.get(part);
  }
  function rebuild({ _def: own, constructor: Type }: Zod): Zod {
    const { typeName, effect, shape, getter } = own;
    const limiter = new ItemLimiter();
    const definition = mapValues(own, copy);
    const itemKey = ITEM_KEYS[typeName] ?? '';
    if (isZod(definition[itemKey])) definition[itemKey] = asItem(definition[itemKey], limiter);
    if (shape) definition.shape = () => mapValues(shape(), (field) => asItem(copy(field) as Zod, limiter));
    if (getter) definition.getter = sameForSecondParse(() => copy(getter()));
    if (effect)
      definition.effect = mapValues(effect, (run) => (typeof run === 'function' ? watchEffect(run as Effect) : run));
    const rebuilt: Zod = Reflect.construct(Type, [definition]);
    const parse = rebuilt._parse.bind(rebuilt);
    if (itemKey) rebuilt._parse = (input) => limiter.within(() => parse(input));
    return rebuilt;
  }
  return copy(root) as Zod;
}

function watchEffect(effect: Effect): Effect {
  return (value, context) => {
    const resumed = resumeCall(effect, value, context);
    if (resumed) return resumed;
    const issues: unknown[] = [];
    function addIssue(issue: unknown): void {
      issues.push(issue);
      context.addIssue(issue);
    }
    const result = thenableToPromise(effect(value, { path: context.path, addIssue }));
    if (result instanceof Promise)
      reportPromise(effect, value, result, (second: typeof context) => issues.forEach(second.addIssue));
    return result;
  };
}

function createValidator(schema: Zod): Validate {
  const copy = copySchema(schema);
  return syncFirst(
    (value) => toResult(copy.safeParse(value)),
    (value) => copy.safeParseAsync(value).then(toResult),
  );
}

export const zod3: SchemaLibrary<Zod> = {
  owns: isZod,
  validator: createValidator,
  isMarkedOptional: (schema) => /^Zod(Optional|Default|Any|Unknown)$/.test(schema._def.typeName),
  jsonSchemaAdvice: 'Upgrade from Zod 3 to Zod 4.2 or later',
};
