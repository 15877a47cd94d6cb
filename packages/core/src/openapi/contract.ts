import { type Body, listTypes } from '../contract/body';
import { isDateHeader } from '../contract/header-text';
import { type HeaderSchemas, type StoredDeclaration, toOperation } from '../contract/operation';
import type { AnySchema, MethodDeclaration } from '../contract/types';
import { BINARY } from '../schema/convert';
import type { Schema, Side } from '../schema/json-schema';
import { isOptional } from '../schema/validate';
import type { Components } from './components';
import { describeEncoding, describeQuery, descriptionOf, type QueryParameter } from './fields';
import { REASONS } from './reasons';

// One method of a contract as an OpenAPI operation, for `toOpenApi` and for @fastify/swagger.

/** The methods that OpenAPI 3.1 can list, in the order of a document. */
export const OPENAPI_METHODS: readonly string[] = ['GET', 'PUT', 'POST', 'DELETE', 'PATCH', 'OPTIONS', 'HEAD', 'TRACE'];

/** A route's first operation has its name, and the others add their method. */
export const defaultId = (name: string, method: string, methods: readonly string[]): string =>
  method === OPENAPI_METHODS.find((each) => methods.includes(each)) ? name : `${name}_${method.toLowerCase()}`;

/** `user.list` as `UserList`, for the name of a schema. */
export const typeNameOf = (name: string): string =>
  name.replace(/(?:^|[^A-Za-z\d]+)(.?)/g, (_, first) => first.toUpperCase());

export type Content = Record<string, { schema: Schema; encoding?: object }>;

export type Headers = Record<string, { description?: string; required: boolean; schema: Schema }>;

export interface DescribedMethod {
  /** `summary`, `tags` and the like. */
  readonly fields: Omit<MethodDeclaration, 'query' | 'headers' | 'body' | 'responses'>;
  readonly query: Record<string, QueryParameter>;
  readonly headers: Headers;
  readonly requestBody: { required: boolean; content: Content } | undefined;
  readonly responses: Record<string, { description: string; headers?: Headers; content?: Content }>;
}

const FIELDS = ['summary', 'description', 'tags', 'deprecated', 'security', 'operationId'];

type Convert = (schema: AnySchema, hint: string, isJson?: boolean) => Schema;

/** A form with a file can only be multipart. */
function describeForm(body: Body, schema: Schema, components: Components): Content {
  const hasFile = components.some(schema, ({ format }) => format === 'binary');
  const types = listTypes(body).slice(hasFile && !body.type ? 1 : 0);
  return Object.fromEntries(types.map((type) => [type, { schema, ...describeEncoding(schema, components) }]));
}

function describeEvents({ events, unnamed, end }: Body & { kind: 'events' }, hint: string, convert: Convert): Schema {
  if (unnamed) {
    const withData = (data: Schema): Schema => ({ type: 'object', properties: { data }, required: ['data'] });
    const event = withData(convert(unnamed, hint.replace(/(Response)?$/, 'Event')));
    if (end === undefined) return event;
    return { anyOf: [event, withData({ type: 'string', const: end, description: 'The last event. It is not JSON.' })] };
  }
  const oneOf = Object.entries(events).map(([name, data]) => ({
    type: 'object',
    properties: {
      event: { type: 'string', const: name },
      data: convert(data, `${typeNameOf(name)}Event`),
      id: { type: 'string' },
      retry: { type: 'integer' },
    },
    required: ['event', 'data'],
  }));
  return { oneOf };
}

function describeBody(body: Body, hint: string, convert: Convert, components: Components): Content {
  const content = (schema: Schema): Content => ({ [listTypes(body).join()]: { schema } });
  switch (body.kind) {
    case 'json':
      return content(convert(body.schema, hint));
    case 'form':
      return describeForm(body, convert(body.schema, hint, false), components);
    case 'text':
      return content({ type: 'string' });
    case 'binary':
      return content({ ...BINARY });
    case 'events':
      return content(describeEvents(body, hint, convert));
  }
}

const describeBodies = (bodies: readonly Body[], hint: string, convert: Convert, components: Components): Content =>
  Object.assign({}, ...bodies.map((body) => describeBody(body, hint, convert, components)));

function describeHeader(name: string, given: AnySchema, convert: Convert): Headers[string] {
  const schema = convert(given, typeNameOf(name), false);
  if (isDateHeader(name) && schema.format === 'date-time') schema.format = 'http-date';
  return { ...descriptionOf(schema), required: !isOptional(given), schema };
}

const describeHeaders = (headers: HeaderSchemas, convert: Convert): Headers =>
  Object.fromEntries(headers.map(([name, schema]) => [name, describeHeader(name, schema, convert)]));

/** `report` gets sentences that go on from the route's name. */
export function describeMethod(
  name: string,
  method: string,
  declared: StoredDeclaration,
  components: Components,
  report: (message: string) => void,
): DescribedMethod {
  const { query, headers, bodies, responses, isExhaustive } = toOperation(declared);
  const converter =
    (side: Side, part: string): Convert =>
    (schema, hint, isJson) =>
      components.convert(
        schema,
        side,
        hint,
        (loss) => report(`has a schema for the ${part} of ${method} that ${loss}.`),
        isJson,
      );

  const described: DescribedMethod['responses'] = {};
  for (const [status, response] of Object.entries(responses)) {
    const hint = Number(status) < 400 ? `${typeNameOf(name)}Response` : `Error${typeNameOf(status)}`;
    const convert = converter('output', `${status} response`);
    const content = response.bodies.length > 0 ? describeBodies(response.bodies, hint, convert, components) : undefined;
    const [{ schema } = { schema: undefined }] = Object.values(content ?? {});
    described[status] = {
      description: response.description ?? String(schema?.description ?? REASONS[status] ?? `Status ${status}`),
      ...(response.headers.length > 0 && { headers: describeHeaders(response.headers, convert) }),
      ...(content && { content }),
    };
  }
  // Shared errors alone would say that the method never succeeds.
  if (!isExhaustive && Object.keys(described).length > 0)
    described[described.default ? '2XX' : 'default'] = { description: 'The response.' };

  return {
    fields: Object.fromEntries(Object.entries(declared).filter(([field]) => FIELDS.includes(field))),
    responses: described,
    query: query
      ? describeQuery(converter('input', 'query')(query, `${typeNameOf(name)}Query`, false), components)
      : {},
    headers: describeHeaders(headers, converter('input', 'headers')),
    requestBody:
      bodies.length === 0
        ? undefined
        : {
            required: !bodies.some(({ schema }) => schema && isOptional(schema)),
            content: describeBodies(bodies, `${typeNameOf(name)}Input`, converter('input', 'body'), components),
          },
  };
}
