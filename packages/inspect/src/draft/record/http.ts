import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { describeResponse, Tap, tapRequest } from './bodies';
import { watchExpress } from './express';
import { safely } from './journal';
import { locateInKoa } from './koa';

// Records for Express and Koa what is on the wire. By the time of the response, `req.body` has the controller's edits,
// and under compression `ctx.body` is a stream.

/** `getHeader` misses the headers that were passed to `writeHead`. */
const readHeader = (res: ServerResponse, name: string): string | undefined =>
  res.getHeader(name)?.toString() ?? new RegExp(`^${name}: (.*)`, 'im').exec(Reflect.get(res, '_header') ?? '')?.[1];

function watchRequest(req: IncomingMessage, res: ServerResponse): void {
  const { method = '', url = '' } = req;
  const path = url.replace(/\?.*/s, '');
  const describeRequest = tapRequest(req);
  const locateInExpress = watchExpress(req, path);
  const tap = new Tap();
  let isPiped = false;
  let isRecorded = false;

  function finish(): void {
    if (isRecorded) return;
    isRecorded = true;
    const located = locateInKoa(req) ?? locateInExpress();
    if (!located) return;
    const { statusCode: status } = res;
    const encoding = readHeader(res, 'content-encoding');
    // Compression pipes a body that the handler gave it whole.
    const bytes = isPiped && !encoding ? 'stream' : tap.read(encoding);
    const response = describeResponse(method, status, readHeader(res, 'content-type') ?? '', bytes);
    located.table.record(path, located.route, { method, status, ...describeRequest(), response });
  }

  const { write, end } = res;
  res.write = function (this: ServerResponse, ...args: unknown[]): boolean {
    const result = Reflect.apply(write, this, args);
    safely(() => {
      isPiped ||= res.listenerCount('unpipe') > 0;
      tap.add(args[0], args[1]);
      // It may never end.
      if (readHeader(res, 'content-type')?.includes('event-stream')) finish();
    });
    return result;
  };
  // Not at `finish`, by which time the test may have its response, and its process may be gone.
  res.end = function (this: ServerResponse, ...args: unknown[]): ServerResponse {
    const result = Reflect.apply(end, this, args);
    safely(() => {
      tap.add(args[0], args[1]);
      finish();
    });
    return result;
  };
}

export function watchHttpServers(isFastify: (server: unknown) => boolean): void {
  subscribe('http.server.request.start', (message) => {
    const { request, response, server } = message as {
      request: IncomingMessage;
      response: ServerResponse;
      server: unknown;
    };
    if (!isFastify(server)) safely(() => watchRequest(request, response));
  });
}
