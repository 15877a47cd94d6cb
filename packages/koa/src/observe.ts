import type { RouteList } from '@routype/core';
import { announceRoutes, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { Context, Next, ParameterizedContext } from 'koa';
import { readSentBody } from './native';
import { URL_READER } from './read-url';

/** Calls `before` just before later middleware, such as koa-compress, replaces the body with an encoded one. */
function beforeEncoding({ response, res }: Context, before: () => void): void {
  const prototype = Object.getPrototypeOf(response);
  Object.defineProperty(response, 'body', {
    configurable: true,
    get: () => Reflect.get(prototype, 'body', response),
    set(body) {
      if (res.hasHeader('content-encoding')) before();
      Reflect.set(prototype, 'body', body, response);
    },
  });
}

/**
 * Middleware that reports where native routes differ from their contracts. It changes no request and no response.
 * @example app.use(observe([book, books]));
 */
export function observe(
  contracts: RouteList,
  options?: ObserveOptions,
): ((ctx: ParameterizedContext<unknown, unknown>, next: Next) => Promise<void>) & { summary(): ObserveSummary[] } {
  const observer = new Observer(contracts, options);
  const watch = observer.createWatch();

  function observeContracts(given: ParameterizedContext<unknown, unknown>, next: Next): Promise<void> {
    const ctx = given as Context;
    const { req, res } = ctx;
    const observation = watch(req, URL_READER.url(ctx));
    if (!observation) return next();

    let isSeen = false;
    function see(): void {
      if (!isSeen) observation?.seeResponse(readSentBody(ctx), ctx.params);
      isSeen = true;
    }
    observation.watchRequestBody(ctx.request as { body?: unknown });
    if (req.headers['accept-encoding']) beforeEncoding(ctx, () => void (ctx.response.body !== undefined && see()));
    res.on('finish', () => {
      // After an error, the body is the one that earlier middleware has set since.
      see();
      observation.finish(res.statusCode, (name) => res.getHeader(name));
    });
    return next().then(see);
  }

  announceRoutes(observer.contracts, observer.settings, { middleware: observeContracts });
  return Object.assign(observeContracts, { summary: () => observer.summary() });
}
