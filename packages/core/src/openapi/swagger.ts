import type { Variant } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import type { Schema } from '../schema/json-schema';
import { buildPathTemplate, toParamSchema, toQuerySchema } from './parameters';
import { type SwaggerDocument, SwaggerSchemas } from './swagger-schemas';

interface SwaggerRoute {
  schema: Record<string, unknown> | undefined;
  url: string;
  openapiObject?: SwaggerDocument;
  swaggerObject?: SwaggerDocument;
}

export type SwaggerTransform = (given: SwaggerRoute) => SwaggerRoute;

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

const documents = new WeakMap<SwaggerDocument, SwaggerSchemas>();

function schemasFor({ openapiObject, swaggerObject }: SwaggerRoute, allRoutes: () => DefinedRoute[]): SwaggerSchemas {
  const document = openapiObject ?? swaggerObject ?? {};
  const schemas = documents.get(document) ?? new SwaggerSchemas(document, allRoutes());
  documents.set(document, schemas);
  return schemas;
}

/** Shows @fastify/swagger the pattern's path and types, and the contract, without giving Fastify a schema to validate. */
export function swaggerTransform(
  allRoutes: () => DefinedRoute[],
  route: DefinedRoute,
  method: string,
  variant: Variant,
  prefix: { text: string; names: readonly string[] },
  own?: SwaggerTransform,
): SwaggerTransform {
  return (given) => {
    const schemas = schemasFor(given, allRoutes);
    const { path, slots } = buildPathTemplate(variant);
    const params = Object.fromEntries([
      ...prefix.names.map((name) => [name, { type: 'string' }]),
      ...[...slots].map(([name, slot]) => [name, schemas.downgrade(toParamSchema(slot.members))]),
    ]);
    const schema = { ...schemas.fromContract(route, method), ...schemas.fromOptions(route, given.schema ?? {}) };
    schema.params = withProperties(schema.params, params, Object.keys(params));
    const keys = route[DEFINITION].syntax.query;
    if (keys) {
      const required = keys.filter((key) => key.mode === 'required').map((key) => key.name);
      schema.querystring = withProperties(
        schema.querystring,
        Object.fromEntries(keys.map((key) => [key.name, schemas.downgrade(toQuerySchema(key))])),
        required,
      );
      // The plugin takes one `explode` for the whole query, and a list of free text cannot be joined by commas.
      const isJoined =
        keys.some(({ commas }) => commas === 'written') &&
        !keys.some(({ mode, commas }) => mode === 'list' && commas === 'data');
      if (isJoined) schema.querystring = { explode: false, ...(schema.querystring as object) };
    }
    // Swagger reads a colon as the start of a parameter, and two as one colon.
    const documented = { ...given, schema, url: prefix.text.replace(/\/$/, '') + path.replaceAll(':', '::') };
    return own ? own(documented) : documented;
  };
}
