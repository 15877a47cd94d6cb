import type { TypedRoute } from '@routype/core';
import { asError, hasHandlers, paramsOver } from '@routype/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { refuse } from './answers';
import type { Hook } from './host';
import type { Registration } from './registration';
import { OWNER } from './serve';

// Registered symbols, so that two copies of this package share one pair of decorators.
const LABELLERS: unique symbol = Symbol.for('routype.labellers');

type Labelling = { [LABELLERS]?: Registration[] };

const ownerOf = (request: FastifyRequest): Registration | undefined =>
  (request.routeOptions.config as { [OWNER]?: Registration } | undefined)?.[OWNER];

const labels = (registration: Registration, request: FastifyRequest): boolean => {
  const { found } = registration.visited(request.raw);
  return found !== undefined && !hasHandlers(found.route);
};

function typedRouteOf(request: FastifyRequest): TypedRoute | undefined {
  const registration =
    ownerOf(request) ?? (request.server.server as Labelling)[LABELLERS]?.find((each) => labels(each, request));
  return registration?.typedRoute(request.raw);
}

/** Getters, so that the very first hook sees the match, and other requests pay nothing. */
export function decorate(app: FastifyInstance): void {
  if (app.hasRequestDecorator('typedRoute')) return;
  app.decorateRequest('typedRoute', {
    getter(this: FastifyRequest) {
      return typedRouteOf(this);
    },
  });
  app.decorateRequest('routeName', {
    getter(this: FastifyRequest) {
      return typedRouteOf(this)?.name;
    },
  });
}

/** Runs hooks of either style in turn. As in Fastify, one that has answered ends the run. */
function runHooks(
  hooks: readonly Hook[],
  request: FastifyRequest,
  reply: FastifyReply,
  done: (error?: Error) => void,
): void {
  const [hook, ...rest] = hooks;
  if (reply.sent) return;
  if (!hook) {
    done();
    return;
  }
  const next = (error?: Error): void => (error ? done(error) : runHooks(rest, request, reply, done));
  const fail = (reason: unknown): void => done(asError(reason) as Error);
  try {
    const result = hook.call(request.server, request, reply, next) as PromiseLike<unknown> | undefined;
    if (typeof result?.then === 'function') result.then(() => next(), fail);
  } catch (reason) {
    fail(reason);
  }
}

/** A route with no handlers has no Fastify route. A hook labels and guards the native one that serves it. */
export function addLabelHook(app: FastifyInstance, registration: Registration): void {
  const server = app.server as Labelling;
  server[LABELLERS] = [...(server[LABELLERS] ?? []), registration];

  app.addHook('onRequest', (request, reply, done) => {
    const { found, outcome } = registration.visited(request.raw);
    if (!found || ownerOf(request) || !labels(registration, request)) {
      done();
      return;
    }
    const { params } = request;
    request.params = paramsOver(params, found);
    if (outcome.kind === 'found')
      registration.options.onMatch?.(registration.typedRoute(request.raw) as TypedRoute, request);
    runHooks(found.route.use as Hook[], request, reply, (error) => {
      request.params = params;
      if (!error && outcome.kind === 'bad-request') refuse(outcome, registration.options, request, reply, done);
      else done(error);
    });
  });
}
