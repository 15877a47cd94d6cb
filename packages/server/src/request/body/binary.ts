import { collect, consumedError, type Decoder } from './decoder';

/** Not from Node's shared pool, so that `body.buffer` holds these bytes and no others. */
function toOwnBuffer(chunks: Buffer[]): Buffer {
  const bytes = Buffer.allocUnsafeSlow(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((offset, chunk) => offset + chunk.copy(bytes, offset), 0);
  return bytes;
}

export const binaryDecoder = (): Decoder => ({
  open: () => collect(toOwnBuffer),
  adopt() {
    throw consumedError('its exact bytes');
  },
});
