import { type IncomingMessage, type Server, request as sendRequest } from 'http';
import type { Socket } from 'net';
import { pipeline, Readable, type Transform } from 'stream';
import type { ReadableStream as NodeReadableStream } from 'stream/web';
import { createBrotliDecompress, createUnzip } from 'zlib';
import { createSocketPair } from './socket-pair';

// `fetch`, with Node's own HTTP client and server talking over a connection in memory. So the app gets a real request.

const DECODERS: Record<string, () => Transform> = {
  gzip: createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

const MAX_REDIRECTS = 20;

function sizeOf(body: RequestInit['body']): number | undefined {
  if (typeof body === 'string' || body instanceof URLSearchParams) return Buffer.byteLength(`${body}`);
  return body instanceof Blob ? body.size : (body as { byteLength?: number } | undefined)?.byteLength;
}

function toResponse(message: IncomingMessage, method: string, signal: AbortSignal | null | undefined): Response {
  const { statusCode: status = 500, statusMessage: statusText, rawHeaders } = message;
  const headers = rawHeaders.flatMap((name, at): [string, string][] =>
    at % 2 ? [] : [[name, rawHeaders[at + 1] ?? '']],
  );
  if (method === 'HEAD' || [204, 205, 304].includes(status)) {
    message.resume();
    return new Response(null, { status, statusText, headers });
  }
  const decoder = DECODERS[message.headers['content-encoding'] ?? '']?.();
  const source = decoder ? pipeline(message, decoder, () => {}) : message;
  const chunks = source.on('error', () => {})[Symbol.asyncIterator]();
  const body = new ReadableStream({
    async pull(controller) {
      try {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(new Uint8Array(value));
      } catch (cause) {
        throw signal?.aborted ? signal.reason : new TypeError('terminated', { cause });
      }
    },
    cancel: () => void message.destroy(),
  });
  return new Response(body, { status, statusText, headers });
}

async function exchange(server: Server, url: URL, init: RequestInit): Promise<Response> {
  const { signal, method = 'GET' } = init;
  // It writes a form's boundary, and the type of each kind of body.
  const request = new Request(url, { ...init, signal: null });
  const body = init.body instanceof FormData ? await request.blob() : undefined;
  const size = sizeOf(body ?? init.body);
  const stream = (body?.stream() ?? request.body) as NodeReadableStream | null;
  signal?.throwIfAborted();

  const [client, served] = createSocketPair();
  server.emit('connection', served);
  const headers = {
    host: url.host,
    connection: 'keep-alive',
    ...Object.fromEntries(request.headers),
    ...(size !== undefined && { 'content-length': size }),
  };
  const sent = sendRequest({
    method,
    path: url.pathname + url.search,
    headers,
    createConnection: () => client as Socket,
  });
  const abort = (): unknown => client.destroy();
  signal?.addEventListener('abort', abort);
  client.once('close', () => signal?.removeEventListener('abort', abort));

  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    sent.on('error', (cause) => reject(signal?.aborted ? signal.reason : new TypeError('fetch failed', { cause })));
    sent.once('response', resolve);
    if (stream) pipeline(Readable.fromWeb(stream), sent, () => {});
    else sent.end();
  });
  message.once('close', abort);
  return toResponse(message, method, signal);
}

/** Follows redirects as `fetch` does, as long as they stay in the app. */
export async function fetchFrom(server: Server, given: string, init: RequestInit, redirects = 0): Promise<Response> {
  const url = new URL(given);
  const response = await exchange(server, url, init);
  const location = /^30[12378]$/.test(`${response.status}`) ? response.headers.get('location') : null;
  if (location === null || init.redirect === 'manual')
    return Object.defineProperties(response, { url: { value: url.href }, redirected: { value: redirects > 0 } });

  await response.body?.cancel();
  const next = new URL(location, url);
  if (init.redirect === 'error' || next.origin !== url.origin || redirects === MAX_REDIRECTS)
    throw new TypeError(
      `The redirect to ${next} is not followed. To get it, declare its status, or pass init: { redirect: 'manual' }.`,
    );
  const becomesGet = response.status === 303 ? init.method !== 'HEAD' : response.status < 303 && init.method === 'POST';
  const headers = new Headers(init.headers);
  if (becomesGet) headers.delete('content-type');
  return fetchFrom(
    server,
    next.href,
    becomesGet ? { ...init, headers, method: 'GET', body: null } : init,
    redirects + 1,
  );
}
