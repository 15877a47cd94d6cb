import { type AnyIssue, andThen, type MaybePromise, type Operation, type Values } from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import { RequestError } from '../errors';
import type { RouteMatch } from '../match';
import { DeclaredBodies, type Received } from './body/declared';
import { validateHeaders } from './headers';
import { asQueryError, showQuery } from './query';
import { expectedType } from './text/expected-type';
import type { Field } from './text/fields';
import { nestFields } from './text/nest';
import { type Validated, validateInput } from './validate';

// The parts of a request that a contract can declare. The pipeline enforces this table, and `observe` reports by it.

/** Where the parts are read from: a request that is being served, or the copy that `observe` has made of one. */
export interface RequestSource {
  readonly headers: IncomingHttpHeaders;
  /** `undefined` if they have been validated already. */
  queryFields(): readonly Field[] | undefined;
  /** `undefined` if `observe` has not seen it. */
  receiveBody(declared: DeclaredBodies): MaybePromise<Received | undefined>;
}

/** Reads, converts and validates one part. Throws a `RequestError` if it is invalid. */
export type ValidatePart = (source: RequestSource) => MaybePromise<Validated | undefined>;

export interface RequestPart {
  readonly in: AnyIssue['in'];
  /** `undefined` if the operation does not declare this part. */
  prepare(operation: Operation): ValidatePart | undefined;
  /** Puts the schema's output where the handler reads it. */
  apply(match: RouteMatch, output: unknown): void;
}

function rethrowForQuery(error: unknown): never {
  throw asQueryError(error);
}

export const QUERY: RequestPart = {
  in: 'query',
  prepare({ query: schema }) {
    if (!schema) return undefined;
    return (source) => {
      try {
        const fields = source.queryFields();
        const result = fields && validateInput('query', schema, nestFields(fields, expectedType(schema)), true);
        return result instanceof Promise ? result.catch(rethrowForQuery) : result;
      } catch (error) {
        return rethrowForQuery(error);
      }
    };
  },
  apply: (match, output) => showQuery(match, output as Values),
};

export const HEADERS: RequestPart = {
  in: 'header',
  prepare({ headers: schemas }) {
    if (schemas.length === 0) return undefined;
    return ({ headers }) =>
      andThen(
        validateHeaders(schemas, (name) => (Object.hasOwn(headers, name) ? headers[name] : undefined)),
        ({ values, issues }) => {
          if (issues.length > 0) throw new RequestError(400, issues);
          return { schema: undefined, input: values, output: values };
        },
      );
  },
  apply(match, output) {
    const values = output as Values;
    const { endpoint } = match;
    // JavaScript gives no compile error for a name in its declared case, which would be `undefined` without a word.
    for (const name of endpoint.mixedCaseHeaders) {
      const get = (): unknown => {
        endpoint.warnOnce(
          `reads typedRoute.headers['${name}']. The names there are in lower case: write '${name.toLowerCase()}'.`,
        );
        return values[name.toLowerCase()];
      };
      Object.defineProperty(values, name, { get });
    }
    match.headers = values;
  },
};

function validateBody(received: Received | undefined): MaybePromise<Validated | undefined> {
  if (!received) return undefined;
  const { body, value } = received;
  if (!body.schema) return { schema: undefined, input: value, output: value };
  return validateInput('body', body.schema, value, body.kind === 'form');
}

export const BODY: RequestPart = {
  in: 'body',
  prepare({ bodies }) {
    if (bodies.length === 0) return undefined;
    const declared = new DeclaredBodies(bodies);
    return (source) => andThen(source.receiveBody(declared), validateBody);
  },
  apply({ endpoint, request }, output) {
    // An existing controller counts on the `{}` that its app's parser leaves for no body.
    if (output !== undefined || !endpoint.isNative) endpoint.adapter.bodyHolder(request).body = output;
  },
};

/** In the order in which they are validated. A new part is a row here, and its types. */
export const REQUEST_PARTS: readonly RequestPart[] = [QUERY, HEADERS, BODY];
