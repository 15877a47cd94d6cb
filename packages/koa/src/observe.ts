import type { RouteList } from '@routype/core';
import { announceRoutes, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { Context, Next, ParameterizedContext } from 'koa';
import { readSentBody } from './native';
import { URL_READER } from './read-url';

const BEFORE_SET = Symbol('before the body is set');

type WatchedResponse = Context['response'] & { [BEFORE_SET]?: () => void };

/** Shared by all requests, as new accessors for each would be slow to collect. */
const BODY_ACCESSORS: PropertyDescriptor = {
  configurable: true,
  get(this: WatchedResponse) {
    return Reflect.get(Object.getPrototypeOf(this), 'body', this);
  },
  set(this: WatchedResponse, body: unknown) {
    this[BEFORE_SET]?.();
    Reflect.set(Object.getPrototypeOf(this), 'body', body, this);
  },
};

function beforeEachBody(response: WatchedResponse, listener: () => void): void {
  const earlier = response[BEFORE_SET];
  response[BEFORE_SET] = earlier ? () => [earlier(), listener()] : listener;
  Object.defineProperty(response, 'body', BODY_ACCESSORS);
}

/**
 * Middleware that reports where the framework's routes differ from their contracts. It changes no request and no response.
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

    let hasBody = false;
    let isSeen = false;
    function see(): void {
      if (!isSeen) observation?.seeResponse(readSentBody(ctx), res, ctx.params);
      isSeen = true;
    }
    beforeEachBody(ctx.response, () => {
      // Later middleware, such as koa-compress, is about to replace the body with an encoded one.
      if (hasBody && res.hasHeader('content-encoding')) see();
      // This runs when the handler has returned or awaits, and before any middleware that waits for it goes on.
      if (!hasBody) queueMicrotask(() => observation.seeHandlersResponse(readSentBody(ctx), res, ctx));
      hasBody = true;
    });
    observation.watchRequestBody(ctx.request as { body?: unknown });
    res.on('finish', () => {
      // After an error, the body is the one that earlier middleware has set since.
      see();
      observation.finish(res);
    });
    return next().then(see);
  }

  announceRoutes(observer.contracts, observer.settings, { middleware: observeContracts });
  return Object.assign(observeContracts, { summary: () => observer.summary() });
}
