import type { ServerHttp2Stream } from 'http2';
import type { RouteMatch } from '../../match';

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

/** HTTP/2 keeps a stream open until both sides have ended it, and a client that was refused may never do so. */
function resetAfterResponse(stream: ServerHttp2Stream): void {
  function reset(): void {
    const timer = setTimeout(() => stream.close(), LINGER_MS).unref();
    stream.once('close', () => clearTimeout(timer));
  }
  if (stream.writableFinished) reset();
  else stream.once('finish', reset);
}

/** Drops the rest of a body that will not be used. Past a bound it stops reading, and closes the connection. */
export function discardBody(match: RouteMatch): void {
  const { req, endpoint } = match;
  if (!endpoint.operation || req.complete || req.readableEnded || req.destroyed || match.isBodyDiscarded) return;
  match.isBodyDiscarded = true;
  const { stream } = req as { stream?: ServerHttp2Stream };
  if (req.httpVersionMajor === 2 && stream) {
    req.unpipe().resume();
    resetAfterResponse(stream);
    return;
  }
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
