import { asError, checkNativeResponse, expectsJson, isThenable, type RouteMatch, saveHeaders } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { interceptResponse, wrap } from './intercept';
import { replaceNext } from './internals';

type Controller = (req: Request, res: Response, next: NextFunction) => unknown;

/** Applies the arguments of `writeHead` without sending them. */
function stageHead(res: Response, [status, ...rest]: unknown[]): void {
  res.statusCode = Number(status);
  if (typeof rest[0] === 'string') res.statusMessage = rest[0];
  const headers = rest.find((each) => typeof each === 'object') ?? {};
  const list = Array.isArray(headers) ? headers.flat() : Object.entries(headers).flat();
  for (let index = 0; index < list.length; index += 2) res.setHeader(list[index], list[index + 1]);
}

/** In `res.json(body).end()`, the `end` must not get ahead of an error handler that responds later. */
function ignoreEndAfter(res: Response, startErrorHandling: () => void): void {
  let isIgnoring = false;
  queueMicrotask(() => {
    isIgnoring = false;
  });
  wrap(res, 'end', (end, args) => (isIgnoring ? res : end(...args)));
  startErrorHandling();
  isIgnoring = true;
}

/** Runs a controller that responds by itself, and validates its response before any of it is sent. */
export function runNative(
  match: RouteMatch,
  controller: Controller,
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  const restoreHeaders = saveHeaders(res);
  let isWatching = true;
  let hasStreamed = false;
  let hasFailed = false;

  function stopWatching(): void {
    isWatching = false;
    stopIntercepting();
  }

  // Whatever responds after this is an error handler or another route, and is not the contract's.
  function passOn(signal?: unknown): void {
    // A controller may call `next()` after it has responded. The error handler must be the only one to respond then.
    if (hasFailed && !signal) return;
    stopWatching();
    restoreNext();
    next(signal);
  }

  const stopIntercepting = interceptResponse(res, (body) => {
    isWatching = false;
    try {
      return checkNativeResponse(match, res.statusCode, res, hasStreamed ? { kind: 'stream' } : body);
    } catch (error) {
      if (!res.headersSent) {
        restoreHeaders();
        res.statusCode = 500;
        res.statusMessage = '';
      }
      hasFailed = true;
      ignoreEndAfter(res, () => passOn(error));
      return null;
    }
  });

  /** A body that the contract allows to be streamed goes through. Any other is held back, and is an error at `end`. */
  function startStreaming(): void {
    if (!isWatching || expectsJson(match, res.statusCode)) return;
    try {
      checkNativeResponse(match, res.statusCode, res, { kind: 'stream' });
      stopWatching();
    } catch {}
  }
  for (const name of ['writeHead', 'write', 'flushHeaders']) {
    wrap(res, name, (original, args) => {
      if (isWatching && name === 'writeHead') return stageHead(res, args) ?? res;
      startStreaming();
      if (!isWatching) return original(...args);
      hasStreamed ||= name === 'write';
      return true;
    });
  }

  const restoreNext = replaceNext(req, passOn);
  try {
    const result = controller(req, res, passOn);
    if (isThenable(result)) result.then(undefined, (reason) => passOn(asError(reason)));
  } catch (reason) {
    passOn(asError(reason));
  }
}
