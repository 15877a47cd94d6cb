import { contentTypeOf, FORM_TYPES, mediaTypeOf } from '../contract/media';
import { type Body, type HeaderSchemas, type StoredDeclaration, toOperation } from '../contract/operation';
import type { AnySchema, MethodDeclaration } from '../contract/types';
import { BINARY } from '../schema/convert';
import type { Schema, Side } from '../schema/json-schema';
import { isOptional } from '../schema/validate';
import { isRecord } from '../values';
import type { Components } from './components';

// One method of a contract as an OpenAPI operation, for `toOpenApi` and for @fastify/swagger.

/** The methods that OpenAPI 3.1 can list, in the order of a document. */
export const OPENAPI_METHODS: readonly string[] = ['GET', 'PUT', 'POST', 'DELETE', 'PATCH', 'OPTIONS', 'HEAD', 'TRACE'];

/** A route's first operation has its name, and the others add their method. */
export const defaultId = (name: string, method: string, methods: readonly string[]): string =>
  method === OPENAPI_METHODS.find((each) => methods.includes(each)) ? name : `${name}_${method.toLowerCase()}`;

/** `user.list` as `UserList`, for the name of a schema. */
export const typeNameOf = (name: string): string =>
  name.replace(/(?:^|[^A-Za-z\d]+)(.?)/g, (_, first) => first.toUpperCase());

const REASONS: Record<string, string> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  '4XX': 'Client error',
  '5XX': 'Server error',
  default: 'Error',
};

export type Content = Record<string, { schema: Schema; encoding?: object }>;

export type Headers = Record<string, { required: boolean; schema: Schema }>;

export interface DescribedMethod {
  /** `summary`, `tags` and the like. */
  readonly fields: Omit<MethodDeclaration, 'headers' | 'body' | 'responses'>;
  readonly headers: Headers;
  readonly requestBody: { required: boolean; content: Content } | undefined;
  readonly responses: Record<string, { description: string; headers?: Headers; content?: Content }>;
}

const FIELDS = ['summary', 'description', 'tags', 'deprecated', 'security', 'operationId'];

type Convert = (schema: AnySchema, hint: string, isJson?: boolean) => Schema;

/** A form with a file can only be multipart. Nested objects are written with brackets, which is `deepObject`. */
function describeForm(type: string | undefined, schema: Schema, components: Components): Content {
  const whole = components.inline(schema, () => ({}));
  const hasFile = JSON.stringify(whole).includes('"format":"binary"');
  const nested = Object.entries(isRecord(whole.properties) ? whole.properties : {})
    .filter(([, property]) => isRecord(property) && property.type === 'object')
    .map(([name]) => [name, { style: 'deepObject', explode: true }]);
  const encoding = nested.length > 0 ? { encoding: Object.fromEntries(nested) } : {};
  const types = type ? [type] : FORM_TYPES.slice(hasFile ? 1 : 0);
  return Object.fromEntries(types.map((each) => [each, { schema, ...encoding }]));
}

function describeBody(body: Body, hint: string, convert: Convert, components: Components): Content {
  const content = (schema: Schema): Content => ({ [mediaTypeOf(contentTypeOf(body))]: { schema } });
  switch (body['~media']) {
    case 'json':
      return content(convert(body.schema, hint));
    case 'form':
      return describeForm(body.type, convert(body.schema, hint, false), components);
    case 'text':
      return content({ type: 'string' });
    case 'binary':
      return content({ ...BINARY });
    case 'events': {
      const oneOf = Object.entries(body.schema).map(([name, data]) => ({
        type: 'object',
        properties: {
          event: { type: 'string', const: name },
          data: convert(data, `${typeNameOf(name)}Event`),
          id: { type: 'string' },
          retry: { type: 'integer' },
        },
        required: ['event', 'data'],
      }));
      return content({ oneOf });
    }
  }
}

const describeHeaders = (headers: HeaderSchemas, convert: Convert): Headers =>
  Object.fromEntries(
    headers.map(([name, schema]) => [
      name,
      { required: !isOptional(schema), schema: convert(schema, typeNameOf(name)) },
    ]),
  );

/** `report` gets sentences that go on from the route's name. */
export function describeMethod(
  name: string,
  method: string,
  declared: StoredDeclaration,
  components: Components,
  report: (message: string) => void,
): DescribedMethod {
  const { headers, body, responses, isExhaustive } = toOperation(declared);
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
    const content = response.body && describeBody(response.body, hint, convert, components);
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
    headers: describeHeaders(headers, converter('input', 'headers')),
    requestBody: body && {
      required: body['~media'] === 'json' || body['~media'] === 'form' ? !isOptional(body.schema) : true,
      content: describeBody(body, `${typeNameOf(name)}Input`, converter('input', 'body'), components),
    },
  };
}
