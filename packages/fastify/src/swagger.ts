import {
  buildPathTemplate,
  type Schema,
  toParamSchema,
  toQuerySchema,
  type Variant,
} from '@routype/core/internal/syntax';
import { DEFINITION, type DefinedRoute } from '@routype/server';
import type { TypedServer } from './server';
import { type Draft, SwaggerSchemas } from './swagger-schemas';

interface Documented {
  schema: Record<string, unknown> | undefined;
  url: string;
  openapiObject?: Draft;
  swaggerObject?: Draft;
}

export type SwaggerTransform = (given: Documented) => Documented;

/** Our properties with the user's own schema over them. One that is no plain object, such as a `$ref`, stays as it is. */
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

const drafts = new WeakMap<Draft, SwaggerSchemas>();

function schemasFor({ openapiObject, swaggerObject }: Documented, { registrations }: TypedServer): SwaggerSchemas {
  const draft = openapiObject ?? swaggerObject ?? {};
  const schemas =
    drafts.get(draft) ??
    new SwaggerSchemas(
      draft,
      registrations.flatMap(({ routes }) => routes),
    );
  drafts.set(draft, schemas);
  return schemas;
}

/** Shows @fastify/swagger the pattern's path and types, and the contract, without giving Fastify a schema to validate. */
export function swaggerTransform(
  server: TypedServer,
  route: DefinedRoute,
  method: string,
  variant: Variant,
  prefix: { text: string; names: readonly string[] },
  own?: SwaggerTransform,
): SwaggerTransform {
  return (given) => {
    const { path, slots } = buildPathTemplate(variant);
    const params = Object.fromEntries([
      ...prefix.names.map((name) => [name, { type: 'string' }]),
      ...[...slots].map(([name, slot]) => [name, toParamSchema(slot.members)]),
    ]);
    const schemas = schemasFor(given, server);
    const schema = { ...schemas.ofContract(route, method), ...schemas.ofOptions(route, given.schema ?? {}) };
    schema.params = withProperties(schema.params, params, Object.keys(params));
    const keys = route[DEFINITION].syntax.query;
    if (keys) {
      const required = keys.filter((key) => key.mode === 'required').map((key) => key.name);
      schema.querystring = withProperties(
        schema.querystring,
        Object.fromEntries(keys.map((key) => [key.name, toQuerySchema(key)])),
        required,
      );
      // The plugin takes one `explode` for the whole query, and a list of free text cannot be joined by commas.
      const isJoined =
        keys.some(({ commas }) => commas === 'written') &&
        !keys.some(({ mode, commas }) => mode === 'list' && commas === 'data');
      if (isJoined) schema.querystring = { explode: false, ...Object(schema.querystring) };
    }
    // Swagger reads a colon as the start of a parameter, and two as one colon.
    const documented = { ...given, schema, url: prefix.text.replace(/\/$/, '') + path.replaceAll(':', '::') };
    return own ? own(documented) : documented;
  };
}
