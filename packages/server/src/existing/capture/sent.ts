import { isJsonType } from '@routype/core/internal';
import { decodeContent } from './encoding';
import { copyJson, type JsonCopy, TOO_LARGE } from './json-form';

/** The body that an existing handler is sending, as its adapter saw it. */
export type SentBody =
  /** The framework is about to serialize it as JSON. */
  | { readonly kind: 'value'; readonly value: unknown }
  /** A string or bytes. An empty one is no body. */
  | { readonly kind: 'serialized'; readonly value: string | Uint8Array }
  | { readonly kind: 'stream' };

export const NO_BODY: SentBody = { kind: 'serialized', value: '' };

export const isEmpty = (body: SentBody): boolean => body.kind === 'serialized' && body.value.length === 0;

function isStream(value: unknown): boolean {
  const { pipe, getReader, arrayBuffer } = (value ?? {}) as Record<string, unknown>;
  return typeof pipe === 'function' || typeof getReader === 'function' || typeof arrayBuffer === 'function';
}

/** Classifies what Koa's `ctx.body` or Fastify's `reply.send` was given. */
export function classifyBody(value: unknown): SentBody {
  if (value === undefined) return NO_BODY;
  if (typeof value === 'string' || value instanceof Uint8Array) return { kind: 'serialized', value };
  return isStream(value) ? { kind: 'stream' } : { kind: 'value', value };
}

/** Whether text or bytes start as a JSON object or list does. */
export const startsAsJson = (value: string | Uint8Array): boolean =>
  /^\s*[[{]/.test(typeof value === 'string' ? value : Buffer.from(value.subarray(0, 64)).toString('latin1'));

/** A copy of a body as JSON. No body is the value `undefined`. */
export interface JsonBody extends JsonCopy {
  /** Set if the handler has serialized it. */
  readonly text?: string;
}

/** `undefined` if the body is not JSON. `encoding` is its `Content-Encoding`. Throws `TOO_LARGE`. */
export function readJson(body: SentBody, encoding?: unknown, maxSize = Infinity): JsonBody | undefined {
  if (body.kind === 'stream') return undefined;
  if (body.kind === 'value') return copyJson(body.value, maxSize);
  if (body.value.length > maxSize) throw TOO_LARGE;
  const text = typeof body.value === 'string' ? body.value : decodeContent(body.value, encoding, maxSize)?.toString();
  try {
    return text === undefined ? text : { value: text === '' ? undefined : JSON.parse(text), hasDates: false, text };
  } catch {
    return undefined;
  }
}

/** Whether a body is JSON, whatever its type says. `res.send(JSON.stringify(row))` goes out as HTML. */
export const isJsonBody = (body: SentBody, contentType: string): boolean =>
  body.kind === 'value' ||
  (isJsonType(contentType) && !isEmpty(body)) ||
  (body.kind === 'serialized' && startsAsJson(body.value) && readJson(body) !== undefined);
