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
    // Under a prefix, Fastify routes the path `/` with a slash and without, whatever its settings.
    const watch = observer.createWatch(
      { ...toLeniency(instance), trailingSlash: true },
      { trailingSlash: instance.ignoreTrailingSlash ? 'ignore' : 'strict', ignoreCase: !instance.caseSensitive },
    );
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
          if (!(payload instanceof Error)) observation.seeHandlersResponse(classifyBody(payload), reply, request);
          return payload;
        });
        reply.raw.on('finish', () => observation.finish(reply, request.routeOptions.schema?.response !== undefined));
      }
      done();
    });
    app.addHook('preValidation', (request, _reply, done) => {
      const watched = watchedOf(request);
      if (watched && request.routeOptions.schema?.body) watched.observation.seeRequestBody(request.body);
      done();
    });
    app.addHook('preHandler', (request, _reply, done) => {
      watchedOf(request)?.observation.seeRequestBody(request.body);
      done();
    });
    app.addHook('onSend', (request, reply, serialized, done) => {
      const { observation, payload } = watchedOf(request) ?? {};
      // What an earlier hook has compressed is a stream by now.
      const body = classifyBody(serialized ?? undefined);
      const isCompressed = body.kind === 'stream' && reply.hasHeader('content-encoding');
      if (!isCompressed || !(payload instanceof Error))
        observation?.seeResponse(isCompressed ? classifyBody(payload) : body, reply, request.params);
      done(null, serialized);
    });
  }

  return Object.assign(unnamedPlugin(observeContracts), { summary: () => observer.summary() });
}
