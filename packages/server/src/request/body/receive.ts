import { andThen, type Body, type MaybePromise } from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import { RequestError } from '../../errors';
import { isAbandoned, type RouteMatch } from '../../match';
import { isBlank } from '../../values';
import { adoptBody, decodeNothing, tooLarge } from './adopt';
import type { DeclaredBodies, Received } from './declared';
import { cutShort, pump } from './read';
import { Uploads } from './uploads';

// Gets a request's body as a value, whether its bytes are still to come or another parser has read them.

const DEFAULT_LIMIT = 1_048_576;

/** `_body` is how the parsers of Express 4 tell each other that the body has been read. */
type MarkedRequest = IncomingMessage & { _body?: boolean };

const defaultLimit = ({ endpoint: { adapter, options }, request }: RouteMatch): number =>
  adapter.bodyLimit?.(request) ?? options.bodyLimit ?? DEFAULT_LIMIT;

function limitOf(match: RouteMatch, { kind, limit, storage }: Body, contentType: string): number {
  // A URL-encoded form is all text, which stays in memory.
  const isAllText = storage === 'disk' && kind === 'form' && !/^\s*multipart/i.test(contentType);
  return isAllText ? Math.min(limit ?? Infinity, defaultLimit(match)) : (limit ?? defaultLimit(match));
}

/** The 415 for a body that cannot be read, as no member has its type or it is compressed. */
function findUnsupported(
  match: RouteMatch,
  declared: DeclaredBodies,
  body: Body | undefined,
): RequestError | undefined {
  if (!body) return declared.unsupported();
  const encoding = match.req.headers['content-encoding'];
  // A plugin that has replaced the stream has dealt with the encoding.
  if (!encoding || match.bodyStream || encoding.toLowerCase() === 'identity') return undefined;
  const message = 'The body must be sent with no Content-Encoding.';
  return new RequestError(415, [{ in: 'body', message }], [['Accept-Encoding', 'identity']]);
}

function readBody(match: RouteMatch, declared: DeclaredBodies, parsed: unknown): MaybePromise<Received> {
  const { req, bodyStream, endpoint, request } = match;
  const stream = bodyStream ?? req;
  if (req.aborted || isAbandoned(match.res)) throw cutShort();
  if (stream.errored) throw stream.errored;
  const headers = endpoint.adapter.headers(request);
  const contentType = headers['content-type'] ?? '';
  const found = declared.find(contentType);
  const unsupported = findUnsupported(match, declared, found);
  const body = found ?? declared.fallback;

  // With no bytes, there may still be a body that a platform or middleware has put there.
  const withNoBytes = (): MaybePromise<Received> =>
    isBlank(parsed) ? decodeNothing(declared, contentType) : adoptBody(declared, headers, parsed);
  if (stream.readableEnded) return withNoBytes();

  // Headers do not always tell whether there is a body. One that is unsupported is read only to see if it is empty.
  const limit = unsupported ? 0 : limitOf(match, body, contentType);
  const refuse = (): RequestError => unsupported ?? tooLarge(limit);
  if (Number(req.headers['content-length']) > limit) throw refuse();
  if (body.storage === 'disk') match.uploads = new Uploads(match.res);
  const { uploads } = match;
  const release = uploads?.hold();
  const sink = declared.decoderOf(body).open(contentType, uploads && { uploads, memoryLimit: defaultLimit(match) });
  let size = 0;
  const received = pump(stream, req, {
    write(chunk) {
      size += chunk.length;
      if (size > limit) throw refuse();
      return sink.write(chunk);
    },
    end: () => (size === 0 ? withNoBytes() : andThen(sink.end(), (value) => ({ body, value }))),
  });
  return release ? received.finally(release) : received;
}

/** Whether a parser has read the body. */
export function isConsumed({ req, bodyStream }: RouteMatch): boolean {
  return (bodyStream ?? req).readableDidRead || ((req as MarkedRequest)._body === true && !req.readableEnded);
}

/** Returns the body, not yet validated. Throws a `RequestError` if the client is at fault. */
export function receiveBody(match: RouteMatch, declared: DeclaredBodies): MaybePromise<Received> {
  const req: MarkedRequest = match.req;
  const { adapter } = match.endpoint;
  const parsed = adapter.body(match.request);
  if (!isConsumed(match)) {
    // A body that is read early is read once, and after all middleware. A new property would slow Node's own code.
    if (!match.endpoint.isReadEarly) req._body = true;
    return readBody(match, declared, parsed);
  }
  if (req.aborted && isBlank(parsed)) throw cutShort();
  if (parsed === undefined) {
    throw new Error('Earlier middleware has read the body, and left no parsed value for the contract to validate.');
  }
  return adoptBody(declared, adapter.headers(match.request), parsed);
}
