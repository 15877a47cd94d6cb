import { asError, type ContextFunction, putContext, type Settle } from '@routype/server';
import type { FastifyReply, RouteHandlerMethod } from 'fastify';
import type { Hook } from './instance';

// Runs the functions that answer by what they return: a contract's handler, and a group's `context`.

/** Gives the test of whether a reply has been sent since. `reply.sent` stays false while `onSend` hooks run. */
function watch(reply: FastifyReply): () => boolean {
  const { send } = reply;
  let isSent = false;
  reply.send = (payload) => {
    isSent = true;
    return send.call(reply, payload);
  };
  return () => isSent || reply.sent;
}

export const replying = (handler: RouteHandlerMethod, settle: Settle): RouteHandlerMethod =>
  async function (request, reply) {
    const isAnswered = watch(reply);
    const returned = await handler.call(this, request, reply);
    if (isAnswered()) return reply;
    const { status, headers, body } = await settle(returned);
    // An object stays one, for `preSerialization` hooks. Fastify would send a string as it is.
    const isPlain = body === undefined || (typeof body === 'object' && body !== null);
    if (!isPlain) reply.type('application/json; charset=utf-8');
    for (const [name, value] of headers) reply.header(name, value);
    reply.code(status);
    return isPlain ? body : JSON.stringify(body);
  };

/** A hook that takes `done`: an asynchronous one could not stop the request while an answer is on its way. */
export const contextGuard = (context: ContextFunction): Hook =>
  function (request, reply, done) {
    const isAnswered = watch(reply);
    const goesOn = async (): Promise<boolean> => {
      const fields = await context.call(this, request, reply);
      if (isAnswered()) return false;
      putContext(request, fields);
      return true;
    };
    goesOn().then(
      (yes) => yes && done(),
      (reason) => done(asError(reason)),
    );
  };
