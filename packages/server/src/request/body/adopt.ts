import { andThen, isJsonType, type MaybePromise } from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import { bodyError, type RequestError } from '../../errors';
import { toFields } from '../text/fields';
import type { DeclaredBodies, Received } from './declared';

// Uses a body that another parser has read. That parser's limits have applied, and the contract's own `limit` still does.

export const tooLarge = (limit: number): RequestError => bodyError(413, `The body is larger than ${limit} bytes.`);

/** A body that came in chunks, or compressed, has no length to go by. What it was parsed into is measured instead. */
function sizeOf(parsed: unknown, headers: IncomingHttpHeaders): number {
  if (parsed instanceof Uint8Array) return parsed.length;
  if (headers['content-length'] && !headers['content-encoding']) return Number(headers['content-length']);
  if (typeof parsed === 'string') return Buffer.byteLength(parsed);
  try {
    const isJson = isJsonType(headers['content-type'] ?? '');
    return Buffer.byteLength(isJson ? (JSON.stringify(parsed) ?? '') : toFields(parsed).flat().join('&'));
  } catch {
    return Infinity; // It is nested too deep for the stack.
  }
}

/** The value for a request with no body. */
export function decodeNothing(declared: DeclaredBodies, contentType: string): MaybePromise<Received> {
  const found = declared.find(contentType);
  const body = found ?? declared.fallback;
  return andThen(
    declared
      .decoderOf(body)
      .open(found ? contentType : '')
      .end(),
    (value) => ({ body, value }),
  );
}

export function adoptBody(
  declared: DeclaredBodies,
  headers: IncomingHttpHeaders,
  parsed: unknown,
): MaybePromise<Received> {
  const contentType = headers['content-type'] ?? '';
  const bytes = parsed instanceof Uint8Array ? Buffer.from(parsed.buffer, parsed.byteOffset, parsed.length) : undefined;
  // A text parser makes `''` of no body. A JSON parser makes it of two quotes.
  if (bytes?.length === 0 || (parsed === '' && !isJsonType(contentType))) return decodeNothing(declared, contentType);

  const body = declared.find(contentType, !bytes);
  if (!body) throw declared.unsupported();
  if (body.limit !== undefined && sizeOf(parsed, headers) > body.limit) throw tooLarge(body.limit);
  const decoder = declared.decoderOf(body);
  if (!bytes) return { body, value: decoder.adopt(parsed, contentType) };
  const sink = decoder.open(contentType);
  return andThen(
    andThen(sink.write(bytes), () => sink.end()),
    (value) => ({ body, value }),
  );
}
