import { type AnySchema, findResponse, isJsonType, type ValidationResult, validateSync } from '@routype/core/internal';
import type { RouteMatch } from '../match';
import { type ValidatedHeaders, validateHeaders } from '../request/headers';
import { invalidResponse, validatesResponses } from '../response/encoder';
import type { HeaderStore } from '../response/headers';
import { assertJson, schemaError } from '../response/json';
import { isPlainJson, validateJsonForms } from './capture/json-form';
import { readJson, type SentBody } from './capture/sent';

/** Whether a response with this status is JSON that `checkNativeResponse` must see whole. */
export function expectsJson(match: RouteMatch, status: number): boolean {
  const { operation } = match.endpoint;
  return (
    validatesResponses(match) && operation !== undefined && findResponse(operation, status)?.bodies[0]?.kind === 'json'
  );
}

/**
 * Validates what a `native` handler is sending, and throws if it is invalid. Returns the body to send in its place,
 * of the same kind, or `undefined` to leave it as it is. It is synchronous, as controllers test `headersSent`.
 */
export function checkNativeResponse(
  match: RouteMatch,
  status: number,
  headers: HeaderStore,
  body: SentBody,
): SentBody | undefined {
  const { operation, adapter } = match.endpoint;
  // A 304 stands for the 200 that the client already has.
  if (!operation || !validatesResponses(match) || status === 304) return undefined;
  const subject = { match, source: 'handler' } as const;
  const declared = findResponse(operation, status);
  if (!declared) throw invalidResponse(subject, `sent the status ${status}, which its contract does not declare`);

  function validate(schema: AnySchema, value: unknown): ValidationResult {
    const result = validateSync(schema, value);
    if (result) return result;
    throw invalidResponse(
      subject,
      `is native(), which cannot wait for the asynchronous schema of its ${status} response`,
    );
  }
  if (declared.headers.length > 0) {
    const { issues } = validateHeaders(
      declared.headers,
      (name) => headers.getHeader(name),
      validate,
    ) as ValidatedHeaders;
    const names = issues.map(({ name }) => name).join(', ');
    if (names) throw invalidResponse(subject, `sent a ${status} whose header ${names} is missing or invalid`, issues);
  }

  const contentType = String(headers.getHeader('content-type') ?? '');
  const [member] = declared.bodies;
  if (!member) {
    // `res.sendStatus(404)` and redirects have a line of text, which does no harm. JSON could leak.
    return body.kind === 'value' || (body.kind === 'serialized' && isJsonType(contentType))
      ? { kind: 'serialized', value: '' }
      : undefined;
  }
  if (member.kind !== 'json') {
    if (body.kind === 'value')
      throw invalidResponse(subject, `sent JSON for a ${status}, which its contract declares as ${member.kind}`);
    return undefined;
  }

  const { schema, type } = member;
  const copy =
    body.kind === 'value' && isPlainJson(body.value) ? { value: body.value, hasDates: false } : readJson(body);
  if (!copy) {
    const what = body.kind === 'stream' ? 'as a stream, which cannot be validated' : 'that is not JSON';
    throw invalidResponse(subject, `sent a ${status} body ${what}`);
  }
  const result = validateJsonForms(schema, copy, validate) as ValidationResult;
  if (result.issues) throw schemaError(subject, `a ${status} body`, schema, result.issues);
  if (result.value === undefined) return { kind: 'serialized', value: '' };
  try {
    assertJson(subject, `a ${status} body`, schema, result.value);
  } catch (error) {
    if (body.kind !== 'value' || !adapter.hasCustomSerializer?.(match.request)) throw error;
  }
  const isValue = body.kind === 'value';
  if (type || (!isValue && !isJsonType(contentType)))
    headers.setHeader('Content-Type', type ?? 'application/json; charset=utf-8');
  return isValue ? { kind: 'value', value: result.value } : { kind: 'serialized', value: JSON.stringify(result.value) };
}

/** Notes the headers before a `native` handler runs. The result puts them back, so that none of an invalid response is sent. */
export function saveHeaders(
  store: HeaderStore & { getHeaders(): object; removeHeader(name: string): unknown },
): () => void {
  const saved = Object.entries(store.getHeaders()).map(([name, value]) => [
    name,
    Array.isArray(value) ? [...value] : value,
  ]);
  return () => {
    for (const name of Object.keys(store.getHeaders())) store.removeHeader(name);
    for (const [name, value] of saved) store.setHeader(name, value);
  };
}
