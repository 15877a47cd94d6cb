import type { RouteMatch } from '../../match';
import { isConsumed } from './receive';

// A contract's body is read after its middleware, so that a parser among that keeps its own limit and its `verify`. A
// check of `req.body` in that middleware then sees nothing, and lets the body through. This warns of it.

/** Accessors are slow, and a mistake shows in the first requests. */
const WATCHED_REQUESTS = 20;

const WARNING =
  'has a guard or middleware that reads the body before it is parsed, and so sees none. ' +
  'Put a body parser in front of that middleware, or make the check in the handler or the schema.';

/** Returns the two steps of one endpoint: the first runs before its guards, and the second before its body is read. */
export function watchForEarlyReads(): [
  start: (match: RouteMatch) => undefined,
  stop: (match: RouteMatch) => undefined,
] {
  let requestsLeft = WATCHED_REQUESTS;

  function start(match: RouteMatch): undefined {
    const { req, request, endpoint } = match;
    if (requestsLeft === 0) return;
    const hasBody = Number(req.headers['content-length']) > 0 || req.headers['transfer-encoding'] !== undefined;
    if (!hasBody || isConsumed(match)) return;
    const holder = endpoint.adapter.bodyHolder(request);
    const own = Object.getOwnPropertyDescriptor(holder, 'body');
    if (own ? !(own.configurable && own.writable) : 'body' in holder) return;
    requestsLeft--;
    Object.defineProperty(holder, 'body', {
      configurable: true,
      get() {
        match.hasReadUnparsedBody = true;
        return own?.value;
      },
      // What sets it is a parser, which may look at it first.
      set(value) {
        match.hasReadUnparsedBody = false;
        Object.defineProperty(holder, 'body', { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }

  function stop(match: RouteMatch): undefined {
    if (match.hasReadUnparsedBody && !isConsumed(match)) match.endpoint.warnOnce(WARNING);
  }

  return [start, stop];
}
