import { charsetOf, type MaybePromise, matchesType } from '@routype/core/internal';
import { Blob, File } from 'buffer';
import contentDisposition from 'content-disposition';
import iconv from 'iconv-lite';
import { isUtf8Charset } from '../request/text/charset';
import { type Draft, invalidResponse } from './encoder';
import { findHeader, toHeader, withHeader } from './headers';
import { type Chunk, isStreamable, mapSource, openSource, withLength } from './source';
import { startStream } from './stream';
import type { Header, HttpResponse } from './types';

export const isBinary = (body: unknown): boolean =>
  typeof body === 'object' &&
  body?.constructor !== Object &&
  !Array.isArray(body) &&
  (body instanceof Uint8Array || body instanceof ArrayBuffer || body instanceof Blob || isStreamable(body));

/** The handler's own `Content-Type`, or the declared one. For a range such as `image/*` it may be a `Blob`'s. */
function chooseType(draft: Draft, declared: string | undefined, fallback: string, blobType = ''): string {
  const isRange = declared?.includes('*') ?? false;
  const own = findHeader(draft.headers, 'content-type')?.toString() ?? (isRange ? blobType : (declared ?? fallback));
  const type = own || (declared === '*/*' ? fallback : '');
  if (!type)
    throw invalidResponse(draft, `returned a ${draft.status} body with no Content-Type, which ${declared} needs`);
  if (declared && !matchesType(declared, type))
    throw invalidResponse(
      draft,
      `returned a ${draft.status} body of the type ${type}, where its contract declares ${declared}`,
    );
  return type;
}

export function encodeText(draft: Draft, declared = 'text/plain'): HttpResponse {
  const { status, body } = draft;
  if (typeof body !== 'string') throw invalidResponse(draft, `returned a ${status} body that is not a string`);
  const type = chooseType(draft, declared, 'text/plain');
  const charset = charsetOf(type);
  const headers = withHeader(draft.headers, 'Content-Type', charset ? type : `${type}; charset=utf-8`);
  if (!charset || isUtf8Charset(charset)) return { kind: 'raw', status, headers, body };
  const bytes = iconv.encode(body, charset);
  // iconv-lite writes `?` for a character that the charset lacks.
  if (iconv.decode(bytes, charset, { stripBOM: !body.startsWith('\ufeff') }) !== body)
    throw invalidResponse(draft, `returned a ${status} body with a character that ${charset} does not have`);
  return { kind: 'raw', status, headers, body: bytes };
}

/** The length, and for a `File` the name to save it under. */
function describeBlob(blob: Blob, given: readonly Header[]): Header[] {
  const headers = withHeader(given, 'Content-Length', `${blob.size}`);
  if (!(blob instanceof File) || !blob.name || findHeader(headers, 'content-disposition')) return headers;
  // A lone surrogate cannot be percent-encoded. The fallback name is ASCII, as clients read other bytes differently.
  const name = blob.name.replace(/\p{Cs}/gu, '\ufffd').replace(/[/\\]/g, '_');
  return [
    ...headers,
    toHeader(['Content-Disposition', contentDisposition(name, { fallback: name.replace(/[^ -~]/g, '_') })]),
  ];
}

export function encodeBinary(draft: Draft, declared: string | undefined): MaybePromise<HttpResponse> {
  const { match, status, body } = draft;
  const type = chooseType(draft, declared, 'application/octet-stream', body instanceof Blob ? body.type : '');
  const typed = withHeader(draft.headers, 'Content-Type', type);
  if (body instanceof ArrayBuffer) return { kind: 'raw', status, headers: typed, body: Buffer.from(body) };
  if (body instanceof Uint8Array)
    return { kind: 'raw', status, headers: typed, body: Buffer.from(body.buffer, body.byteOffset, body.length) };

  const stream = body instanceof Blob ? body.stream() : body;
  if (!isStreamable(stream))
    throw invalidResponse(draft, `returned a ${status} body that is not bytes, a Blob or a stream`);
  const headers = body instanceof Blob ? describeBlob(body, typed) : typed;
  const source = mapSource(openSource(stream), (chunk): Chunk => {
    if (typeof chunk === 'string' || chunk instanceof Uint8Array) return chunk;
    throw invalidResponse(draft, `returned a ${status} stream with a chunk that is not bytes or a string`);
  });
  const length = Number(findHeader(headers, 'content-length'));
  const wrongLength = (): Error =>
    invalidResponse(draft, `returned a ${status} stream that does not have the ${length} bytes of its Content-Length`);
  // A handler may give HEAD the length, and no bytes.
  const isCounted = length >= 0 && match.req.method !== 'HEAD';
  return startStream(match, isCounted ? withLength(source, length, wrongLength) : source).then((started) => ({
    ...started,
    status,
    headers,
  }));
}
