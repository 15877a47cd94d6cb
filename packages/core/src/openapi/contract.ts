import type { AnySchema, MethodContract } from '../contract/types';
import { validate } from '../types/standard-schema';
import type { Components } from './components';
import type { Schema } from './json-schema';

// A contract in the terms of OpenAPI, for the inspector and for Fastify's Swagger plugin.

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
};

/** One method of a contract, with its schemas as JSON Schema. */
export interface Described {
  /** `summary`, `tags` and the like. */
  readonly fields: Omit<MethodContract, 'body' | 'responses'>;
  readonly body: { readonly schema: Schema; readonly required: boolean } | undefined;
  readonly responses: readonly { status: string; description: string; schema: Schema | undefined }[];
}

/** An asynchronous schema cannot be asked here, and is taken to need a body. */
function needsBody(schema: AnySchema): boolean {
  try {
    const result = validate(schema, undefined);
    if (result instanceof Promise) result.catch(() => {});
    return result instanceof Promise || result.issues !== undefined;
  } catch {
    return true;
  }
}

/** `report` gets sentences that go on from the route's name. */
export function describe(
  name: string,
  method: string,
  { body, responses = {}, ...fields }: MethodContract,
  components: Components,
  report: (message: string) => void,
): Described {
  const noteOn = (part: string) => (loss: string) => report(`has a schema for the ${part} of ${method} that ${loss}.`);
  return {
    fields,
    responses: Object.entries(responses).map(([status, given]) => {
      const hint = Number(status) < 400 ? `${typeNameOf(name)}Response` : `Error${status}`;
      const schema = given ? components.convert(given, 'output', hint, noteOn(`${status} response`)) : undefined;
      return { status, schema, description: String(schema?.description ?? REASONS[status] ?? `Status ${status}`) };
    }),
    body: body && {
      schema: components.convert(body, 'input', `${typeNameOf(name)}Input`, noteOn('body')),
      required: needsBody(body),
    },
  };
}
