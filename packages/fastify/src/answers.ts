import type { Issue } from '@routype/core';
import { asError, type BadRequest, PROBLEM_HEADERS, problemBody } from '@routype/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { TypedRouterOptions } from './router';

/** Ends the request through Fastify's error handling. */
export type Fail = (error: Error) => void;

export function sendProblem(reply: FastifyReply, status: 400 | 405 | 414, issues?: Issue[]): void {
  reply.headers(PROBLEM_HEADERS).send(problemBody(status, issues));
}

/** Runs a user's fallback as Fastify runs a handler: what it returns, or resolves to, is sent. */
export function runFallback(fallback: () => unknown, reply: FastifyReply, fail: Fail): void {
  const failed = (reason: unknown): void => fail(asError(reason) as Error);
  try {
    const result = fallback() as PromiseLike<unknown> | undefined;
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

export function refuse(
  { status, issues }: BadRequest,
  { badRequest }: TypedRouterOptions,
  request: FastifyRequest,
  reply: FastifyReply,
  fail: Fail,
): void {
  reply.code(status);
  if (badRequest) runFallback(() => badRequest.call(request.server, request, reply, issues), reply, fail);
  else sendProblem(reply, status, issues);
}
