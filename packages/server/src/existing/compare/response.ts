import { findByType, findResponse, listTypes, type Operation, type Values } from '@routype/core/internal';
import type { CopiedResponse } from '../capture/copied-response';
import { isSameJson, keepDates } from '../capture/json-form';
import { NO_BODY, readJson, type SentBody } from '../capture/sent';
import { judgeResponse, type Verdict } from '../verdict';
import { findChanges } from './changes';
import { type Finding, finding, fromIssues, toFindings, withCause } from './mismatch';

/** What `observe` has seen of a response. */
export interface SeenResponse {
  /** What was sent. */
  readonly final: CopiedResponse;
  /** What the handler sent, which is what `native` would get, if something may have changed it since. */
  readonly handlers: CopiedResponse | undefined;
  /** Whether the route has a response schema of the framework's, which a move to `handle` leaves behind. */
  readonly hasOwnSchema: boolean;
}

/** A body that was not seen is judged as that of a HEAD is: by its status and its headers. */
const judge = (operation: Operation, response: CopiedResponse): Verdict =>
  judgeResponse(
    operation,
    { ...response, body: response.body ?? NO_BODY, method: response.body ? response.method : 'HEAD' },
    true,
  );

/** `expected` is the JSON that enforcing must leave as it is. By default it is what was judged. */
function toVerdictFindings(verdict: Verdict, expected?: unknown): Finding[] {
  switch (verdict.kind) {
    case 'validated':
      return findChanges(verdict.body.schema, expected ?? verdict.sent.value, verdict.output);
    case 'invalidBody':
      return toFindings(verdict.schema, verdict.issues);
    case 'invalidHeaders':
      return fromIssues(verdict.issues);
    case 'refused':
      return [finding(verdict.name, `The handler ${verdict.problem}.`)];
    case 'drop':
      return [finding('', 'The contract declares no body, so this one would be stripped.')];
    default:
      return [];
  }
}

/** `native` lets text and bytes of another type through, but the client would refuse them. */
function findWrongType(operation: Operation, { status, getHeader }: CopiedResponse): Finding[] {
  const bodies = findResponse(operation, status)?.bodies ?? [];
  const contentType = String(getHeader('content-type') ?? '');
  if (!contentType || bodies.every(({ kind }) => kind === 'json') || findByType(bodies, contentType)) return [];
  return [finding('content-type', `The Content-Type is not ${bodies.flatMap(listTypes).join(' or ')}.`)];
}

const jsonOf = ({ body }: CopiedResponse): unknown => body && readJson(body)?.value;

const REWRITTEN = 'Middleware changes the response after the handler, and native() would validate it before that';
const SERIALIZED = "The route's own response schema changes the body, and native() would get it as the handler sent it";

export function compareResponse(operation: Operation, { final, handlers, hasOwnSchema }: SeenResponse): Finding[] {
  if (!operation.isExhaustive) return [];
  const check = (response: CopiedResponse, expected?: unknown): Finding[] =>
    toVerdictFindings(judge(operation, response), expected);
  const checkSent = (response: CopiedResponse): Finding[] => {
    const findings = check(response);
    return findings.length > 0 ? findings : findWrongType(operation, response);
  };
  if (!handlers?.body) return checkSent(final);

  // The final text has lost its `Date`s, which a schema may want.
  const [given, written] = [jsonOf(handlers), jsonOf(final)];
  const sent: SentBody | undefined =
    written !== undefined && final.body?.kind === 'serialized' && handlers.body.kind === 'value'
      ? { kind: 'value', value: keepDates(written, given) }
      : final.body;
  const isSame = handlers.status === final.status && isSameJson(given, written);
  const inFinal = checkSent({ ...final, body: sent });
  const hasHeaders = Boolean(findResponse(operation, final.status)?.headers.length);
  if (inFinal.length > 0 || (isSame && !hasHeaders)) return inFinal;
  return hasOwnSchema ? withCause(check(handlers, written), SERIALIZED) : withCause(check(handlers), REWRITTEN);
}

/** A controller that repeats a parameter as text would send another JSON, or find no row, once it gets a number. */
export function findRepeatedText(typed: Values, response: CopiedResponse): Finding[] {
  const numbers = Object.entries(typed).filter(([, value]) => typeof value === 'number' || typeof value === 'boolean');
  const { body } = response;
  if (numbers.length === 0 || !body || body.kind === 'stream') return [];
  const text = body.kind === 'value' ? (JSON.stringify(body.value) ?? '') : `${body.value}`;
  return numbers
    .filter(([name, value]) => text.includes(`${JSON.stringify(name)}:"${value}"`))
    .map(([name, value]) =>
      finding(name, `The response has "${name}" as text, and the handler would get it as a ${typeof value}.`),
    );
}
