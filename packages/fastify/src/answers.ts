import { type Answer, asError } from '@routype/server';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** Ends the request through Fastify's error handling. */
export type Fail = (error: Error) => void;

/** Writes an answer. A fallback is run as Fastify runs a handler: what it returns, or resolves to, is sent. */
export function write(answer: Answer, request: FastifyRequest, reply: FastifyReply, fail: Fail): void {
  const { status, headers = {}, fallback, issues, problem } = answer;
  if (status) reply.code(status).headers(headers);
  if (typeof fallback !== 'function') {
    reply.headers(problem?.headers ?? {}).send(problem?.body);
    return;
  }
  const failed = (reason: unknown): void => fail(asError(reason));
  try {
    const result = fallback.call(request.server, request, reply, ...(issues ? [issues] : []));
    if (typeof result?.then === 'function') {
      Promise.resolve(result)
        .then((payload) => {
          if (!reply.sent && !reply.raw.headersSent) reply.send(payload);
        })
        .catch(failed);
    } else if (result !== undefined) reply.send(result);
  } catch (reason) {
    failed(reason);
  }
}
