import type { MethodContract } from '@routype/core';
import {
  Components,
  type Described,
  defaultId,
  describe,
  freeName,
  isStandardSchema,
  type Schema,
  type Side,
  typeNameOf,
} from '@routype/core/internal/syntax';
import { DEFINITION, type DefinedRoute } from '@routype/server';
import { optionsOf } from './host';

/** What is used here of the document that @fastify/swagger is building. Swagger 2 has no `openapi`. */
export interface Draft {
  openapi?: string;
  components?: { schemas?: Schema; securitySchemes?: object };
  securityDefinitions?: object;
}

const warnerOf = (route: DefinedRoute) => (message: string) =>
  route[DEFINITION].warn(`Route "${route.name}" ${message}`);

/** Turns contracts and Standard Schemas into the route schemas that @fastify/swagger reads, for one document. */
export class SwaggerSchemas {
  private readonly components: Components;
  private readonly described: Map<MethodContract, Described> = new Map();
  private readonly ids: Set<string> = new Set();

  /** All `routes` are described at once, as that shows which schemas are shared. */
  constructor(
    private readonly draft: Draft,
    routes: readonly DefinedRoute[],
  ) {
    this.components = new Components(new Set(Object.keys(draft.components?.schemas ?? {})));
    for (const route of routes) {
      for (const [method, declared] of Object.entries(route.methods ?? {})) {
        if (this.described.has(declared) || Object(optionsOf(route.handlers[method]).schema).hide) continue;
        this.described.set(declared, describe(route.name, method, declared, this.components, warnerOf(route)));
      }
    }
    this.components.share();
  }

  /** What a route's contract says about a method. */
  ofContract(route: DefinedRoute, method: string): Schema {
    const declared = route.methods?.[method];
    const described = declared && this.described.get(declared);
    if (!described) return {};
    const { fields, body, responses } = described;
    const wanted = fields.operationId ?? defaultId(route.name, method, Object.keys(route.methods ?? {}));
    const operationId = freeName(wanted, this.ids);
    this.ids.add(operationId);
    const response = responses.map(({ status, description, schema }) => {
      if (!schema) return [status, { description, type: 'null' }];
      const fitted = this.fitted(schema);
      return [
        status,
        { description, ...(this.draft.openapi ? { content: { 'application/json': { schema: fitted } } } : fitted) },
      ];
    });
    return {
      ...fields,
      operationId,
      security: this.knownSecurity(route, fields.security),
      ...(body && { body: this.fitted(body.schema) }),
      ...(response.length > 0 && { response: Object.fromEntries(response) }),
    };
  }

  /** A route's own `schema`, whose parts are Standard Schemas under a type provider such as Zod's. */
  ofOptions(route: DefinedRoute, schema: Schema): Schema {
    const note = (loss: string): void => warnerOf(route)(`has a schema that ${loss}.`);
    const converted = (value: unknown, side: Side): unknown =>
      isStandardSchema(value)
        ? this.inlined(this.components.convert(value, side, typeNameOf(route.name), note))
        : value;
    const convertEach = (parts: object, side: Side): Schema =>
      Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, converted(part, side)]));
    return {
      ...convertEach(schema, 'input'),
      ...(schema.response ? { response: convertEach(schema.response, 'output') } : {}),
    };
  }

  /** Older documents have a dialect of their own, into which the plugin converts only what is written out in a route. */
  private fitted(schema: Schema): Schema {
    return (this.draft.openapi ?? '') >= '3.1' ? this.linked(schema) : this.inlined(schema);
  }

  private inlined(schema: Schema): Schema {
    return this.components.inline(schema, (ref) => (this.draft.openapi ? this.linked(ref) : {}));
  }

  private linked(schema: Schema): Schema {
    Object.assign(this.draft.components?.schemas ?? {}, this.components.schemas);
    return structuredClone(schema);
  }

  /** The plugin throws on a scheme that its options lack. */
  private knownSecurity(route: DefinedRoute, security: MethodContract['security']): MethodContract['security'] {
    const schemes = this.draft.components?.securitySchemes ?? this.draft.securityDefinitions ?? {};
    const unknown = security?.flatMap(Object.keys).find((name) => !(name in schemes));
    if (!unknown) return security;
    warnerOf(route)(`is shown without its security: @fastify/swagger has no scheme "${unknown}".`);
    return undefined;
  }
}
