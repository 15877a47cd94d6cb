import { asError } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';

/** Middleware, or with four parameters an error handler. */
export type Link = (req: Request, res: Response, next: NextFunction) => unknown;

/** Runs a list as Express runs a route's. Rejections are forwarded, which Express 4 does not do itself. */
export function runChain(chain: readonly Link[], req: Request, res: Response, leave: NextFunction): void {
  let index = 0;
  const fail = (reason: unknown): void => next(asError(reason));

  function next(signal?: unknown): void {
    if (signal === 'route' || signal === 'router') index = chain.length;
    let link = chain[index++];
    while (link && (link.length === 4) !== Boolean(signal)) link = chain[index++];
    if (!link) {
      leave(signal === 'route' ? undefined : signal);
      return;
    }
    try {
      const result = signal ? Reflect.apply(link, undefined, [signal, req, res, next]) : link(req, res, next);
      if (typeof result?.then === 'function') result.then(undefined, fail);
    } catch (reason) {
      fail(reason);
    }
  }

  next();
}
