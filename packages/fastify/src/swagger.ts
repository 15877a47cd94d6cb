import { DEFINITION, type DefinedRoute } from '@routype/core/internal';
import { querySchemaOf, type Schema, schemaOf, templateOf, type Variant } from '@routype/core/internal/syntax';

interface Documented {
  schema: Record<string, unknown> | undefined;
  url: string;
}

export type SwaggerTransform = (given: Documented) => Documented;

/** Our properties with the user's own schema over them. A schema of another kind, such as Zod's, stays as it is. */
function withProperties(own: unknown, properties: Record<string, Schema>, required: string[]): unknown {
  const schema = (own ?? { properties: {} }) as { properties?: object; required?: string[] };
  if (!schema.properties) return own;
  return {
    type: 'object',
    ...schema,
    properties: { ...properties, ...schema.properties },
    required: [...new Set([...required, ...(schema.required ?? [])])],
  };
}

/** Shows @fastify/swagger the pattern's path and types, without giving Fastify a schema to validate. */
export function swaggerTransform(
  route: DefinedRoute,
  variant: Variant,
  prefix: { text: string; names: readonly string[] },
  own?: SwaggerTransform,
): SwaggerTransform {
  return (given) => {
    const { path, slots } = templateOf(variant);
    const params = Object.fromEntries([
      ...prefix.names.map((name) => [name, { type: 'string' }]),
      ...[...slots].map(([name, slot]) => [name, schemaOf(slot.members)]),
    ]);
    const schema = { ...given.schema };
    schema.params = withProperties(schema.params, params, Object.keys(params));
    const keys = route[DEFINITION].syntax.query;
    if (keys) {
      const required = keys.filter((key) => key.mode === 'required').map((key) => key.name);
      schema.querystring = withProperties(
        schema.querystring,
        Object.fromEntries(keys.map((key) => [key.name, querySchemaOf(key)])),
        required,
      );
    }
    // Swagger reads a colon as the start of a parameter, and two as one colon.
    const documented = { ...given, schema, url: prefix.text.replace(/\/$/, '') + path.replaceAll(':', '::') };
    return own ? own(documented) : documented;
  };
}
