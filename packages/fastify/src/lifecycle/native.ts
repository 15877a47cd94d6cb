import { checkNativeResponse, classifyBody, isThenable, type RouteMatch, saveHeaders } from '@routype/server';
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify';
import { headerStore, interceptSend, toJsonPayload } from '../send';

/** Runs a handler that responds in Fastify's way. What it returns also goes through `reply.send`, and is validated there. */
export function runNative(
  match: RouteMatch,
  handler: RouteHandlerMethod,
  request: FastifyRequest,
  reply: FastifyReply,
): unknown {
  const headers = headerStore(reply);
  const restoreHeaders = saveHeaders(headers);
  let isWatching = true;

  interceptSend(reply, (payload) => {
    const isOurs = isWatching && !(payload instanceof Error);
    // Whatever is sent after this is the error handler's.
    isWatching = false;
    try {
      const replacement = isOurs && checkNativeResponse(match, reply.statusCode, headers, classifyBody(payload));
      if (!replacement || replacement.kind === 'stream') return payload;
      headers.removeHeader('content-length');
      if (replacement.kind === 'value') return toJsonPayload(reply, replacement.value);
      if (replacement.value === '') headers.removeHeader('content-type');
      return replacement.value || undefined;
    } catch (error) {
      restoreHeaders();
      reply.code(500);
      return error;
    }
  });
  const original = reply.callNotFound;
  function callNotFound(): void {
    isWatching = false;
    original.call(reply);
  }
  reply.callNotFound = callNotFound;

  function rethrow(error: unknown): never {
    isWatching = false;
    throw error;
  }
  try {
    const result = handler.call(request.server, request, reply);
    // Once it has responded, `reply` keeps Fastify from sending again while an error handler is at work.
    return result !== reply && isThenable(result)
      ? result.then((returned) => (isWatching ? returned : reply), rethrow)
      : result;
  } catch (error) {
    return rethrow(error);
  }
}
