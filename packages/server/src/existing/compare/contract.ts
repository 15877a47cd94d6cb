import {
  type AnyIssue,
  type AnySchema,
  andThen,
  type Body,
  contentTypeOf,
  findResponse,
  type HeaderSchemas,
  isJsonType,
  type MaybePromise,
  matchesType,
  type Operation,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import { RequestError } from '../../errors';
import { bodySchema, createDecoder } from '../../request/body/check';
import { isBlank } from '../../request/body/receive';
import { validateBody } from '../../request/body/validate';
import { validateHeaders } from '../../request/headers';
import { type JsonCopy, validateJsonForms } from '../capture/json-form';
import { type Finding, finding, findStripped, toFindings } from './mismatch';

// Compares what `observe` has copied with the contract: what would enforcing it have changed?

/** A copy of a body. `'unseen'` if it was streamed, too large, or never parsed. */
export type ObservedBody = JsonCopy | 'not-json' | 'unseen';

export const fromIssues = (issues: readonly AnyIssue[]): Finding[] =>
  issues.map(({ in: part, name = '', message }) =>
    finding(name, message, `the ${part}${name && ` "${name}"`} is invalid`),
  );

/** Adds the findings in the headers to those in the body. */
function withHeaders(
  inBody: MaybePromise<Finding[]>,
  schemas: HeaderSchemas,
  read: (name: string) => unknown,
): MaybePromise<Finding[]> {
  if (schemas.length === 0) return inBody;
  return andThen(inBody, (findings) =>
    andThen(validateHeaders(schemas, read), ({ issues }) => [...fromIssues(issues), ...findings]),
  );
}

const compareResult = (schema: AnySchema, sent: unknown, result: ValidationResult): Finding[] =>
  result.issues ? toFindings(schema, result.issues) : findStripped(schema, sent, result.value);

function compareRequestBody(declared: Body, headers: IncomingHttpHeaders, body: ObservedBody): MaybePromise<Finding[]> {
  const contentType = headers['content-type'] ?? '';
  const size = Number(headers['content-length'] ?? 0);
  const wasSent = size > 0 || headers['transfer-encoding'] !== undefined;
  const parsed = typeof body === 'string' ? undefined : body.value;
  // Express 4's parsers leave `{}` where they have parsed nothing.
  const isParsed = parsed !== undefined && (!isBlank(parsed) || (wasSent && isJsonType(contentType)));
  const decoder = createDecoder(declared);
  const acceptsAnyParsed = isParsed && declared['~media'] === 'json' && !declared.type;
  if (wasSent && !acceptsAnyParsed && !decoder.accepts(contentType)) return [finding('', decoder.expects)];
  if (size > (declared.limit ?? Infinity)) return [finding('', `The body is larger than ${declared.limit} bytes.`)];

  const schema = bodySchema(declared);
  if (!schema || (wasSent && !isParsed) || (declared['~media'] === 'form' && /multipart/i.test(contentType))) return [];
  try {
    const value = isParsed ? decoder.adopt(parsed, contentType) : undefined;
    return andThen(validateBody(schema, value), (result) => compareResult(schema, value, result));
  } catch (error) {
    if (error instanceof RequestError) return fromIssues(error.issues);
    throw error;
  }
}

export function compareRequest(
  operation: Operation,
  headers: IncomingHttpHeaders,
  body: ObservedBody,
): MaybePromise<Finding[]> {
  const inBody = operation.body ? compareRequestBody(operation.body, headers, body) : [];
  return withHeaders(inBody, operation.headers, (name) => headers[name]);
}

function compareResponseBody(
  declared: Body | undefined,
  contentType: string,
  body: ObservedBody,
): MaybePromise<Finding[]> {
  if (!declared) {
    const isJson = typeof body !== 'string' && body.value !== undefined && isJsonType(contentType);
    return isJson ? [finding('', 'The contract declares no body, so this one would be stripped.')] : [];
  }
  if (declared['~media'] !== 'json') {
    const isAnyType = declared['~media'] === 'binary' && !declared.type;
    const type = contentTypeOf(declared);
    return isAnyType || !contentType || matchesType(type, contentType)
      ? []
      : [finding('content-type', `The Content-Type is not ${type}.`)];
  }
  if (body === 'unseen' && (!contentType || isJsonType(contentType))) return [];
  if (typeof body === 'string') return [finding('', 'The body is not JSON.')];
  const { schema } = declared;
  return andThen(validateJsonForms(schema, body, validateSchema), (result) =>
    compareResult(schema, body.value, result),
  );
}

export function compareResponse(
  operation: Operation,
  status: number,
  readHeader: (name: string) => unknown,
  body: ObservedBody,
): MaybePromise<Finding[]> {
  const declared = findResponse(operation, status);
  if (!operation.isExhaustive || status === 304) return [];
  if (!declared) return [finding('status', `The status ${status} is not declared.`)];
  const inBody = compareResponseBody(declared.body, String(readHeader('content-type') ?? ''), body);
  return withHeaders(inBody, declared.headers, readHeader);
}
