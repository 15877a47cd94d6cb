import { findByType, findResponse, isJsonType, outputsOnlyJson } from '@routype/core/internal';
import type { RouteMatch } from '../match';
import { invalidResponse, validatesResponses } from '../response/encoder';
import type { HeaderStore } from '../response/headers';
import { assertJson, schemaError } from '../response/json';
import { encodeContent } from './capture/encoding';
import { NO_BODY, type SentBody, startsAsJson } from './capture/sent';
import { isUnchanged, judgeResponse, type Verdict } from './verdict';

function judge(match: RouteMatch, status: number, headers: HeaderStore, body: SentBody): Verdict | undefined {
  const { operation, isNative } = match.endpoint;
  if (!operation || !validatesResponses(match)) return undefined;
  const getHeader = (name: string): unknown => headers.getHeader(name);
  return judgeResponse(operation, { method: match.req.method, status, body, getHeader }, isNative);
}

/**
 * Whether what a handler writes in pieces must be held back, for `checkNativeResponse` to see at the end. `chunk` is
 * the first piece, or `undefined` for a stream that is piped.
 */
export function mustHoldBack(
  match: RouteMatch,
  status: number,
  headers: HeaderStore,
  chunk: string | Uint8Array | undefined,
): boolean {
  const { operation } = match.endpoint;
  const verdict = judge(match, status, headers, { kind: 'stream' });
  if (verdict?.kind !== 'keep') return verdict !== undefined;
  const declared = operation && findResponse(operation, status);
  const contentType = String(headers.getHeader('content-type') ?? '');
  if (!declared || chunk === undefined || !(isJsonType(contentType) || (!contentType && startsAsJson(chunk))))
    return false;
  return (findByType(declared.bodies, contentType)?.kind ?? 'json') === 'json';
}

function toReplacement(
  match: RouteMatch,
  status: number,
  headers: HeaderStore,
  { body: { schema, type }, sent, output }: Verdict & { kind: 'validated' },
): SentBody | undefined {
  if (output === undefined) return NO_BODY;
  const isValue = sent.text === undefined;
  try {
    if (!outputsOnlyJson(schema)) assertJson({ match, source: 'handler' }, `a ${status} body`, schema, output);
  } catch (error) {
    if (!isValue || !match.endpoint.adapter.hasCustomSerializer?.(match.request)) throw error;
  }
  if (type || (!isValue && !isJsonType(String(headers.getHeader('content-type')))))
    headers.setHeader('Content-Type', type ?? 'application/json; charset=utf-8');
  if (isValue) return { kind: 'value', value: output };
  if (isUnchanged(sent, output)) return undefined;
  return { kind: 'serialized', value: encodeContent(JSON.stringify(output), headers.getHeader('content-encoding')) };
}

/**
 * Validates what a handler is sending by itself, and throws if it is invalid. Returns the body to send in its place,
 * of the same kind, or `undefined` to leave it as it is.
 */
export function checkNativeResponse(
  match: RouteMatch,
  status: number,
  headers: HeaderStore,
  body: SentBody,
): SentBody | undefined {
  const verdict = judge(match, status, headers, body);
  const subject = { match, source: 'handler' } as const;
  switch (verdict?.kind) {
    case 'validated':
      return toReplacement(match, status, headers, verdict);
    case 'drop':
      return NO_BODY;
    case 'invalidBody':
      throw schemaError(subject, `a ${status} body`, verdict.schema, verdict.issues);
    case 'invalidHeaders': {
      const names = verdict.issues.map(({ name }) => name).join(', ');
      throw invalidResponse(subject, `sent a ${status} whose header ${names} is missing or invalid`, verdict.issues);
    }
    case 'refused':
      throw invalidResponse(subject, verdict.problem);
    default:
      return undefined;
  }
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
