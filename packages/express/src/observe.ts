import type { RouteList } from '@routype/core';
import { announceRoutes, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { speedUpAccess } from './attach';
import { frameworkUrl } from './read-url';
import { watchResponse } from './watch-response';

/**
 * Middleware that reports where the framework's routes differ from their contracts. It changes no request and no response.
 * @example app.use(observe([book, books]));
 */
export function observe(
  contracts: RouteList,
  options?: ObserveOptions,
): ((req: Request, res: Response, next: NextFunction) => void) & { summary(): ObserveSummary[] } {
  const observer = new Observer(contracts, options);
  const watch = observer.createWatch();

  function observeContracts(req: Request, res: Response, next: NextFunction): void {
    const observation = watch(req, frameworkUrl(req));
    if (observation) {
      speedUpAccess(req, res);
      observation.watchRequestBody(req);
      watchResponse(
        res,
        (body) => observation.seeHandlersResponse(body, res, req),
        (body) => observation.seeResponse(body, res, req.params),
      );
      res.on('finish', () => observation.finish(res));
    }
    next();
  }

  announceRoutes(observer.contracts, observer.settings, { middleware: observeContracts });
  return Object.assign(observeContracts, { summary: () => observer.summary() });
}
