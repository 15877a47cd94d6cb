import {
  type AnySchema,
  type Body,
  type DeclaredResponse,
  findByType,
  findResponse,
  listTypes,
  type Operation,
  type SchemaIssue,
  type ValidationResult,
  validateSync,
} from '@routype/core/internal';
import { type ValidatedHeaders, validateHeaders } from '../request/headers';
import { losesDigits } from '../request/text/scalars';
import { isPlainJson, isSameJson, validateJsonForms } from './capture/json-form';
import { isEmpty, isJsonBody, type JsonBody, readJson, type SentBody } from './capture/sent';

// What enforcing a contract does to a response that a handler sends by itself. `native` acts on the verdict and
// `observe` reports it, so the two cannot disagree.

export interface SentResponse {
  readonly method: string | undefined;
  readonly status: number;
  readonly body: SentBody;
  getHeader(name: string): unknown;
}

export type Verdict =
  | { readonly kind: 'keep' }
  /** JSON where the contract declares no body. */
  | { readonly kind: 'drop' }
  /** `output` is sent in place of `sent`. */
  | {
      readonly kind: 'validated';
      readonly body: Body & { schema: AnySchema };
      readonly sent: JsonBody;
      readonly output: unknown;
    }
  | { readonly kind: 'invalidBody'; readonly schema: AnySchema; readonly issues: readonly SchemaIssue[] }
  | { readonly kind: 'invalidHeaders'; readonly issues: ValidatedHeaders['issues'] }
  /** `name` is the part at fault, and `problem` goes on from "The handler". */
  | { readonly kind: 'refused'; readonly name: string; readonly problem: string };

const KEEP: Verdict = { kind: 'keep' };

const refused = (problem: string, name = ''): Verdict => ({ kind: 'refused', name, problem });

const ASYNCHRONOUS: unique symbol = Symbol('asynchronous');

/** Controllers test `headersSent` as soon as they have sent, so there is no time to wait. */
function validateNow(schema: AnySchema, value: unknown): ValidationResult {
  const result = validateSync(schema, value);
  if (!result) throw ASYNCHRONOUS;
  return result;
}

/** Whether the text has an integer that would be sent with other digits, once it is parsed and written again. */
function changesDigits(text: string, output: unknown): boolean {
  if (!/\d{16}/.test(text)) return false;
  const written = JSON.stringify(output) ?? '';
  const tokens = text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g) ?? [];
  return tokens.some((token) => losesDigits(token) && written.includes(`${Number(token)}`));
}

/** Whether a schema has left JSON that the handler serialized as it was, so that the very text can be sent. */
export const isUnchanged = ({ text, value }: JsonBody, output: unknown): boolean =>
  text !== undefined && isPlainJson(output) && isSameJson(value, output);

function judgeJson(body: Body & { schema: AnySchema }, response: SentResponse): Verdict {
  const { status, body: given } = response;
  const isOwnForm = given.kind === 'value' && isPlainJson(given.value);
  const sent = isOwnForm
    ? { value: given.value, hasDates: false }
    : readJson(given, response.getHeader('content-encoding'));
  if (!sent && given.kind === 'stream')
    return refused(`sent a ${status} body as a stream, which cannot be validated. Declare it with media.binary`);
  if (!sent) return refused(`sent a ${status} body that is not JSON`);
  const result = validateJsonForms(body.schema, sent, validateNow) as ValidationResult;
  if (result.issues) return { kind: 'invalidBody', schema: body.schema, issues: result.issues };
  if (!isUnchanged(sent, result.value) && changesDigits((sent as JsonBody).text ?? '', result.value))
    return refused(
      `sent a ${status} body with an integer that would lose digits when it is stripped. Send it as a string`,
    );
  return { kind: 'validated', body, sent, output: result.value };
}

/** The member that a body is meant as. With one member it is that, whatever was sent. */
function chooseBody({ bodies }: DeclaredResponse, contentType: string, isJson: boolean): Body | undefined {
  if (bodies.length < 2) return bodies[0];
  const byType = findByType(bodies, contentType);
  const json = bodies.find(({ kind }) => kind === 'json');
  return isJson && !(byType?.kind === 'json' || byType?.type) ? (json ?? byType) : byType;
}

function judgeBody(declared: DeclaredResponse, response: SentResponse, isStrict: boolean): Verdict {
  const { status, body } = response;
  const contentType = String(response.getHeader('content-type') ?? '');
  const isJson = isJsonBody(body, contentType);
  // `res.sendStatus(404)` and redirects have a line of text, which does no harm. JSON could leak.
  if (declared.bodies.length === 0) return isJson ? { kind: 'drop' } : KEEP;
  if (!isStrict && (!isJson || body.kind === 'stream')) return KEEP;

  const member = chooseBody(declared, contentType, isJson);
  if (member?.kind === 'json') return judgeJson(member, response);
  const types = declared.bodies.flatMap(listTypes).join(' or ');
  if (isJson && (body.kind === 'value' || !findByType(declared.bodies, contentType)))
    return refused(`sent JSON for a ${status}, which its contract declares as ${types}`, 'content-type');
  return member ? KEEP : refused(`sent a ${status} whose Content-Type is not ${types}`, 'content-type');
}

/**
 * `isStrict` is for `native`. Without it, as for a handler that should have returned its response, only JSON for a
 * declared status is judged, so that redirects and files still work.
 */
export function judgeResponse(operation: Operation, response: SentResponse, isStrict: boolean): Verdict {
  const { method, status, body } = response;
  // A 304 stands for the 200 that the client already has.
  if (status === 304) return KEEP;
  const declared = findResponse(operation, status);
  if (!declared)
    return isStrict ? refused(`sent the status ${status}, which its contract does not declare`, 'status') : KEEP;
  try {
    if (isStrict && declared.headers.length > 0) {
      const read = (name: string): unknown => response.getHeader(name);
      const { issues } = validateHeaders(declared.headers, read, validateNow) as ValidatedHeaders;
      if (issues.length > 0) return { kind: 'invalidHeaders', issues };
    }
    return method === 'HEAD' && isEmpty(body) ? KEEP : judgeBody(declared, response, isStrict);
  } catch (error) {
    if (error !== ASYNCHRONOUS) throw error;
    return refused(
      `responds by itself, and native() cannot wait for the asynchronous schema of its ${status} response. Return { status, body }`,
    );
  }
}
