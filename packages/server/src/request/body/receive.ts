import { isRecord, type MaybePromise } from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import { bodyError, RequestError } from '../../errors';
import type { RouteMatch } from '../../match';
import type { Decoder } from './decoder';
import { cutShort, discardBody, readChunks } from './read';

// Gets a request's body as a value, whether its bytes are still to come or another parser has read them.

const DEFAULT_LIMIT = 1_048_576;

/** `_body` is how the parsers of Express 4 tell each other that the body has been read. */
type MarkedRequest = IncomingMessage & { _body?: boolean };

/** Parsers leave `{}` where they have parsed nothing, and serverless platforms an empty Buffer. */
export function isBlank(parsed: unknown): boolean {
  if (parsed instanceof Uint8Array) return parsed.length === 0;
  return parsed === undefined || (isRecord(parsed) && !hasClass(parsed) && Object.keys(parsed).length === 0);
}

export function hasClass(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

function bodyLimit({ endpoint: { operation, adapter, options }, request }: RouteMatch): number {
  return operation?.body?.limit ?? adapter.bodyLimit?.(request) ?? options.bodyLimit ?? DEFAULT_LIMIT;
}

const tooLarge = (limit: number): RequestError => bodyError(413, `The body is larger than ${limit} bytes.`);

const contentTypeOf = ({ endpoint, request }: RouteMatch): string =>
  endpoint.adapter.headers(request)['content-type'] ?? '';

/** Uses what another parser has left. Its limits have applied, and the contract's own `limit` still does. */
export function adoptBody(match: RouteMatch, decoder: Decoder, parsed: unknown): MaybePromise<unknown> {
  const { body } = match.endpoint.operation ?? {};
  const contentType = contentTypeOf(match);
  const bytes = parsed instanceof Uint8Array ? Buffer.from(parsed.buffer, parsed.byteOffset, parsed.length) : undefined;
  if (bytes?.length === 0) return decoder.decode([], contentType);
  // A bare schema validates whatever the app's parsers accept, such as a form.
  const acceptsAnyParsed = !bytes && (!body || (body['~media'] === 'json' && !body.type));
  if (!acceptsAnyParsed && !decoder.accepts(contentType)) throw bodyError(415, decoder.expects);
  const size = bytes?.length ?? Number(match.req.headers['content-length']);
  if (body?.limit !== undefined && size > body.limit) throw tooLarge(body.limit);
  return bytes ? decoder.decode([bytes], contentType) : decoder.adopt(parsed, contentType);
}

/** The 415 for a body with these headers, if it cannot be read. */
function findUnsupported(match: RouteMatch, decoder: Decoder): RequestError | undefined {
  if (!decoder.accepts(contentTypeOf(match))) return bodyError(415, decoder.expects);
  const encoding = match.req.headers['content-encoding'];
  // A plugin that has replaced the stream has dealt with the encoding.
  if (!encoding || match.bodyStream || encoding.toLowerCase() === 'identity') return undefined;
  const message = 'The body must be sent with no Content-Encoding.';
  return new RequestError(415, [{ in: 'body', message }], [['Accept-Encoding', 'identity']]);
}

async function readBody(match: RouteMatch, decoder: Decoder, parsed: unknown): Promise<unknown> {
  const { req, bodyStream } = match;
  const stream = bodyStream ?? req;
  if (req.aborted) throw cutShort();
  if (stream.errored) throw stream.errored;
  const unsupported = findUnsupported(match, decoder);
  // Headers do not always tell whether there is a body. One that is unsupported is read only to see if it is empty.
  const limit = unsupported ? 0 : bodyLimit(match);
  const isTooLarge = Number(req.headers['content-length']) > limit;
  const chunks = stream.readableEnded ? [] : isTooLarge ? undefined : await readChunks(stream, req, limit);
  if (!chunks) {
    discardBody(match);
    throw unsupported ?? tooLarge(limit);
  }
  // With no bytes, there may still be a body that a platform or middleware has put there.
  if (chunks.length === 0 && !isBlank(parsed)) return adoptBody(match, decoder, parsed);
  return decoder.decode(chunks, unsupported ? '' : contentTypeOf(match));
}

/** Returns the body, not yet validated. Throws a `RequestError` if the client is at fault. */
export function receiveBody(match: RouteMatch, decoder: Decoder): MaybePromise<unknown> {
  const req: MarkedRequest = match.req;
  const parsed = match.endpoint.adapter.body(match.request);
  const isConsumed = (match.bodyStream ?? req).readableDidRead || (req._body === true && !req.readableEnded);
  if (!isConsumed) {
    req._body = true;
    return readBody(match, decoder, parsed);
  }
  if (req.aborted && isBlank(parsed)) throw cutShort();
  if (parsed === undefined) {
    throw new Error('Earlier middleware has read the body, and left no parsed value for the contract to validate.');
  }
  return adoptBody(match, decoder, parsed);
}
