import { isRecord, type MaybePromise, type Values } from '../values';
import { ItemLimiter, type ItemRunner } from './item-limiter';
import type { Schema } from './json-schema';
import type { AnySchema } from './standard';
import { reportPromise, resumeCall, thenableToPromise } from './sync-first';

// The copies of a Zod 4 schema that validate in its place. Its internals are under `_zod`, which Zod documents for library authors.

export interface Payload {
  value: unknown;
  issues: unknown[];
}

/** A refinement gets no payload. */
type UserFunction = (value: unknown, payload?: Payload) => unknown;

interface Check {
  _zod: { def: Values; check(payload: Payload): unknown };
}

interface Definition extends Values {
  type: string;
  shape?: Record<string, Zod>;
  getter?(): Zod;
  element?: Zod;
  in?: Zod;
  checks?: Check[];
  fn?: UserFunction;
  transform?: UserFunction;
}

export interface Zod extends AnySchema {
  _zod: {
    def: Definition;
    bag: Values;
    check?: Check['_zod']['check'];
    optin?: string;
    optout?: string;
    run(payload: Payload, context: object): MaybePromise<Payload>;
    parent?: Zod | undefined;
    processJSONSchema?: ((context: unknown, json: Schema) => void) | undefined;
  };
  clone(definition?: Definition): Zod;
  meta?(): Values | undefined;
}

export const isZod = (part: unknown): part is Zod => isRecord(part) && '_zod' in part && 'clone' in part;

/** The keys of a definition that hold the schema for many items, and those that hold any other schemas. */
export const ITEM_KEYS = ['element', 'valueType', 'rest', 'catchall'];
export const INNER_KEYS = ['innerType', 'in', 'out', 'left', 'right', 'options', 'items', 'keyType'];

/** Whether the definition of a schema, or of any schema or check inside it, passes a test. */
export function hasDefinition(part: unknown, test: (definition: Values) => boolean, seen = new Set()): boolean {
  if (typeof part !== 'object' || part === null || seen.has(part)) return false;
  seen.add(part);
  const definition = '_zod' in part && isRecord(part._zod) && isRecord(part._zod.def) ? part._zod.def : undefined;
  if (definition && test(definition)) return true;
  // A default is a getter that calls the user's function, and holds no schema.
  const keys = Object.keys(definition ?? part).filter((key) => key !== 'defaultValue');
  return keys.some((key) => hasDefinition(Reflect.get(definition ?? part, key), test, seen));
}

export const runsUserCode = (part: Zod | Check): boolean =>
  hasDefinition(part, ({ check, transform, getter }) => check === 'custom' || Boolean(transform ?? getter));

/** The same schema or check with other internals. It is a new object, as `zod/compile` replaces the `run` of a schema itself. */
function withInternals<Part extends Zod | Check>(part: Part, changes: Partial<Part['_zod']>): Part {
  return Object.create(part, { _zod: { value: Object.create(part._zod, Object.getOwnPropertyDescriptors(changes)) } });
}

/** The changes to a definition that replace each schema in it. `key` is the definition's key that holds the schema. */
function replaceInner(def: Definition, replace: (inner: Zod, key: string) => Zod): Values {
  const changes: Values = {};
  for (const key of [...ITEM_KEYS, ...INNER_KEYS]) {
    const inner = def[key];
    if (Array.isArray(inner)) changes[key] = inner.map((each) => replace(each, key));
    else if (isZod(inner)) changes[key] = replace(inner, key);
  }
  const { shape, getter } = def;
  if (getter) {
    // Zod and its compiler each call it, and must get the same schema.
    let inner: Zod | undefined;
    changes.getter = () => {
      inner ??= replace(getter(), 'getter');
      return inner;
    };
  }
  if (shape) {
    // Getters, as a field may lead back to this schema.
    const fields = new Map<string, Zod>();
    const field = (name: string): Zod | undefined =>
      fields.get(name) ?? fields.set(name, replace(shape[name] as Zod, 'shape')).get(name);
    const getters = Object.keys(shape).map((name) => [name, { get: () => field(name), enumerable: true }]);
    changes.shape = Object.defineProperties({}, Object.fromEntries(getters));
  }
  return changes;
}

