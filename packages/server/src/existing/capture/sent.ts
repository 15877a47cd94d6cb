import { copyJson, type JsonCopy, TOO_LARGE } from './json-form';

/** The body that an existing handler is sending, as its adapter saw it. */
export type SentBody =
  /** The framework is about to serialize it as JSON. */
  | { readonly kind: 'value'; readonly value: unknown }
  /** A string or bytes. An empty one is no body. */
  | { readonly kind: 'serialized'; readonly value: string | Uint8Array }
  | { readonly kind: 'stream' };

/** Classifies what Koa's `ctx.body` or Fastify's `reply.send` was given. */
export function classifyBody(value: unknown): SentBody {
  if (value === undefined) return { kind: 'serialized', value: '' };
  if (typeof value === 'string' || value instanceof Uint8Array) return { kind: 'serialized', value };
  const isStream =
    typeof value === 'object' && value !== null && ('pipe' in value || 'getReader' in value || 'arrayBuffer' in value);
  return isStream ? { kind: 'stream' } : { kind: 'value', value };
}

/** A copy of a body as JSON, or `undefined` if it is not JSON. No body is the value `undefined`. Throws `TOO_LARGE`. */
export function readJson(body: SentBody, maxSize = Infinity): JsonCopy | undefined {
  if (body.kind === 'stream') return undefined;
  if (body.kind === 'value') return copyJson(body.value, maxSize);
  const { value } = body;
  if (value.length > maxSize) throw TOO_LARGE;
  try {
    const text = typeof value === 'string' ? value : Buffer.from(value).toString();
    return { value: text === '' ? undefined : JSON.parse(text), hasDates: false };
  } catch {
    return undefined;
  }
}
