import type { RouteList } from '@routype/core';
import { announceRoutes, classifyBody, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { FastifyInstance, FastifyPluginOptions, FastifyRequest } from 'fastify';
import { withoutOrigin } from './lifecycle/guard-routes';
import { unnamedPlugin } from './plugin';
import { Prefix } from './routing/prefix';
import { interceptSend } from './send';
import { readSettings, toLeniency } from './settings';

interface Watched {
  readonly observation: NonNullable<ReturnType<ReturnType<Observer['createWatch']>>>;
  /** What was last passed to `reply.send`. */
  payload: unknown;
}

/**
 * A plugin that reports where the framework's routes differ from their contracts. It changes no request and no response.
 * @example app.register(observe([book, books]), { prefix: '/api' });
 */
export function observe(
  contracts: RouteList,
  options?: ObserveOptions,
): ((app: FastifyInstance, options: FastifyPluginOptions) => Promise<void>) & { summary(): ObserveSummary[] } {
  const observer = new Observer(contracts, options);

  async function observeContracts(app: FastifyInstance, { prefix: own = '' }: FastifyPluginOptions): Promise<void> {
    const instance = readSettings(app);
    const prefix = new Prefix(`${app.prefix}/${own}`.replace(/\/{2,}/g, '/'), !instance.caseSensitive);
    const watch = observer.createWatch(toLeniency(instance));
    const stripPrefix = (url: string): string => prefix.strip(url);
    const key = Symbol('routype observation');
    const watchedOf = (request: FastifyRequest): Watched | undefined =>
      (request as unknown as Record<symbol, Watched>)[key];
    announceRoutes(observer.contracts, observer.settings, { server: app.server, prefix: prefix.text });

    app.addHook('onRequest', (request, reply, done) => {
      const observation = watch(request.raw, withoutOrigin(request.url), stripPrefix);
      if (observation) {
        const watched: Watched = { observation, payload: undefined };
        (request as unknown as Record<symbol, Watched>)[key] = watched;
        interceptSend(reply, (payload) => {
          watched.payload = payload;
          return payload;
        });
        reply.raw.on('finish', () => observation.finish(reply.statusCode, (name) => reply.getHeader(name)));
      }
      done();
    });
    app.addHook('preHandler', (request, _reply, done) => {
      watchedOf(request)?.observation.seeRequestBody(request.body);
      done();
    });
    app.addHook('onSend', (request, reply, serialized, done) => {
      const { observation, payload } = watchedOf(request) ?? {};
      // A response schema of Fastify's strips fields too, so its text is what counts, unless that is compressed by now.
      if (typeof serialized === 'string') observation?.seeSerialized(serialized, payload, request.params);
      else
        observation?.seeResponse(
          classifyBody(reply.hasHeader('content-encoding') ? payload : (serialized ?? undefined)),
          request.params,
        );
      done(null, serialized);
    });
  }

  return Object.assign(unnamedPlugin(observeContracts), { summary: () => observer.summary() });
}
