import { isThenable } from '@routype/core/internal';
import { asError, type Effect, type HttpResponse, setHeaders } from '@routype/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { trackEventStream } from './lifecycle/event-streams';

/** Ends the request through Fastify's error handling. */
export type Fail = (error: Error) => void;

/** A reply's headers, with the method names of Node's response. */
export const headerStore = (reply: FastifyReply) => ({
  getHeader: (name: string): unknown => reply.getHeader(name),
  getHeaders: (): object => reply.getHeaders(),
  removeHeader: (name: string): unknown => [reply.removeHeader(name), reply.raw.removeHeader(name)],
  // `header` alone would append a cookie.
  setHeader: (name: string, value: string | string[]): unknown => reply.removeHeader(name).header(name, value),
});

/** An object stays one, for `preSerialization` hooks. Fastify would send a string as it is. */
export function toJsonPayload(reply: FastifyReply, body: unknown): unknown {
  const isObject = typeof body === 'object' && body !== null;
  const type = reply.getHeader('content-type');
  if (type === undefined ? !isObject : !/json/.test(`${type}`)) reply.type('application/json; charset=utf-8');
  return isObject ? body : JSON.stringify(body);
}

/** Sets the status and the headers, and returns the payload to send. */
export function prepare(response: HttpResponse, reply: FastifyReply): unknown {
  if (response.status) reply.code(response.status);
  if (response.headers.length > 0) setHeaders(headerStore(reply), response.headers);
  if (response.kind === 'stream') response.body.onError = (err) => reply.log.error({ err }, 'response stream failed');
  if (response.kind === 'stream' && response.body.isEndless) trackEventStream(reply.server, response.body);
  return response.kind === 'json'
    ? toJsonPayload(reply, response.body)
    : response.kind === 'fallback'
      ? undefined
      : response.body;
}

/** Writes a response. A fallback is run as Fastify runs a handler: what it returns, or resolves to, is sent. */
export function send(response: HttpResponse, request: FastifyRequest, reply: FastifyReply, fail: Fail): void {
  const onError = (reason: unknown): void => fail(asError(reason));
  try {
    const payload = prepare(response, reply);
    if (response.kind !== 'fallback') {
      reply.send(payload);
      return;
    }
    const { handler, issues } = response;
    const result = handler.call(request.server, request, reply, ...(issues ? [issues] : []));
    if (isThenable(result)) {
      Promise.resolve(result)
        .then((returned) => {
          if (!reply.sent && !reply.raw.headersSent) reply.send(returned);
        })
        .catch(onError);
    } else if (result !== undefined) reply.send(result);
  } catch (reason) {
    onError(reason);
  }
}

/** Calls `listener` with each payload that is sent, before it is serialized. It returns the payload to send. */
export function interceptSend(reply: FastifyReply, listener: (payload: unknown) => unknown): void {
  const original = reply.send;
  // V8 allocates a function that is assigned straight to a property as long-lived, and it would keep the whole request.
  const send = (payload?: unknown): FastifyReply => original.call(reply, listener(payload));
  reply.send = send;
}

/** The state of a reply before a step, which tells what the step has done to it. */
export class ReplyBefore {
  private readonly status: number;
  /** `reply.sent` stays false while `onSend` hooks run. */
  private isSent = false;

  constructor(private readonly reply: FastifyReply) {
    this.status = reply.statusCode;
    interceptSend(reply, (payload) => {
      this.isSent = true;
      return payload;
    });
  }

  effect(): Effect {
    const { reply } = this;
    if (this.isSent || reply.sent) return 'responded';
    return reply.statusCode === this.status ? 'nothing' : 'setStatus';
  }
}
