import { isUtf8 } from 'buffer';
import iconv from 'iconv-lite';
import { bodyError, truncate } from '../../errors';

export const isUtf8Charset = (charset: string): boolean => /^utf-?8$/i.test(charset);

/** iconv-lite also knows these, which are not charsets. */
const NOT_CHARSETS = /^(base64|hex|binary|_)/i;

/** Drops a byte order mark. `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Buffer): string | undefined {
  const text = bytes.toString();
  // Invalid bytes decode to U+FFFD, so text without it needs no second pass.
  if (text.includes('\ufffd') && !isUtf8(bytes)) return undefined;
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** Decodes by the byte order mark, or else the charset, or else as UTF-8. `undefined` if the bytes are not valid in it. */
export function decodeText(bytes: Buffer, charset: string | undefined): string | undefined {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  const hasUtf16Mark = (mark === 0xfffe || mark === 0xfeff) && !/^utf-?32/i.test(charset ?? '');
  const encoding = hasUtf16Mark ? 'utf-16' : charset;
  if (encoding === undefined || isUtf8Charset(encoding)) return decodeUtf8(bytes);
  if (NOT_CHARSETS.test(encoding) || !iconv.encodingExists(encoding))
    throw bodyError(415, `The charset "${truncate(encoding)}" is not supported. Send UTF-8.`);
  return /^utf-?16/i.test(encoding) && bytes.length % 2 === 1 ? undefined : iconv.decode(bytes, encoding);
}

/** Why `decodeText` returned `undefined`. */
export const describeBadText = (charset: string | undefined): string =>
  charset ? `it is not valid ${truncate(charset)}` : 'it is not UTF-8, and Content-Type names no other charset';
