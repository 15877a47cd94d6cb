import { isThenable } from '@routype/core/internal';
import { asError, decide, decideOnNext, type Outcome, type RouteMatch, type Step } from '@routype/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ReplyBefore, send } from '../send';
import type { Hook } from '../types';

export type Done = (error?: Error) => void;

/**
 * Runs a step as a hook that takes `done`. An asynchronous hook could not stop the request while a response is still
 * in its `onSend` hooks.
 */
export function runStep(step: Step, match: RouteMatch, request: FastifyRequest, reply: FastifyReply, done: Done): void {
  /** Once the step's turn is over its `done` does nothing, so no hook runs twice or is skipped. */
  let isOver = false;
  function fail(reason: unknown): void {
    isOver = true;
    done(asError(reason));
  }
  function act(outcome: Outcome = 'continue'): void {
    if (isOver || outcome === 'wait') return;
    isOver = true;
    if (outcome === 'continue') done();
    else if (outcome !== 'done') send(outcome, request, reply, done);
  }
  function settle<Value>(run: () => Value | PromiseLike<Value>, next: (value: Value, wasAsync: boolean) => void): void {
    let result: Value | PromiseLike<Value>;
    try {
      result = run();
    } catch (reason) {
      fail(reason);
      return;
    }
    if (result === reply || !isThenable(result)) next(result as Value, false);
    else Promise.resolve(result as PromiseLike<Value>).then((value) => next(value, true), fail);
  }

  if (step.kind === 'check') {
    settle(() => step.run(match), act);
    return;
  }
  const kind = step.kind === 'context' ? 'context' : 'guard';
  const before = new ReplyBefore(reply);
  const next: Done = (error) => (error ? fail(error) : act(decideOnNext(match, before.effect())));
  const args = kind === 'context' ? [request, reply] : [request, reply, next];
  settle(
    () => Reflect.apply(step.run as Hook, request.server, args),
    (returned, wasAsync) =>
      settle(
        () => decide(match, kind, isOver ? 'passedOn' : before.effect(), returned === reply ? undefined : returned),
        // As in Fastify, a hook passes the request on by calling `done`, or by resolving its promise.
        (outcome) => (outcome === 'wait' && wasAsync ? next() : act(outcome)),
      ),
  );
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
