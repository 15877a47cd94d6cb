import { ANY, type Field, NOTHING, type Shape } from './shape';

// Merging is commutative and associative, so the same samples give the same shape in any order.

export const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

const either = <Part>(a: Part | undefined, b: Part | undefined, both: (a: Part, b: Part) => Part): Part | undefined =>
  a === undefined ? b : b === undefined ? a : both(a, b);

function mergeFields(first: readonly Field[], second: readonly Field[]): Field[] {
  const others = new Map(second.map((field) => [field.name, field]));
  const merged = first.map((field): Field => {
    const other = others.get(field.name);
    others.delete(field.name);
    if (!other) return { ...field, isOptional: true };
    const isOptional = field.isOptional || other.isOptional;
    return {
      name: field.name,
      shape: merge(field.shape, other.shape),
      isOptional,
      place: Math.min(field.place, other.place),
    };
  });
  return [...merged, ...[...others.values()].map((field) => ({ ...field, isOptional: true }))];
}

/** The shape that accepts all that either does. */
export function merge(a: Shape, b: Shape): Shape {
  if (a === b || b === NOTHING) return a;
  if (a === NOTHING) return b;
  if (a.isAny || b.isAny) return ANY;
  return {
    scalars: either(a.scalars, b.scalars, (first, second) => [...new Set([...first, ...second])].sort()),
    items: either(a.items, b.items, merge),
    fields: either(a.fields, b.fields, mergeFields),
    rest: either(a.rest, b.rest, merge),
  };
}

export const mergeAll = (shapes: readonly Shape[]): Shape => shapes.reduce(merge, NOTHING);

/** The same shape, in which a key that `other` lacks is optional. It gains no key and no type. */
export function loosen(shape: Shape, other: Shape): Shape {
  const fields = shape.fields?.map((field) => {
    if (!other.fields) return field;
    const found = other.fields.find(({ name }) => name === field.name);
    const isOptional = field.isOptional || (found?.isOptional ?? true);
    return { ...field, isOptional, shape: found ? loosen(field.shape, found.shape) : field.shape };
  });
  return { ...shape, fields, items: shape.items && loosen(shape.items, other.items ?? NOTHING) };
}

/** What a route's own schema says, filled in from the samples only where it says nothing. */
export function overlay(declared: Shape, sampled: Shape): Shape {
  if (declared.isAny) return sampled.scalars || sampled.items || sampled.fields ? sampled : declared;
  const own = declared.fields?.map((field) => {
    const found = sampled.fields?.find(({ name }) => name === field.name);
    return { ...field, shape: overlay(field.shape, found?.shape ?? NOTHING) };
  });
  const others = declared.isClosed || declared.rest ? [] : (sampled.fields ?? []);
  const added = others
    .filter(({ name }) => !own?.some((field) => field.name === name))
    .map((field) => ({ ...field, isOptional: true, place: field.place + (own?.length ?? 0) }));
  return {
    ...declared,
    fields: own && [...own, ...added],
    rest: declared.rest ?? (declared.isClosed ? undefined : sampled.rest),
    items: declared.items && overlay(declared.items, sampled.items ?? NOTHING),
  };
}

/** More keys than this, of which no sample had all, are not the fields of one type. */
const MAX_OPTIONAL_FIELDS = 20;

/** Keys such as user names look like field names. They show as data only across samples, in which none is constant. */
function hasDataKeys(fields: readonly Field[]): boolean {
  if (fields.length < 3 || fields.some(({ isOptional }) => !isOptional)) return false;
  const areAlike = new Set(fields.map(({ shape }) => JSON.stringify(shape))).size === 1;
  const areObjects = Boolean(fields[0]?.shape.fields?.length);
  return areAlike ? areObjects || fields.length > MAX_OPTIONAL_FIELDS : fields.length > 3 * MAX_OPTIONAL_FIELDS;
}

/** Call it once all samples are merged. It sorts the fields, and turns an object whose keys are data into a record. */
export function settle({ scalars, items, fields, rest, isAny }: Shape): Shape {
  const sorted = fields
    ?.toSorted((a, b) => a.place - b.place || byText(a.name, b.name))
    .map(({ name, shape, isOptional }, place) => ({ name, shape: settle(shape), isOptional, place }));
  const isRecord = sorted && (hasDataKeys(sorted) || (rest && sorted.every(({ isOptional }) => isOptional)));
  const values = isRecord ? mergeAll([rest ?? NOTHING, ...(fields ?? []).map(({ shape }) => shape)]) : rest;
  return {
    scalars,
    items: items && settle(items),
    fields: isRecord ? [] : sorted,
    rest: values && settle(values),
    isAny,
  };
}
