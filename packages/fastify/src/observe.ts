import type { RouteList } from '@routype/core';
import { announceRoutes, classifyBody, type ObserveOptions, Observer, type ObserveSummary } from '@routype/server';
import type { FastifyInstance, FastifyPluginOptions, FastifyRequest } from 'fastify';
import { withoutOrigin } from './lifecycle/native-routes';
import { unnamedPlugin } from './plugin';
import { Prefix } from './routing/prefix';
import { interceptSend } from './send';
import { readSettings, toLeniency } from './settings';

/**
 * A plugin that reports where native routes differ from their contracts. It changes no request and no response.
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
    const observationOf = (request: FastifyRequest): ReturnType<typeof watch> => Reflect.get(request, key);
    announceRoutes(observer.contracts, observer.settings, { server: app.server, prefix: prefix.text });

    app.addHook('onRequest', (request, reply, done) => {
      const observation = watch(request.raw, withoutOrigin(request.url), stripPrefix);
      if (observation) {
        Reflect.set(request, key, observation);
        interceptSend(reply, (payload) => {
          observation.seeResponse(
            payload instanceof Error ? { kind: 'stream' } : classifyBody(payload),
            request.params,
          );
          return payload;
        });
        reply.raw.on('finish', () => observation.finish(reply.statusCode, (name) => reply.getHeader(name)));
      }
      done();
    });
    app.addHook('preHandler', (request, _reply, done) => {
      observationOf(request)?.seeRequestBody(request.body);
      done();
    });
    // A response schema of Fastify's strips fields too, so what it wrote is what was sent.
    app.addHook('onSend', (request, _reply, payload, done) => {
      if (typeof payload === 'string')
        observationOf(request)?.seeSerialized(payload, () => request.routeOptions.schema?.response !== undefined);
      done(null, payload);
    });
  }

  return Object.assign(unnamedPlugin(observeContracts), { summary: () => observer.summary() });
}
