import { bodyError } from '../../errors';
import { decodeText, describeBadText } from './charset';
import { type Field, MAX_FIELDS, tooManyFields } from './fields';

const [PLUS, PERCENT, SPACE] = [0x2b, 0x25, 0x20];

/** The value of a hexadecimal digit, or `NaN`. */
const hexAt = (text: string, at: number): number => Number.parseInt(text[at] ?? '', 16);

/** Byte by byte: replacing in a string takes a hundred times the memory of a field that is all escapes. */
function unescapeText(binary: string, charset: string | undefined): string {
  if (!charset && !/[%+\x80-\xff]/.test(binary)) return binary;
  // The leading space keeps a value that starts with U+FEFF from being read as a byte order mark.
  const bytes = Buffer.allocUnsafe(binary.length + 1).fill(SPACE, 0, 1);
  let size = 1;
  for (let at = 0; at < binary.length; at++) {
    const code = binary.charCodeAt(at);
    const escaped = code === PERCENT ? hexAt(binary, at + 1) * 16 + hexAt(binary, at + 2) : Number.NaN;
    bytes[size++] = escaped >= 0 ? escaped : code === PLUS ? SPACE : code;
    if (escaped >= 0) at += 2;
  }
  const text = decodeText(bytes.subarray(0, size), charset);
  if (text === undefined) throw bodyError(400, `A field cannot be read: ${describeBadText(charset)}.`);
  return text.slice(1);
}

/** The fields of a URL-encoded form or a query, in order. */
export function parseUrlEncoded(bytes: Buffer, charset?: string): Field[] {
  const pairs = bytes.toString('latin1').split('&', MAX_FIELDS + 1);
  if (pairs.length > MAX_FIELDS) throw tooManyFields();
  return pairs.filter(Boolean).map((pair): Field => {
    const end = pair.includes('=') ? pair.indexOf('=') : pair.length;
    return [unescapeText(pair.slice(0, end), charset), unescapeText(pair.slice(end + 1), charset)];
  });
}
