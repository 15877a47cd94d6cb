import type { MethodDeclaration } from '../contract/types';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import type { Schema, Side } from '../schema/json-schema';
import { isStandardSchema } from '../schema/standard';
import { isRecord } from '../values';
import { Components } from './components';
import { type Content, type DescribedMethod, defaultId, describeMethod, type Headers, typeNameOf } from './contract';
import { type Dialect, downgradeSchema } from './downgrade';
import { freeName } from './parameters';

/** What is used here of the document that @fastify/swagger is building. Swagger 2 has no `openapi`. */
export interface SwaggerDocument {
  openapi?: string;
  components?: { schemas?: Schema; securitySchemes?: object };
  securityDefinitions?: object;
}

const warnAbout = (route: DefinedRoute, message: string): void =>
  route[DEFINITION].warn(`Route "${route.name}" ${message}`);

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

const isHidden = (options: unknown): boolean => isRecord(options) && isRecord(options.schema) && !!options.schema.hide;

/** Turns contracts and Standard Schemas into the route schemas that @fastify/swagger reads, for one document. */
export class SwaggerSchemas {
  private readonly components: Components;
  private readonly described: Map<MethodDeclaration, DescribedMethod> = new Map();
  private readonly ids: Set<string> = new Set();
  /** Set if the document is older than 3.1. */
  private readonly dialect: Dialect | undefined;

  /** All `routes` are described at once, as that shows which schemas are shared. */
  constructor(
    private readonly document: SwaggerDocument,
    routes: readonly DefinedRoute[],
  ) {
    this.dialect = !document.openapi ? '2.0' : document.openapi < '3.1' ? '3.0' : undefined;
    this.components = new Components(new Set(Object.keys(document.components?.schemas ?? {})));
    for (const route of routes) {
      const report = (message: string): void => warnAbout(route, message);
      for (const [method, declared] of Object.entries(route.methods ?? {})) {
        if (this.described.has(declared) || isHidden(route.handlers[method])) continue;
        this.described.set(declared, describeMethod(route.name, method, declared, this.components, report));
      }
    }
    this.components.share();
  }

  /** What a route's contract says about a method. */
  fromContract(route: DefinedRoute, method: string): Schema {
    const declared = route.methods?.[method];
    const described = declared && this.described.get(declared);
    if (!described) return {};
    const { fields, query, headers, requestBody, responses } = described;
    const wanted = fields.operationId ?? defaultId(route.name, method, Object.keys(route.methods ?? {}));
    const operationId = freeName(wanted, this.ids);
    this.ids.add(operationId);
    const produces = Object.values(responses).flatMap(({ content = {} }) => Object.keys(content));
    return {
      ...fields,
      operationId,
      security: this.knownSecurity(route, fields.security),
      ...(Object.keys(query).length > 0 && { querystring: this.query(query) }),
      ...(Object.keys(headers).length > 0 && { headers: this.parameters(headers) }),
      ...(requestBody && this.requestBody(requestBody.content)),
      ...(Object.keys(responses).length > 0 && { response: this.responses(responses) }),
      ...(this.dialect === '2.0' && produces.length > 0 && { produces: [...new Set(produces)] }),
    };
  }

  /** A route's own `schema`, whose parts are Standard Schemas under a type provider such as Zod's. */
  fromOptions(route: DefinedRoute, schema: Schema): Schema {
    const note = (loss: string): void => warnAbout(route, `has a schema that ${loss}.`);
    const convertEach = (parts: Schema, side: Side): Schema =>
      mapValues(parts, (part) =>
        isStandardSchema(part) ? this.inline(this.components.convert(part, side, typeNameOf(route.name), note)) : part,
      );
    return {
      ...convertEach(schema, 'input'),
      ...(isRecord(schema.response) && { response: convertEach(schema.response, 'output') }),
    };
  }

  /** Converts a schema to the document's dialect. */
  downgrade(schema: Schema): Schema {
    return this.dialect ? downgradeSchema(schema, this.dialect) : schema;
  }

  private parameters(headers: Headers): Schema {
    const required = Object.keys(headers).filter((name) => headers[name]?.required);
    return { type: 'object', properties: mapValues(headers, ({ schema }) => this.inline(schema)), required };
  }

  /** The plugin takes one `style` for the whole query, so only a query of objects can have theirs. Any other is read from JSON. */
  private query(query: DescribedMethod['query']): Schema {
    const schema = this.parameters(query);
    if (this.dialect === '2.0') return schema;
    if (Object.values(query).every(({ style }) => style)) return { ...schema, style: 'deepObject', explode: true };
    const properties = mapValues(query, ({ schema: own, style, content }) => ({
      ...this.inline(own),
      ...((style || content) && { 'x-consume': 'application/json' }),
    }));
    return { ...schema, properties };
  }

  /** The plugin lists one body schema under each type of `consumes`. */
  private requestBody(content: Content): Schema {
    const [first] = Object.values(content);
    const consumes = Object.keys(content);
    const body = first && this.fit(first.schema);
    if (this.dialect !== '2.0' && Object.values(content).some(({ schema }) => schema !== first?.schema))
      return { body: { content: mapValues(content, ({ schema }) => ({ schema: this.fit(schema) })) } };
    return consumes.join() === 'application/json' ? { body } : { body, consumes };
  }

  private responses(responses: DescribedMethod['responses']): Schema {
    const described = mapValues(responses, ({ description, headers, content }) => {
      const fitted = content && mapValues(content, ({ schema }) => ({ schema: this.fit(schema) }));
      const [first] = Object.values(fitted ?? {});
      return {
        description,
        ...(headers && { headers: mapValues(headers, ({ schema }) => this.inline(schema)) }),
        ...(!first ? { type: 'null' } : this.dialect === '2.0' ? first.schema : { content: fitted }),
      };
    });
    if (this.dialect !== '2.0') return described;
    // Swagger 2 has no ranges, and the plugin would list `4XX` as 400.
    const { '2XX': success, '4XX': client, '5XX': server, ...exact } = described;
    const fallback = exact.default ?? client ?? server ?? success;
    return fallback ? { ...exact, default: fallback } : exact;
  }

  /** In older documents the plugin converts only what is written out in a route, so references are inlined there. */
  private fit(schema: Schema): Schema {
    return this.dialect ? this.inline(schema) : this.link(schema);
  }

  private inline(schema: Schema): Schema {
    return this.downgrade(this.components.inline(schema, (ref) => (this.document.openapi ? this.link(ref) : {})));
  }

  private link(schema: Schema): Schema {
    const listed = this.document.components?.schemas ?? {};
    for (const [name, named] of Object.entries(this.components.schemas)) listed[name] ??= this.downgrade(named);
    return structuredClone(schema);
  }

  /** The plugin throws on a scheme that its options lack. */
  private knownSecurity(route: DefinedRoute, security: MethodDeclaration['security']): MethodDeclaration['security'] {
    const schemes = this.document.components?.securitySchemes ?? this.document.securityDefinitions ?? {};
    const unknown = security?.flatMap(Object.keys).find((name) => !(name in schemes));
    if (!unknown) return security;
    warnAbout(route, `is shown without its security: @fastify/swagger has no scheme "${unknown}".`);
    return undefined;
  }
}
