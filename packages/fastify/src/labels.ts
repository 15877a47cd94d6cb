import type { TypedRoute } from '@routype/core';
import { asError, carryEdits, hasHandlers, Match, NativeGuards, refusalAnswer, snapshot } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import { write } from './answers';
import type { Hook } from './instance';
import type { Registration, Visit } from './registration';
import type { Routing } from './routing';
import type { TypedServer } from './server';

// A route with no handlers has no Fastify route. Hooks label and guard the native one that serves it.

const isLabel = ({ match }: Visit): boolean => match !== undefined && !hasHandlers(match.route);

/** Getters, so that the very first hook sees the match, and other requests pay nothing. */
export function decorate(app: FastifyInstance, server: TypedServer): void {
  if (app.hasRequestDecorator('typedRoute')) return;
  function typedRouteOf({ raw }: FastifyRequest): TypedRoute | undefined {
    const { serving, label, visits } = server.routingOf(raw);
    return (serving ?? label ?? visits.find(isLabel))?.match?.typedRoute;
  }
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
  const fail = (reason: unknown): void => done(asError(reason));
  try {
    const result = hook.call(request.server, request, reply, next) as PromiseLike<unknown> | undefined;
    if (typeof result?.then === 'function') result.then(() => next(), fail);
  } catch (reason) {
    fail(reason);
  }
}

/** Fastify takes any `http://…/` for an origin, however odd. */
const ORIGIN = /^https?:\/\/.*?\//i;

export function addLabelHooks(app: FastifyInstance, server: TypedServer, registration: Registration): void {
  const { routes, instance, prefix, options } = registration;
  const guards = NativeGuards.for(routes, {
    case: !instance.caseSensitive,
    trailingSlash: instance.ignoreTrailingSlash,
    doubledSlashes: instance.ignoreDuplicateSlashes,
    semicolon: instance.useSemicolonDelimiter,
    emptyParams: true,
  });
  const labelled = new WeakMap<Routing, Match>();

  function formatTypes({ visits, url = '' }: Routing): Visit | undefined {
    const exact = visits.find((visit) => visit.registration === registration);
    if (exact && isLabel(exact)) return exact;
    const target = url.replace(ORIGIN, '/');
    const outcome = guards?.find(target, (path) => prefix.strip(path));
    return outcome && { registration, target, outcome, match: Match.of(outcome, target, prefix.text) };
  }

  app.addHook('onRequest', (request, reply, done) => {
    const routing = server.routingOf(request.raw);
    const label = routing.serving ? undefined : formatTypes(routing);
    if (label?.outcome.kind === 'bad-request' && !label.match)
      return write(refusalAnswer(label.outcome, options), request, reply, done);
    if (!label?.match) return done();
    const { match } = label;
    routing.label ??= label;
    if (match.keys) {
      const native = (): unknown =>
        app.findRoute({ method: request.method as HTTPMethods, url: routing.url ?? '', constraints: {} })?.searchParams;
      match.adoptQuery(request.query, () => [native() ?? request.query]);
      labelled.set(routing, match);
    }

    const { params } = request;
    request.params = match.paramsOver(params);
    const before = snapshot(request.params);
    if (!match.refusal) options.onMatch?.(match.typedRoute, request);
    runHooks(match.route.use as Hook[], request, reply, (error) => {
      carryEdits(before, request.params, params);
      request.params = params;
      done(error);
    });
  });

  // A login check in `preValidation` comes before the 400, as it does before a schema's.
  app.addHook('preHandler', (request, reply, done) => {
    const match = labelled.get(server.routingOf(request.raw));
    match?.recheckQuery(snapshot(request.query));
    if (match?.refusal) write(refusalAnswer(match.refusal, options), request, reply, done);
    else done();
  });
}
