import type { MaybePromise } from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import type { Readable } from 'stream';
import { bodyError, type RequestError } from '../../errors';
import type { Sink } from './decoder';

export const cutShort = (): RequestError => bodyError(400, 'The body was cut short.');

function toBuffer(data: Uint8Array | string, stream: Readable): Buffer {
  if (Buffer.isBuffer(data)) return data;
  return typeof data === 'string' ? Buffer.from(data, stream.readableEncoding ?? 'utf8') : Buffer.from(data);
}

/**
 * Writes a stream into a sink, and stops as soon as that throws. Unlike raw-body, it reads a stream that is paused or
 * emits strings, as those of Fastify's `preParsing` hooks may.
 */
export function pump<Result>(
  stream: Readable,
  req: IncomingMessage,
  sink: Pick<Sink, 'write'> & { end(): MaybePromise<Result> },
): Promise<Result> {
  return new Promise((resolve, reject) => {
    function stop(): void {
      stream.off('data', onData).off('end', onEnd).off('error', onError);
      req.off('close', onClose);
    }
    function fail(error: unknown): void {
      stop();
      reject(error);
    }
    function onData(data: Uint8Array | string): void {
      try {
        const written = data.length > 0 ? sink.write(toBuffer(data, stream)) : undefined;
        if (!written) return;
        stream.pause();
        written.then(() => stream.resume(), fail);
      } catch (error) {
        fail(error);
      }
    }
    // The listeners stay, as nothing comes after the end, and removing them costs more than adding them did.
    function onEnd(): void {
      try {
        // A cancelled HTTP/2 request ends like any other.
        if (req.aborted) reject(cutShort());
        else resolve(sink.end());
      } catch (error) {
        reject(error);
      }
    }
    function onError(error: Error & { statusCode?: number; status?: number }): void {
      // An error with a status of its own, such as a failed signature check's 401, goes to error handling.
      if (error.statusCode ?? error.status) fail(error);
      else fail(stream === req || req.aborted ? cutShort() : bodyError(400, 'The body could not be decoded.'));
    }
    function onClose(): void {
      if (req.aborted) fail(cutShort());
    }
    stream.on('data', onData).on('end', onEnd).on('error', onError).resume();
    req.on('close', onClose);
  });
}
