import { inMatchOrder, listRoutes, type Routes } from '../api/route-list';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import { isStandardSchema } from '../schema/standard';
import { isRecord, type Values } from '../values';
import { Components } from './components';
import { defaultId } from './contract';
import { downgradeDocument } from './downgrade';
import { withJsonSchemas } from './meta';
import {
  buildOperation,
  describeFields,
  documentedMethods,
  type Operation,
  type Report,
  reportLosses,
  widen,
} from './operation';
import { buildPathTemplate, freeName } from './parameters';

/**
 * The document's `info`, with any further fields such as `description`. `servers`, `tags`, `security`, `components`,
 * `externalDocs` and `webhooks` go to the top of the document.
 */
export interface OpenApiInfo {
  title: string;
  version: string;
  /**
   * The version of OpenAPI to write: `3.0.x` or `3.1.x`.
   * @default '3.1.0'
   */
  openapi?: unknown;
  /**
   * Asked for each schema that has no JSON Schema of its own. It returns one, or `undefined`.
   * @default such a schema is listed as anything, with a warning
   */
  // biome-ignore lint/suspicious/noExplicitAny: the schema is of the user's own library, and goes to its converter
  toJsonSchema?: (schema: any, io: 'input' | 'output') => object | undefined;
  [field: string]: unknown;
}

/** An OpenAPI document. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiInfo;
  servers?: { url: string; [field: string]: unknown }[];
  tags?: { name: string; [field: string]: unknown }[];
  security?: Record<string, string[]>[];
  paths: Record<string, Record<string, Operation>>;
  components?: Record<string, Record<string, unknown>>;
  /** What OpenAPI cannot say about these routes, a sentence each. Absent if there is nothing. */
  'x-routype-warnings'?: string[];
}

/** Paths that differ only in the names of their parameters are one path to OpenAPI. */
interface PathItem {
  readonly path: string;
  readonly names: readonly string[];
  readonly operations: Map<string, { route: DefinedRoute; operation: Operation }>;
}

const AT_THE_TOP = ['servers', 'tags', 'security', 'externalDocs', 'webhooks'];

/** Warns of each name in `security` that `components.securitySchemes` lacks. */
function checkSecurity(owner: string, security: unknown, schemes: unknown, warnings: Set<string>): void {
  for (const name of Array.isArray(security) ? security.flatMap((requirement) => Object.keys(requirement)) : []) {
    if (isRecord(schemes) && Object.hasOwn(schemes, name)) continue;
    warnings.add(`${owner} names the security scheme "${name}". Define it in components.securitySchemes.`);
  }
}

/**
 * Describes routes in OpenAPI. What it cannot say is listed in the document's `x-routype-warnings`.
 * @example toOpenApi(router, { title: 'Shop', version: '1.0.0', servers: [{ url: '/api' }] })
 */
export function toOpenApi(routes: Routes, info: OpenApiInfo): OpenApiDocument {
  if (typeof info?.title !== 'string' || typeof info.version !== 'string') {
    throw new TypeError(
      "toOpenApi needs a title and a version: toOpenApi(routes, { title: 'Shop', version: '1.0.0' }).",
    );
  }
  const { components: given, openapi = '3.1.0', toJsonSchema, ...about } = info;
  if (toJsonSchema !== undefined && typeof toJsonSchema !== 'function')
    throw new TypeError('toJsonSchema must be a function: (schema, io) => jsonSchema.');
  if (typeof openapi !== 'string' || !/^3\.[01]\.\d+$/.test(openapi))
    throw new TypeError("toOpenApi writes OpenAPI 3.1 or 3.0. Set openapi to a version such as '3.0.3'.");
  const all = inMatchOrder(listRoutes(routes));
  const warnings = new Set<string>();
  const report: Report = (route, message) => warnings.add(`Route "${route.name}" ${message}`);
  const items = new Map<string, PathItem>();
  const names = new Set(all.map(({ name }) => name));
  const ids = new Set<string>();
  const { schemas: givenSchemas = {}, ...givenOthers } = (given ?? {}) as Record<string, Values>;
  checkSecurity('The document', about.security, givenOthers.securitySchemes, warnings);
  const note = (loss: string): unknown => warnings.add(`A schema in components ${loss}.`);
  const plainSchemas = Object.entries(givenSchemas).filter(([, schema]) => !isStandardSchema(schema));
  const components = new Components(new Set(plainSchemas.map(([name]) => name)), toJsonSchema);
  components.define(
    Object.entries(givenSchemas).flatMap(([name, schema]) =>
      isStandardSchema(schema) ? [[name, schema] as const] : [],
    ),
    note,
  );

  /** A route's shorter forms add a number. */
  function idFor(route: DefinedRoute, wanted: string): string {
    const id = freeName(wanted, { has: (name) => ids.has(name) || (name !== route.name && names.has(name)) });
    ids.add(id);
    return id;
  }

  for (const route of all) {
    const methods = documentedMethods(route, report);
    const described = methods.map((method) => ({ method, fields: describeFields(route, method, components, report) }));
    reportLosses(route, report);
    for (const { fields } of described)
      checkSecurity(`Route "${route.name}"`, fields.security, givenOthers.securitySchemes, warnings);
    for (const variant of methods.length > 0 ? route[DEFINITION].syntax.variants : []) {
      const { path, slots } = buildPathTemplate(variant);
      const key = path.replace(/\{[^}]*\}/g, '{}');
      const item: PathItem = items.get(key) ?? { path, names: [...slots.keys()], operations: new Map() };
      items.set(key, item);
      if (item.path !== path) report(route, `is listed under ${item.path}: OpenAPI sees ${path} as the same path.`);

      for (const { method, fields } of described) {
        const kept = item.operations.get(method);
        const id = kept ? '' : idFor(route, fields.operationId ?? defaultId(route.name, method, methods));
        const operation = buildOperation(route, fields, id, slots, item.names);
        if (!kept) item.operations.set(method, { route, operation });
        else {
          widen(kept.operation, operation);
          if (kept.route !== route) {
            report(
              route,
              `shares ${method} ${item.path} with "${kept.route.name}". Their parameters are merged under that name.`,
            );
          }
        }
      }
    }
  }

  const paths = [...items.values()].map(({ path, operations }) => [
    path,
    Object.fromEntries([...operations].map(([method, { operation }]) => [method.toLowerCase(), operation])),
  ]);
  const others = withJsonSchemas(givenOthers, 'shared', components, note);
  components.share();
  const schemas = { ...Object.fromEntries(plainSchemas), ...components.schemas };
  const gathered = { ...others, ...(Object.keys(schemas).length > 0 && { schemas }) };
  const fieldsThat = (areAtTheTop: boolean): object =>
    Object.fromEntries(Object.entries(about).filter(([field]) => AT_THE_TOP.includes(field) === areAtTheTop));
  if (openapi < '3.1' && about.webhooks) {
    warnings.add('The webhooks are left out: OpenAPI 3.0 has none.');
    delete about.webhooks;
  }
  const document: OpenApiDocument = {
    openapi,
    info: { title: info.title, version: info.version, ...fieldsThat(false) },
    ...fieldsThat(true),
    paths: Object.fromEntries(paths),
    ...(Object.keys(gathered).length > 0 && { components: gathered }),
    ...(warnings.size > 0 && { 'x-routype-warnings': [...warnings] }),
  };
  return openapi < '3.1' ? downgradeDocument(document) : document;
}
