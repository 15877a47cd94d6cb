import { brotliCompressSync, brotliDecompressSync, deflateSync, gunzipSync, gzipSync, inflateSync } from 'zlib';
import { TOO_LARGE } from './json-form';

// A handler may send JSON that is compressed already, such as from a cache.

const CODINGS = new Map([
  ['gzip', { decode: gunzipSync, encode: gzipSync }],
  ['deflate', { decode: inflateSync, encode: deflateSync }],
  ['br', { decode: brotliDecompressSync, encode: brotliCompressSync }],
]);

const codingOf = (encoding: unknown) => CODINGS.get(String(encoding).toLowerCase());

/** The bytes without their `Content-Encoding`, or `undefined` if they are not in it. Throws `TOO_LARGE`. */
export function decodeContent(bytes: Uint8Array, encoding: unknown, maxSize: number): Buffer | undefined {
  const coding = bytes.length > 0 ? codingOf(encoding) : undefined;
  if (!coding) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    return coding.decode(bytes, Number.isFinite(maxSize) ? { maxOutputLength: maxSize } : {});
  } catch (error) {
    if (Reflect.get(error as object, 'code') === 'ERR_BUFFER_TOO_LARGE') throw TOO_LARGE;
    return undefined;
  }
}

export const encodeContent = (text: string, encoding: unknown): string | Buffer =>
  codingOf(encoding)?.encode(text) ?? text;
