import {
  type AnyIssue,
  type AnySchema,
  andThen,
  type Body,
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
import { adoptBody, decodeNothing, tooLarge } from '../../request/body/adopt';
import type { DeclaredBodies, Received } from '../../request/body/declared';
import { validateHeaders } from '../../request/headers';
import type { RequestSource, ValidatePart } from '../../request/parts';
import { readQueryFields } from '../../request/query';
import type { Field } from '../../request/text/fields';
import { isBlank } from '../../values';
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

/** The copy that `observe` has made of a request. */
class CopiedRequest implements RequestSource {
  constructor(
    readonly headers: IncomingHttpHeaders,
    private readonly url: string,
    private readonly body: ObservedBody,
  ) {}

  queryFields(): readonly Field[] {
    return readQueryFields(this.url);
  }

  receiveBody(declared: DeclaredBodies): MaybePromise<Received | undefined> {
    const { headers, body } = this;
    const contentType = headers['content-type'] ?? '';
    const size = Number(headers['content-length'] ?? 0);
    const wasSent = size > 0 || headers['transfer-encoding'] !== undefined;
    const parsed = typeof body === 'string' ? undefined : body.value;
    // Express 4's parsers leave `{}` where they have parsed nothing.
    const isParsed = parsed !== undefined && (!isBlank(parsed) || (wasSent && isJsonType(contentType)));
    if (!wasSent && !isParsed) return decodeNothing(declared, contentType);
    const member = declared.find(contentType, isParsed);
    if (!member) throw declared.unsupported();
    if (member.limit !== undefined && size > member.limit) throw tooLarge(member.limit);
    const canAdopt = member.kind === 'json' || (member.kind === 'form' && !/multipart/i.test(contentType));
    return isParsed && canAdopt ? adoptBody(declared, headers, parsed) : undefined;
  }
}

function fromError(error: unknown): Finding[] {
  if (!(error instanceof RequestError)) throw error;
  if (error.refusal) return toFindings(error.refusal.schema, error.refusal.issues);
  return error.status === 400 ? fromIssues(error.issues) : error.issues.map(({ message }) => finding('', message));
}

export async function compareRequest(
  parts: readonly ValidatePart[],
  headers: IncomingHttpHeaders,
  url: string,
  body: ObservedBody,
): Promise<Finding[]> {
  const source = new CopiedRequest(headers, url, body);
  const findings: Finding[] = [];
  for (const validate of parts) {
    try {
      const { schema, input, output } = (await validate(source)) ?? {};
      if (schema) findings.push(...findStripped(schema, input, output));
    } catch (error) {
      findings.push(...fromError(error));
    }
  }
  return findings;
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
  if (declared.kind !== 'json') {
    const isAnyType = declared.kind === 'binary' && !declared.type;
    const type = declared.contentType;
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
  const inBody = compareResponseBody(declared.bodies[0], String(readHeader('content-type') ?? ''), body);
  return withHeaders(inBody, declared.headers, readHeader);
}
