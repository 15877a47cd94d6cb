import { Blob } from 'buffer';
import { collect, consumedError, type Decoder } from './decoder';

/** Not from Node's shared pool, so that `body.buffer` holds these bytes and no others. */
function toOwnBuffer(chunks: Buffer[]): Buffer {
  const bytes = Buffer.allocUnsafeSlow(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((offset, chunk) => offset + chunk.copy(bytes, offset), 0);
  return bytes;
}

export const binaryDecoder = (givesBlob: boolean): Decoder => ({
  open(type, disk) {
    // Bytes that another parser has read are in memory already.
    if (!disk) return collect((chunks) => (givesBlob ? new Blob(chunks, { type }) : toOwnBuffer(chunks)));
    const { uploads } = disk;
    return {
      write(chunk) {
        uploads.write(chunk);
        return uploads.drain();
      },
      end: () => uploads.finish(type),
    };
  },
  adopt() {
    throw consumedError('its exact bytes');
  },
});
