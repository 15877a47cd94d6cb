import type { IncomingMessage } from 'node:http';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import type { BodyShape } from '../entries';
import { ANY, type Shape } from '../shape';
import { safely } from './journal';
import { FILE, shapeOf, shapeOfFields } from './sample';

const MAX_BYTES = 1_048_576;

/** A copy of the bytes that pass, unless there are too many. */
export class Tap {
  size = 0;
  private chunks: Uint8Array[] = [];

  add(chunk: unknown, encoding?: unknown): void {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk)) return;
    if (this.size > MAX_BYTES) return;
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
        : (chunk as Uint8Array);
    this.size += bytes.length;
    if (this.size > MAX_BYTES) this.chunks = [];
    else this.chunks.push(bytes);
  }

  /** Without their `Content-Encoding`. `undefined` if there were too many. */
  read(encoding: string | undefined): Buffer | undefined {
    if (this.size > MAX_BYTES) return undefined;
    const bytes = Buffer.concat(this.chunks);
    if (!encoding || encoding === 'identity') return bytes;
    try {
      return (encoding === 'br' ? brotliDecompressSync : unzipSync)(bytes, { maxOutputLength: MAX_BYTES });
    } catch {
      return undefined;
    }
  }
}

/** A type is written to the draft, so one that could be a client's data, with its parameters, is cut down to its name. */
const mediaTypeOf = (contentType: string): string | undefined =>
  /^[\w.+-]{1,40}\/[\w.+-]{1,100}/.exec(contentType.trim().toLowerCase())?.[0];

function readMultipart(bytes: Buffer, contentType: string): Shape {
  const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1];
  const fields = bytes
    .toString('latin1')
    .split(`--${boundary}\r\n`)
    .flatMap((part): [string, unknown][] => {
      const head = Buffer.from(part.slice(0, Math.max(0, part.indexOf('\r\n\r\n'))), 'latin1').toString();
      const name = /^content-disposition:.*?[; ]name="([^"]*)"/im.exec(head)?.[1];
      return name === undefined || head.includes('filename=""')
        ? []
        : [[name, /[; ]filename\*?=/.test(head) ? FILE : '']];
    });
  return shapeOfFields(fields);
}

/** `bytes` is `undefined` for a body that was too large, or has not all come. */
export function describeBody(contentType: string, bytes: Buffer | undefined, isRequest: boolean): BodyShape {
  const type = mediaTypeOf(contentType);
  if (type === 'text/event-stream' && !isRequest) return { kind: 'events' };
  if (/^application\/(.+\+)?json$/.test(type ?? '')) {
    try {
      return { kind: 'json', type, shape: bytes ? shapeOf(JSON.parse(bytes.toString())) : ANY };
    } catch {
      return { kind: 'text', type };
    }
  }
  if (isRequest && type === 'application/x-www-form-urlencoded')
    return { kind: 'form', type, shape: bytes ? shapeOfFields(new URLSearchParams(bytes.toString())) : ANY };
  if (isRequest && type === 'multipart/form-data')
    return { kind: 'form', type, shape: bytes ? readMultipart(bytes, contentType) : ANY };
  return { kind: /^text\/|[/+]xml$/.test(type ?? '') ? 'text' : 'binary', type };
}

/**
 * Copies a request's bytes as they arrive, without reading its stream. A parsed body would have the controller's edits
 * by the time of the response. Returns the function that describes the request.
 */
export function tapRequest(req: IncomingMessage): () => { query: Shape; request: BodyShape } {
  const { url = '', headers } = req;
  const { 'content-type': contentType = '', 'content-encoding': encoding, 'content-length': length } = headers;
  const hasBody = Number(length) > 0 || headers['transfer-encoding'] !== undefined;
  const tap = new Tap();
  let hasEnded = false;
  if (hasBody) {
    const { push } = req;
    req.push = function (chunk, chunkEncoding) {
      hasEnded ||= chunk === null;
      safely(() => tap.add(chunk, chunkEncoding));
      return push.call(this, chunk, chunkEncoding);
    };
  }
  return () => {
    const isWhole = hasEnded || tap.size === Number(length);
    const isEmpty = !hasBody || (hasEnded && tap.size === 0);
    return {
      query: shapeOfFields(url.includes('?') ? new URLSearchParams(url.slice(url.indexOf('?'))) : []),
      request: isEmpty ? { kind: 'empty' } : describeBody(contentType, isWhole ? tap.read(encoding) : undefined, true),
    };
  };
}

/** `bytes` is `'stream'` for a stream, which is not read. Its JSON cannot be validated either, so it counts as bytes. */
export function describeResponse(
  method: string,
  status: number,
  contentType: string,
  bytes: Buffer | 'stream' | undefined,
): BodyShape | undefined {
  if ([204, 205, 304].includes(status)) return { kind: 'empty' };
  if (method === 'HEAD') return undefined;
  if (bytes !== 'stream' && bytes?.length === 0 && !/event-stream/.test(contentType)) return { kind: 'empty' };
  const body = describeBody(contentType, bytes === 'stream' ? undefined : bytes, false);
  return bytes === 'stream' && body.kind !== 'events' ? { kind: 'binary', type: body.type } : body;
}
