import { type AnySchema, isRecord, mediaTypeOf } from '@routype/core/internal';
import { parse } from 'querystring';
import { bodyError } from '../../errors';
import { expectedType } from '../expected-type';
import { charsetOf, decodeText, describeBadText } from './charset';
import { concat, consumedError, type Decoder } from './decoder';
import { type Field, MAX_FIELDS, toFormValue, tooManyFields } from './form-fields';

/** Loaded on first use: busboy imports `node:` modules, which Jest 26 cannot resolve. */
const loadMultipart = (): typeof import('./multipart') => require('./multipart');

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** Decodes escapes to one character for each byte, so that the charset can be applied afterwards. */
const unescapeBytes = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_all, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

function parseUrlEncoded(bytes: Buffer, charset: string | undefined): Field[] {
  function toText(binary: string): string {
    // The leading space keeps a value that starts with U+FEFF from being read as a byte order mark.
    const text = decodeText(Buffer.from(` ${binary}`, 'latin1'), charset);
    if (text === undefined) throw bodyError(400, `The form cannot be read: ${describeBadText(charset)}.`);
    return text.slice(1);
  }
  const source = bytes.toString('latin1');
  // The parser would drop the pairs past its own limit without a word.
  if (source.split('&', MAX_FIELDS + 1).length > MAX_FIELDS) throw tooManyFields();
  const pairs = parse(source, '&', '=', { maxKeys: 0, decodeURIComponent: unescapeBytes });
  return Object.entries(pairs).flatMap(([name, values = []]) =>
    [values].flat().map((value): Field => [toText(name), toText(value)]),
  );
}

/** What a URL-encoded parser returned, flat or nested, as the fields that were sent. */
function toFields(value: unknown, name: string): Field[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => toFields(item, typeof item === 'object' ? `${name}[${index}]` : name));
  if (!isRecord(value)) return value === undefined || value === null ? [] : [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => toFields(item, name ? `${name}[${key}]` : key));
}

export function formDecoder(schema: AnySchema, type: string | undefined): Decoder {
  const types = type ? [type] : [URL_ENCODED, MULTIPART];
  const expected = expectedType(schema);
  return {
    expects: `The body must be a form, with Content-Type: ${types.join(' or ')}.`,
    accepts: (contentType) => types.includes(mediaTypeOf(contentType)),
    async decode(chunks, contentType) {
      const mediaType = mediaTypeOf(contentType);
      if (chunks.length === 0) return mediaType === URL_ENCODED ? toFormValue([], expected) : undefined;
      if (mediaType === MULTIPART)
        return toFormValue(await loadMultipart().parseMultipart(chunks, contentType), expected);
      return toFormValue(parseUrlEncoded(concat(chunks), charsetOf(contentType)), expected);
    },
    adopt(parsed, contentType) {
      // multer and its like keep the files apart from the fields, so a file would look as if it had not been sent.
      if (mediaTypeOf(contentType) === MULTIPART) throw consumedError("the form's fields and files");
      if (typeof parsed === 'string') return toFormValue(parseUrlEncoded(Buffer.from(parsed), undefined), expected);
      return toFormValue(toFields(parsed, ''), expected);
    },
  };
}
