import { Readable } from 'stream';
import { toError } from '../errors';
import { isAbandoned, type RouteMatch } from '../match';
import type { ResponseBody, ResponseStream } from './types';

/** Where a streamed response gets its chunks. */
export interface Source<Chunk = unknown> {
  next(): Promise<IteratorResult<Chunk, unknown>>;
  /** Releases the source, even while a `next` is pending. */
  close(): void;
}

const ignore = (): void => {};

type Streamable = Partial<
  AsyncIterable<unknown> & Pick<Readable, 'destroy' | 'on'> & Pick<ReadableStream, 'getReader'>
>;

export function isStreamable(value: unknown): value is Streamable {
  return typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || 'getReader' in value);
}

/** Opens a web stream, a Node stream or any async iterable. */
export function openSource(body: Streamable): Source {
  if (body.getReader) {
    const reader = body.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      close: () => void reader.cancel().catch(ignore),
    };
  }
  // The iterator reports the error. Until it starts, an `error` with no listener would end the process.
  if (body.destroy) body.on?.('error', ignore);
  const iterator = (body as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return {
    next: async () => iterator.next(),
    close() {
      // An iterator's `return` waits for a pending `next`, which a quiet stream would never settle.
      body.destroy?.();
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export type Chunk = string | Uint8Array;

export interface KeepAlive {
  readonly chunk: string;
  readonly afterMs: number;
}

/** Ends a response so that every client can tell that it is not whole. */
function breakConnection({ req, res }: RouteMatch, error: Error): void {
  const { socket } = res;
  // After `Connection: close`, Node's fetch takes a closed socket for the end. It does reject a malformed chunk.
  if (req.httpVersionMajor === 1 && res.headersSent && !res.shouldKeepAlive) {
    if (res.chunkedEncoding) socket?.write('!\r\n');
    else if (socket?.remotePort && !('encrypted' in socket)) socket.resetAndDestroy();
  }
  // Without an error, HTTP/2 would close the stream as if all were well.
  res.destroy(req.httpVersionMajor === 2 ? error : undefined);
}

/** Pulls one chunk at a time, and only when the client is ready for it. */
class SourceStream extends Readable implements ResponseStream {
  onError: (error: Error) => void = ignore;
  private isPulling = false;
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly source: Source<Chunk>,
    private pending: ReturnType<Source<Chunk>['next']> | undefined,
    keepAlive?: KeepAlive,
  ) {
    super({ highWaterMark: 0 });
    const ping = (): unknown => this.readableLength === 0 && this.push(keepAlive?.chunk);
    this.timer = keepAlive && setInterval(ping, keepAlive.afterMs).unref();
  }

  override _read(): void {
    if (this.isPulling) return;
    this.isPulling = true;
    const next = this.pending ?? this.source.next();
    this.pending = undefined;
    next.then(
      ({ done, value }) => {
        if (this.destroyed) return;
        this.isPulling = false;
        if (done) {
          clearInterval(this.timer);
          this.push(null);
        } else if (value.length === 0) this._read();
        else {
          this.timer?.refresh();
          this.push(value);
        }
      },
      (reason) => this.fail(toError(reason)),
    );
  }

  override _destroy(_error: Error | null, done: (error: null) => void): void {
    clearInterval(this.timer);
    this.source.close();
    done(null);
  }

  /** Breaks the connection, as a response that ended would look complete. What was written gets a turn to be flushed. */
  private fail(error: Error): void {
    if (this.destroyed) return;
    setImmediate(() => {
      breakConnection(this.match, error);
      this.onError(error);
    });
  }
}

/**
 * Starts a streamed body. It waits for the first chunk, so that a source which fails at once, such as a missing file,
 * gets an ordinary error response. With `keepAlive` it waits only one turn, and then opens with that chunk.
 */
export async function startStream(
  match: RouteMatch,
  source: Source<Chunk>,
  keepAlive?: KeepAlive,
): Promise<ResponseBody> {
  const { req, res } = match;
  if (req.method === 'HEAD' || isAbandoned(res)) {
    source.close();
    return { kind: 'stream', body: Object.assign(Readable.from([]), { onError: ignore }) };
  }
  const first = source.next();
  const stream = new SourceStream(match, source, first, keepAlive);
  const isReady = new Promise<boolean>((resolve, reject) => {
    first.then(() => resolve(true), reject);
    if (keepAlive) setImmediate(resolve, false);
    res.once('close', () => {
      stream.destroy();
      resolve(true);
    });
  });
  try {
    if (!(await isReady)) stream.push(keepAlive?.chunk);
  } catch (error) {
    stream.destroy();
    throw error;
  }
  return stream.destroyed ? { kind: 'empty' } : { kind: 'stream', body: stream };
}

/** The same source, with each chunk converted. */
export const mapSource = <To>(source: Source, convert: (chunk: unknown) => To | Promise<To>): Source<To> => ({
  close: () => source.close(),
  async next() {
    const result = await source.next();
    return result.done ? result : { value: await convert(result.value) };
  },
});
