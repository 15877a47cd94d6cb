import type { Schema } from '../schema/json-schema';
import { isRecord } from '../values';
import type { Components } from './components';

// The properties of a form's or a query's schema, and how each is written as text.

const membersOf = (schema: Schema, key: string): Schema[] => [schema[key] ?? []].flat().filter(isRecord);

/** Whether a schema, or a member of it as a union, has this type. */
function hasType(given: Schema, type: string, components: Components): boolean {
  const schema = components.resolve(given);
  const members = ['anyOf', 'oneOf', 'allOf'].flatMap((key) => membersOf(schema, key));
  return [schema, ...members].some((each) => [components.resolve(each).type].flat().includes(type));
}

interface Field {
  readonly schema: Schema;
  readonly required: boolean;
}

/** The properties of an object, an intersection or a union. Of a union's, those that every member requires are required. */
function listFields(given: Schema, components: Components, depth = 0): Map<string, Field> {
  const schema = components.resolve(given);
  const required = [schema.required ?? []].flat();
  const own = Object.entries((schema.properties ?? {}) as Record<string, Schema>);
  const fields = new Map(own.map(([name, inner]) => [name, { schema: inner, required: required.includes(name) }]));
  const below = (key: string): Map<string, Field>[] =>
    depth > 8 ? [] : membersOf(schema, key).map((member) => listFields(member, components, depth + 1));
  for (const [name, field] of below('allOf').flatMap((each) => [...each])) fields.set(name, field);

  const alternatives = [...below('anyOf'), ...below('oneOf')];
  for (const name of new Set(alternatives.flatMap((each) => [...each.keys()]))) {
    const schemas = alternatives.map((each) => each.get(name)?.schema).filter((each) => each !== undefined);
    const anyOf = [...new Map(schemas.map((each) => [JSON.stringify(each), each])).values()];
    const isRequired = alternatives.every((each) => each.get(name)?.required);
    fields.set(name, { schema: anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? {}), required: isRequired });
  }
  return fields;
}

/** A list repeats its name, and an object has brackets. No style can write a list of objects, so that is JSON. */
function styleOf(schema: Schema, components: Components): 'deepObject' | 'form' | 'json' | undefined {
  if (hasType(schema, 'object', components)) return 'deepObject';
  // A style would turn a list of files into text.
  if (!hasType(schema, 'array', components) || components.some(schema, ({ format }) => format === 'binary'))
    return undefined;
  return components.some(schema, ({ type }) => type === 'object') ? 'json' : 'form';
}

/** A form's `encoding`. Without it, tools send a list as `tags=a,b`. */
export function describeEncoding(form: Schema, components: Components): { encoding?: object } {
  const entries = [...listFields(form, components)].flatMap(([name, { schema }]) => {
    const style = styleOf(schema, components);
    return style ? [[name, style === 'json' ? { contentType: 'application/json' } : { style, explode: true }]] : [];
  });
  return entries.length > 0 ? { encoding: Object.fromEntries(entries) } : {};
}

/** Tools show a parameter's own description, and not that of its schema. */
export const descriptionOf = ({ description }: Schema): { description?: string } =>
  typeof description === 'string' ? { description } : {};

export interface QueryParameter {
  description?: string;
  required: boolean;
  schema: Schema;
  style?: string;
  explode?: boolean;
  content?: object;
}

export function describeQuery(query: Schema, components: Components): Record<string, QueryParameter> {
  const entries = [...listFields(query, components)].map(([name, { schema, required }]) => {
    const style = styleOf(schema, components);
    const parameter: QueryParameter = {
      ...descriptionOf(components.resolve(schema)),
      required,
      schema,
      ...(style === 'deepObject' && { style, explode: true }),
      ...(style === 'json' && { content: { 'application/json': { schema } } }),
    };
    return [name, parameter];
  });
  return Object.fromEntries(entries);
}
