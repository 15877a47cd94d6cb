import { applyContext, asError, type HttpResponse, isThenable, type RouteMatch, type Step } from '@routype/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { send, watchReply } from '../send';
import type { Hook } from '../types';

export type Done = (error?: Error) => void;

/**
 * Runs a step as a hook that takes `done`. An asynchronous hook could not stop the request while a response is still
 * in its `onSend` hooks.
 */
export function runStep(step: Step, match: RouteMatch, request: FastifyRequest, reply: FastifyReply, done: Done): void {
  function settle<Value>(run: () => Value | PromiseLike<Value>, next: (value: Value) => void): void {
    let result: Value | PromiseLike<Value>;
    try {
      result = run();
    } catch (reason) {
      done(asError(reason));
      return;
    }
    if (result !== reply && isThenable(result))
      Promise.resolve(result as PromiseLike<Value>).then(next, (reason) => done(asError(reason)));
    else next(result as Value);
  }
  const respond = (response: HttpResponse | undefined): void =>
    response ? send(response, request, reply, done) : done();

  if (step.kind === 'check') settle(() => step.run(match), respond);
  else if (step.kind === 'context') {
    const hasResponded = watchReply(reply);
    // `reply.code(401)` with nothing after it returns the reply, which must not pass for fields.
    settle(
      () => step.run.call(request.server, request, reply),
      (returned) =>
        hasResponded() ||
        settle(() => applyContext(match, request, returned === reply ? undefined : returned), respond),
    );
  } else {
    // As in Fastify, a hook either calls `done` or returns a promise.
    try {
      const result = (step.run as Hook).call(request.server, request, reply, done);
      if (isThenable(result))
        result.then(
          () => done(),
          (reason) => done(asError(reason)),
        );
    } catch (reason) {
      done(asError(reason));
    }
  }
}

/** Runs steps in turn. As in Fastify, one that has responded ends the run. */
export function runSteps(
  steps: readonly Step[],
  match: RouteMatch,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  let index = 0;
  function next(error?: Error): void {
    const step = steps[index++];
    if (error || !step) done(error);
    else if (!reply.sent) runStep(step, match, request, reply, next);
  }
  next();
}

export const inPhase = <Handler>(
  { steps }: { steps: readonly Step<Handler>[] },
  phase: Step['phase'],
): Step<Handler>[] => steps.filter((step) => step.phase === phase);
