import { charsetOf } from '@routype/core/internal';
import { bodyError } from '../../errors';
import { decodeText, describeBadText } from '../text/charset';
import { collect, concat, consumedError, type Decoder } from './decoder';

export const textDecoder = (): Decoder => ({
  open: (contentType) =>
    collect((chunks) => {
      const charset = charsetOf(contentType);
      const text = decodeText(concat(chunks), charset);
      if (text === undefined) throw bodyError(400, `The body is not valid text: ${describeBadText(charset)}.`);
      return text;
    }),
  adopt(parsed, contentType) {
    // A JSON parser returns a string too, for a body in quotes, which is not the text that was sent.
    if (typeof parsed !== 'string' || /json/i.test(contentType)) throw consumedError('its text');
    return parsed;
  },
});
