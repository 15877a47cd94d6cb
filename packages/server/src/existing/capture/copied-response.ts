import { findResponse, type Operation } from '@routype/core/internal';
import type { SentResponse } from '../verdict';
import { decodeContent } from './encoding';
import { copyJson } from './json-form';
import type { SentBody } from './sent';

/** A larger body is not copied, and so not validated. */
export const MAX_OBSERVED_BYTES = 1_048_576;

/** A response as it stood at one moment. */
export interface CopiedResponse extends Omit<SentResponse, 'body'> {
  /** `undefined` if it is too large. */
  readonly body: SentBody | undefined;
}

/** Never throws: a `toJSON` or a getter that does will throw for the framework too. */
function copyBody(body: SentBody, encoding: unknown): SentBody | undefined {
  try {
    if (body.kind === 'value') return { kind: 'value', value: copyJson(body.value, MAX_OBSERVED_BYTES).value };
    if (body.kind === 'stream') return body;
    if (body.value.length > MAX_OBSERVED_BYTES) return undefined;
    const decoded =
      typeof body.value === 'string' ? undefined : decodeContent(body.value, encoding, MAX_OBSERVED_BYTES);
    return decoded ? { kind: 'serialized', value: decoded } : body;
  } catch {
    return undefined;
  }
}

/** The copy has only the headers that its verdict depends on, and its body is no longer compressed. */
export function copyResponse(operation: Operation, sent: SentResponse): CopiedResponse {
  const { method, status } = sent;
  const headers = new Map([['content-type', sent.getHeader('content-type')]]);
  for (const [name] of findResponse(operation, status)?.headers ?? []) headers.set(name, sent.getHeader(name));
  const body = copyBody(sent.body, sent.getHeader('content-encoding'));
  return { method, status, body, getHeader: (name) => headers.get(name) };
}