function cloneWith(schema: Zod, changes: Values): Zod {
  // A default is a getter, which must stay one. Zod's own caches start with an underscore.
  const own = Object.entries(Object.getOwnPropertyDescriptors(schema._zod.def));
  const kept = Object.fromEntries(own.filter(([key]) => !key.startsWith('_')));
  const descriptors = { ...kept, ...Object.getOwnPropertyDescriptors(changes) };
  const copy = schema.clone(Object.defineProperties({}, descriptors) as Definition);
  copy._zod.parent = schema; // An error map may read its metadata.
  return copy;
}

/** Each schema is copied once, so that a recursive one stays finite. */
function copyOnce(copy: (schema: Zod) => Zod): (schema: Zod) => Zod {
  const copies = new WeakMap<Zod, Zod>();
  return (schema) => copies.get(schema) ?? (copies.set(schema, copy(schema)).get(schema) as Zod);
}

function asItem(schema: Zod, limiter: ItemLimiter, isField: boolean): Zod {
  const runner: ItemRunner<Payload, Payload> = {
    validate: (payload, context) => schema._zod.run(payload, context),
    count: ({ issues }, before) => before + issues.length,
    skip(payload, isFirst) {
      // This issue keeps the user's refinements from seeing the items that were not validated.
      if (isFirst) payload.issues.push({ code: 'custom', input: undefined, message: 'More is invalid.' });
      return payload;
    },
  };
  // A field that holds no structure has few issues, and Zod drops those of one that is optional and absent.
  return withInternals(schema, {
    run: (payload, context) =>
      isField && typeof payload.value !== 'object'
        ? schema._zod.run(payload, context)
        : limiter.item(runner, payload, context),
  });
}

/** A copy in which each list, record and object passes its items through an `ItemLimiter`. */
export const withLimiters: (schema: Zod) => Zod = /* @__PURE__ */ copyOnce((schema) => {
  const limiter = new ItemLimiter();
  const holdsItems = (key: string): boolean => key === 'shape' || ITEM_KEYS.includes(key);
  const changes = replaceInner(schema._zod.def, (inner, key) =>
    holdsItems(key) ? asItem(withLimiters(inner), limiter, key === 'shape') : withLimiters(inner),
  );
  if (Object.keys(changes).length === 0) return schema;
  const copy = cloneWith(schema, changes);
  if (!Object.keys(changes).some(holdsItems)) return copy;
  return withInternals(copy, { run: (payload, context) => limiter.within(() => copy._zod.run(payload, context)) });
});

function watchFunction(userFunction: UserFunction): UserFunction {
  return (value, payload) => {
    const earlierIssues = payload?.issues.length;
    const resumed = resumeCall(userFunction, value, payload);
    const result = resumed ?? (payload ? userFunction(value, payload) : userFunction(value));
    if (result instanceof Promise) {
      reportPromise(userFunction, value, result, (second: Payload | undefined) => {
        if (!payload || !second) return;
        second.issues.push(...payload.issues.slice(earlierIssues));
        if (payload.value !== value) second.value = payload.value;
      });
    }
    return result;
  };
}

function watchCheck(check: Check): Check {
  if (!runsUserCode(check)) return check;
  const run = watchFunction((_value, payload) => check._zod.check(payload as Payload));
  // Zod's compiler calls `check` only for a custom check with no `fn`.
  const def = { ...check._zod.def, check: 'custom', fn: undefined };
  return withInternals(check, { def, check: (payload) => run(payload.value, payload) });
}

/** A copy in which each refinement and transform reports its promises to `syncFirst`. */
export const withWatchers: (schema: Zod) => Zod = /* @__PURE__ */ copyOnce((schema) => {
  if (!runsUserCode(schema)) return schema;
  const { def, bag } = schema._zod;
  const changes = replaceInner(def, withWatchers);
  if (def.checks) changes.checks = def.checks.map(watchCheck);
  const { transform } = def;
  // Only the transform of `zod/mini`, which has no `meta`, awaits a thenable.
  if (transform && def.type === 'transform' && !schema.meta)
    changes.transform = watchFunction((value, payload) => thenableToPromise(transform(value, payload)));
  else if (transform) changes.transform = watchFunction(transform);
  if (def.fn && def.type === 'custom') changes.fn = watchFunction(def.fn);
  const copy = cloneWith(schema, changes);
  // `z.instanceof` gets its check after it is made, so a clone would have other messages.
  if (bag.Class) {
    copy._zod.check = schema._zod.check;
    copy._zod.bag.Class = bag.Class;
  }
  return copy;
});
