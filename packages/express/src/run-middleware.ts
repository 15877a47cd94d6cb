import {
  applyContext,
  asError,
  type HttpResponse,
  handleError,
  isThenable,
  type RouteMatch,
  type Step,
  toResponse,
} from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { isErrorHandler } from './adapter';
import { runNative } from './native';
import { send } from './send';

export type Middleware = (req: Request, res: Response, next: NextFunction) => unknown;

/** A stream that is piped into the response has sent no headers yet. */
const hasResponded = (res: Response): boolean => res.headersSent || res.listenerCount('unpipe') > 0;

const then = <Value>(value: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown =>
  isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value as Value);

/** Runs a request's steps as Express runs a route's. Rejections are forwarded, which Express 4 does not do itself. */
export function runSteps(
  match: RouteMatch,
  steps: readonly Step<Middleware>[],
  req: Request,
  res: Response,
  leave: NextFunction,
): void {
  let index = 0;
  /** `onError` is not for the router's own 4xx, nor for a response that has started. */
  let skipsOnError = false;
  const fail = (reason: unknown): void => next(asError(reason));

  function respond(response: HttpResponse | undefined): unknown {
    if (!response) return next();
    skipsOnError = response.kind === 'fallback' || response.kind === 'stream';
    // A fallback that passes the request on must not reach the handler.
    return send(response, req, res, (signal?: unknown) => next(signal || 'route'));
  }

  function run(step: Step<Middleware>): unknown {
    switch (step.kind) {
      case 'middleware':
        return step.run(req, res, next);
      case 'check':
        return then(step.run(match), respond);
      case 'native':
        return runNative(match, step.run, req, res, next);
      case 'context':
        // `res.status(401)` with nothing after it returns the response, which must not pass for fields.
        return then(step.run(req, res), (returned) =>
          hasResponded(res)
            ? undefined
            : then(applyContext(match, req, returned === res ? undefined : returned), respond),
        );
      case 'handler': {
        let hasPassedOn = false;
        const result = step.run(req, res, (signal?: unknown) => {
          hasPassedOn = true;
          next(signal);
        });
        return then(result, (returned) =>
          hasPassedOn || hasResponded(res) ? undefined : then(toResponse(match, returned), respond),
        );
      }
    }
  }

  function finish(signal: unknown): void {
    const isError = Boolean(signal) && signal !== 'route' && signal !== 'router';
    if (!isError || skipsOnError || !match.endpoint.options.onError) leave(signal === 'route' ? undefined : signal);
    else {
      handleError(match, signal)
        .then((response) => send(response, req, res, leave))
        .catch((reason) => leave(asError(reason)));
    }
  }

  function next(signal?: unknown): void {
    if (signal === 'route' || signal === 'router') index = steps.length;
    let step = steps[index++];
    while (step && (step.kind === 'middleware' && isErrorHandler(step.run)) !== Boolean(signal)) step = steps[index++];
    if (!step) {
      finish(signal);
      return;
    }
    try {
      const result = signal ? Reflect.apply(step.run, undefined, [signal, req, res, next]) : run(step);
      if (isThenable(result)) result.then(undefined, fail);
    } catch (reason) {
      fail(reason);
    }
  }

  next();
}
