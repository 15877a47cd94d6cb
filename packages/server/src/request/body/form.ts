import { type AnySchema, charsetOf, isRecord, mediaTypeOf } from '@routype/core/internal';
import { type ExpectedType, expectedType } from '../text/expected-type';
import { fieldError, MAX_DEPTH, toFields } from '../text/fields';
import { nestFields } from '../text/nest';
import { parseUrlEncoded } from '../text/url-encoded';
import { collect, concat, consumedError, type Decoder } from './decoder';
import { MultipartSink } from './multipart/sink';

const isMultipart = (contentType: string): boolean => mediaTypeOf(contentType) === 'multipart/form-data';

/** `qs` reads `cart[7]=a&cart[12]=b` as a list of two, whose items would pass for the keys 0 and 1. */
function checkRecords(parsed: unknown, expected: ExpectedType, path: readonly string[]): void {
  if (path.length > MAX_DEPTH || !(Array.isArray(parsed) || isRecord(parsed))) return;
  if (Array.isArray(parsed) && expected.isRecord && !expected.allows('array')) {
    throw fieldError(
      path,
      "The app's body parser (qs) has turned its numeric keys into a list. Put the typed router before that parser.",
    );
  }
  for (const [key, item] of Object.entries(parsed)) checkRecords(item, expected.at([key]), [...path, key]);
}

export function formDecoder(schema: AnySchema): Decoder {
  return {
    open(contentType, disk) {
      const expected = expectedType(schema);
      if (isMultipart(contentType)) return new MultipartSink(contentType, expected, disk);
      // With no type, no form was sent. An empty one of this type is a form with no fields.
      return collect((chunks) =>
        contentType ? nestFields(parseUrlEncoded(concat(chunks), charsetOf(contentType)), expected) : undefined,
      );
    },
    adopt(parsed, contentType) {
      // multer and its like keep the files apart from the fields, so a file would look as if it had not been sent.
      if (isMultipart(contentType)) throw consumedError("the form's fields and files");
      const expected = expectedType(schema);
      if (typeof parsed === 'string') return nestFields(parseUrlEncoded(Buffer.from(parsed)), expected);
      checkRecords(parsed, expected, []);
      return nestFields(toFields(parsed), expected, false);
    },
  };
}
