import { matchesType, mediaTypeOf } from '@routype/core/internal';
import { consumedError, type Decoder } from './decoder';

/** With no `type`, any is accepted. */
export const binaryDecoder = (type = '*/*'): Decoder => ({
  expects: `The body must have Content-Type: ${mediaTypeOf(type)}.`,
  accepts: (contentType) => matchesType(type, contentType),
  decode(chunks) {
    // Not from Node's shared pool, so that `body.buffer` holds these bytes and no others.
    const bytes = Buffer.allocUnsafeSlow(chunks.reduce((size, chunk) => size + chunk.length, 0));
    chunks.reduce((offset, chunk) => offset + chunk.copy(bytes, offset), 0);
    return bytes;
  },
  adopt() {
    throw consumedError('its exact bytes');
  },
});
