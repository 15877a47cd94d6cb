import { Readable } from 'stream';
import { toError } from '../errors';
import { isAbandoned, type RouteMatch } from '../match';
import { bindSource, type Chunk, type Source } from './source';
import type { ResponseBody, ResponseStream } from './types';

const ignore = (): void => {};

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
  readonly isEndless: boolean;
  private isPulling = false;
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly source: Source<Chunk>,
    private pending: ReturnType<Source<Chunk>['next']> | undefined,
    keepAlive?: KeepAlive,
  ) {
    super({ highWaterMark: 0 });
    this.isEndless = keepAlive !== undefined;
    const ping = (): unknown => this.readableLength === 0 && this.push(keepAlive?.chunk);
    this.timer = keepAlive && setInterval(ping, keepAlive.afterMs).unref();
  }

  abort(): void {
    breakConnection(this.match, new Error('The server is closing.'));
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

/** How long HEAD waits for a source to fail. One that is merely quiet must not hold it up. */
const HEAD_WAIT_MS = 500;

const emptyStream = (): ResponseBody => ({
  kind: 'stream',
  body: Object.assign(Readable.from([]), { onError: ignore, isEndless: false, abort: ignore }),
});

/**
 * Starts a streamed body. It waits for the first chunk, so that a source which fails at once, such as a missing file,
 * gets an ordinary error response, for HEAD too. With `keepAlive` it waits only one turn, and then opens with that chunk.
 */
export async function startStream(
  match: RouteMatch,
  given: Source<Chunk>,
  keepAlive?: KeepAlive,
): Promise<ResponseBody> {
  const { req, res } = match;
  const source = bindSource(given);
  const isHead = req.method === 'HEAD';
  if ((isHead && keepAlive) || isAbandoned(res)) {
    source.close();
    return emptyStream();
  }
  const first = source.next();
  const stream = new SourceStream(match, source, first, keepAlive);
  const isReady = new Promise<boolean>((resolve, reject) => {
    first.then(() => resolve(true), reject);
    if (keepAlive) setImmediate(resolve, false);
    if (isHead) setTimeout(resolve, HEAD_WAIT_MS, true).unref();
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
  if (isHead) {
    stream.destroy();
    return emptyStream();
  }
  return stream.destroyed ? { kind: 'empty' } : { kind: 'stream', body: stream };
}
