import { matchesType, mediaTypeOf } from '@routype/core/internal';
import { bodyError } from '../../errors';
import { charsetOf, decodeText, describeBadText } from './charset';
import { concat, consumedError, type Decoder } from './decoder';

export const textDecoder = (type = 'text/plain'): Decoder => ({
  expects: `The body must have Content-Type: ${mediaTypeOf(type)}.`,
  accepts: (contentType) => matchesType(type, contentType),
  decode(chunks, contentType) {
    const charset = charsetOf(contentType);
    const text = decodeText(concat(chunks), charset);
    if (text === undefined) throw bodyError(400, `The body is not valid text: ${describeBadText(charset)}.`);
    return text;
  },
  adopt(parsed, contentType) {
    // A JSON parser returns a string too, for a body in quotes, which is not the text that was sent.
    if (typeof parsed !== 'string' || /json/i.test(contentType)) throw consumedError('its text');
    return parsed;
  },
});
