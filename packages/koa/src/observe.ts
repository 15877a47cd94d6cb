import type { RouteList } from '@routype/core';
import { announceRoutes, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { Context, Next, ParameterizedContext } from 'koa';
import { readSentBody } from './native';
import { URL_READER } from './read-url';

const BEFORE_ENCODING = Symbol('before encoding');

type WatchedResponse = Context['response'] & { [BEFORE_ENCODING]?: () => void };

/** Shared by all requests, as new accessors for each would be slow to collect. */
const BODY_ACCESSORS: PropertyDescriptor = {
  configurable: true,
  get(this: WatchedResponse) {
    return Reflect.get(Object.getPrototypeOf(this), 'body', this);
  },
  set(this: WatchedResponse, body: unknown) {
    if (this.res.hasHeader('content-encoding') && this.body !== undefined) this[BEFORE_ENCODING]?.();
    Reflect.set(Object.getPrototypeOf(this), 'body', body, this);
  },
};

/** Calls `listener` just before later middleware, such as koa-compress, replaces the body with an encoded one. */
function beforeEncoding(response: WatchedResponse, listener: () => void): void {
  const earlier = response[BEFORE_ENCODING];
  response[BEFORE_ENCODING] = earlier ? () => [earlier(), listener()] : listener;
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

    let isSeen = false;
    function see(): void {
      if (!isSeen) observation?.seeResponse(readSentBody(ctx), ctx.params);
      isSeen = true;
    }
    observation.watchRequestBody(ctx.request as { body?: unknown });
    if (req.headers['accept-encoding']) beforeEncoding(ctx.response, see);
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
