import { isThenable } from '@routype/core/internal';
import {
  asError,
  decide,
  decideOnNext,
  type Effect,
  handleError,
  type Outcome,
  type RouteMatch,
  type Step,
  whenResolved,
} from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { isErrorHandler } from './adapter';
import { isPiped } from './intercept';
import { ignoreLateWrites } from './late-writes';
import { ResponseCheck, runNative } from './native';
import { send } from './send';

export type Middleware = (req: Request, res: Response, next: NextFunction) => unknown;

type UserStep = Exclude<Step<Middleware>, { kind: 'check' }>;

const isError = (signal: unknown): boolean => Boolean(signal) && signal !== 'route' && signal !== 'router';

/** Runs a request's steps as Express runs a route's. Rejections are forwarded, which Express 4 does not do itself. */
export class StepRunner {
  private index = 0;
  /** Counts up whenever a step's turn is over. Its `next` then does nothing, so no step runs twice or is skipped. */
  private turn = 0;
  /** `onError` is not for the router's own 4xx, nor for a response that has started. */
  private skipsOnError = false;
  private responseCheck: ResponseCheck | undefined = undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly steps: readonly Step<Middleware>[],
    private readonly req: Request,
    private readonly res: Response,
    private readonly leave: NextFunction,
  ) {}

  /** Runs the next step, or for an error the next error handler. */
  advance(signal?: unknown): void {
    const { steps } = this;
    this.turn++;
    if (isError(signal)) this.responseCheck?.stopForErrors();
    else if (signal) this.index = steps.length;
    let step = steps[this.index++];
    while (step && handlesErrors(step) !== Boolean(signal)) step = steps[this.index++];
    if (!step) {
      this.finish(signal);
      return;
    }
    try {
      const result =
        step.kind === 'check'
          ? whenResolved(step.run(this.match), (response) => this.act(response ?? 'continue'))
          : this.run(step, signal);
      if (isThenable(result)) result.then(undefined, (reason) => this.advance(asError(reason)));
    } catch (reason) {
      this.advance(asError(reason));
    }
  }

  private run(step: UserStep, error: unknown): unknown {
    const { match, req, res, turn } = this;
    const { kind } = step;
    const statusBefore = res.statusCode;
    const next = (signal?: unknown): void => {
      if (kind === 'handler') this.responseCheck?.stop();
      // An error counts even after the step has passed on, as that of a timeout does.
      if (this.turn !== turn && !isError(signal)) return;
      if (kind === 'guard' && !signal) this.act(decideOnNext(match, this.effectSince(statusBefore)));
      else this.advance(signal);
    };
    if (error) return Reflect.apply(step.run, undefined, [error, req, res, next]);
    if (kind === 'plain') return step.run(req, res, next);
    if (kind === 'native') return runNative(match, step.run, req, res, next);

    // Most handlers take only the request. They could reach the response through `req.res`, but hardly ever do.
    const takesResponse = step.run.length !== 1;
    if (kind === 'handler')
      this.responseCheck = new ResponseCheck(match, res, (invalid) => this.advance(invalid), takesResponse);
    if (kind !== 'guard' && takesResponse) ignoreLateWrites(match, res);
    const result = step.kind === 'context' ? step.run(req, res) : step.run(req, res, next);
    return whenResolved(result, (returned) => {
      const effect = this.turn === turn ? this.effectSince(statusBefore) : 'passedOn';
      return this.settle(kind, effect, returned === res || returned === req ? undefined : returned);
    });
  }

  private effectSince(statusBefore: number): Effect {
    const { res } = this;
    if (res.headersSent || this.responseCheck?.hasBegun || isPiped(res)) return 'responded';
    return res.statusCode === statusBefore ? 'nothing' : 'setStatus';
  }

  private settle(kind: Parameters<typeof decide>[1], effect: Effect, returned: unknown): unknown {
    const { match, res } = this;
    try {
      return whenResolved(decide(match, kind, effect, returned), (outcome) => {
        if (kind === 'guard' && typeof outcome === 'object') ignoreLateWrites(match, res);
        return this.act(outcome);
      });
    } catch (mistake) {
      ignoreLateWrites(match, res);
      throw mistake;
    }
  }

  private act(outcome: Outcome): unknown {
    if (outcome === 'continue') return this.advance();
    if (outcome === 'done' || outcome === 'wait') return undefined;
    this.turn++;
    this.responseCheck?.stop();
    this.skipsOnError = outcome.kind === 'fallback' || outcome.kind === 'stream';
    // A fallback that passes the request on must not reach the handler.
    return send(outcome, this.req, this.res, (signal?: unknown) => this.advance(signal || 'route'));
  }

  private finish(signal: unknown): void {
    const { match, req, res, leave } = this;
    if (!isError(signal) || this.skipsOnError || !match.endpoint.options.onError)
      leave(signal === 'route' ? undefined : signal);
    else {
      handleError(match, signal)
        .then((response) => {
          this.responseCheck?.stop();
          return send(response, req, res, leave);
        })
        .catch((reason) => leave(asError(reason)));
    }
  }
}

const handlesErrors = ({ kind, run }: Step<Middleware>): boolean =>
  (kind === 'guard' || kind === 'plain') && isErrorHandler(run);
