import type { IncomingMessage } from 'http';
import type { Readable } from 'stream';
import { bodyError, type RequestError } from '../../errors';
import type { RouteMatch } from '../../match';

export const cutShort = (): RequestError => bodyError(400, 'The body was cut short.');

/**
 * Collects a stream's bytes. Resolves to `undefined` as soon as they pass the limit. Unlike raw-body, it reads a
 * stream that is paused or emits strings, as those of Fastify's `preParsing` hooks may.
 */
export function readChunks(stream: Readable, req: IncomingMessage, limit: number): Promise<Buffer[] | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function stop(): void {
      stream.off('data', onData).off('end', onEnd).off('error', onError);
      req.off('close', onClose);
    }
    function onData(data: Uint8Array | string): void {
      const chunk = Buffer.isBuffer(data) ? data : typeof data === 'string' ? toBytes(data, stream) : Buffer.from(data);
      size += chunk.length;
      if (size > limit) {
        stop();
        resolve(undefined);
      } else if (chunk.length > 0) chunks.push(chunk);
    }
    function onEnd(): void {
      stop();
      // A cancelled HTTP/2 request ends like any other.
      if (req.aborted) reject(cutShort());
      else resolve(chunks);
    }
    function onError(error: Error & { statusCode?: number; status?: number }): void {
      stop();
      // An error with a status of its own, such as a failed signature check's 401, goes to error handling.
      if (error.statusCode ?? error.status) reject(error);
      else reject(stream === req || req.aborted ? cutShort() : bodyError(400, 'The body could not be decoded.'));
    }
    function onClose(): void {
      if (!req.aborted) return;
      stop();
      reject(cutShort());
    }
    stream.on('data', onData).on('end', onEnd).on('error', onError).resume();
    req.on('close', onClose);
  });
}

const toBytes = (text: string, stream: Readable): Buffer => Buffer.from(text, stream.readableEncoding ?? 'utf8');

/** How much of a rejected body is still read, so that a client which is still sending gets to see the response. */
const MAX_DISCARDED_BYTES = 4 * 1024 * 1024;

/** How long a client then has to read the response. Closing at once would reset the connection, and lose it. */
const LINGER_MS = 1000;

function closeAfterResponse({ req, res }: RouteMatch): void {
  function close(): void {
    const { socket } = req;
    const timer = setTimeout(() => req.destroy(), LINGER_MS).unref();
    socket.once('close', () => clearTimeout(timer));
    socket.end?.();
  }
  if (res.writableFinished) close();
  else res.once('finish', close);
}

/** Drops the rest of a body that will not be used. Past a bound it stops reading, and closes the connection. */
export function discardBody(match: RouteMatch): void {
  const { req, endpoint } = match;
  if (!endpoint.operation || req.complete || req.readableEnded || req.destroyed) return;
  let discarded = 0;
  function count(chunk: Buffer): void {
    discarded += chunk.length;
    if (discarded <= MAX_DISCARDED_BYTES) return;
    req.off('data', count).pause();
    closeAfterResponse(match);
  }
  // A plugin's stream, such as a gunzip, must not go on with its work.
  req.unpipe().on('data', count).resume();
}
