import { isThenable } from '@routype/core/internal';
import { checkNativeResponse, classifyBody, type Effect, type RouteMatch, saveHeaders } from '@routype/server';
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify';
import { Readable } from 'stream';
import { headerStore, interceptSend, toJsonPayload } from '../send';

/** Validates what a handler passes to `reply.send`. */
export class ResponseCheck {
  /** Whether the handler has sent something. `reply.sent` stays false while `onSend` hooks run. */
  private hasSent = false;
  private readonly status: number;
  private isWatching = true;
  /** Set once the router has raised an error. The handler may yet respond from a callback, but an error's status is not its own. */
  private watchesSuccessOnly = false;

  constructor(
    private readonly match: RouteMatch,
    private readonly reply: FastifyReply,
  ) {
    this.status = reply.statusCode;
    const restoreHeaders = match.endpoint.isNative ? saveHeaders(headerStore(reply)) : undefined;
    interceptSend(reply, (payload) => {
      this.hasSent = true;
      if (!this.isWatching || (this.watchesSuccessOnly && (payload instanceof Error || reply.statusCode >= 300)))
        return payload;
      // Whatever is sent after this is the error handler's. After `callNotFound`, so is this.
      this.stop();
      if (payload instanceof Error || reply.request.is404) return payload;
      try {
        return this.check(payload);
      } catch (error) {
        restoreHeaders?.();
        reply.code(500);
        return error;
      }
    });
  }

  effect(): Effect {
    const { reply } = this;
    if (this.hasSent || reply.sent || reply.request.is404) return 'responded';
    return reply.statusCode === this.status ? 'nothing' : 'setStatus';
  }

  stop(): void {
    this.isWatching = false;
  }

  stopForErrors(): void {
    this.watchesSuccessOnly = true;
  }

  private check(payload: unknown): unknown {
    const { match, reply } = this;
    const headers = headerStore(reply);
    const replacement = checkNativeResponse(match, reply.statusCode, headers, classifyBody(payload));
    if (!replacement || replacement.kind === 'stream') return payload;
    headers.removeHeader('content-length');
    if (replacement.kind === 'value') return toJsonPayload(reply, replacement.value);
    if (replacement.value !== '') return replacement.value;
    for (const name of ['content-type', 'content-encoding']) headers.removeHeader(name);
    if (payload instanceof Readable) payload.destroy();
    return undefined;
  }
}

/** Runs a handler that responds in Fastify's way. What it returns also goes through `reply.send`, and is validated there. */
export function runNative(
  match: RouteMatch,
  handler: RouteHandlerMethod,
  request: FastifyRequest,
  reply: FastifyReply,
): unknown {
  const check = new ResponseCheck(match, reply);
  function rethrow(error: unknown): never {
    check.stop();
    throw error;
  }
  try {
    const result = handler.call(request.server, request, reply);
    // Once it has responded, `reply` keeps Fastify from sending again while an error handler is at work.
    return result !== reply && isThenable(result)
      ? result.then((returned) => (check.effect() === 'responded' ? reply : returned), rethrow)
      : result;
  } catch (error) {
    return rethrow(error);
  }
}
