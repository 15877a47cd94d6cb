import type { TypedRoute } from '@routype/core';
import { copyEdits, handleError, type Matched, type Resolution, snapshot } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import type { TypedServer } from '../routing/constraint';
import type { RequestState } from '../routing/lookup';
import { type Registration, type RouterMatch, servingRoute } from '../routing/registration';
import { headerStore, send } from '../send';
import type { Hook } from '../types';
import { type Done, inPhase, runSteps } from './steps';

// A route with no handlers has no Fastify route. Hooks name and guard the framework's route that serves it.

function findWithNoHandlers(lookup: RouterMatch | undefined): Matched<unknown> | undefined {
  return lookup?.result.kind === 'matched' && !servingRoute(lookup) ? lookup.result : undefined;
}

/** Getters, so that the very first hook sees the match, and other requests pay nothing. */
export function decorate(app: FastifyInstance, server: TypedServer): void {
  if (app.hasRequestDecorator('typedRoute')) return;
  function getTypedRoute({ raw }: FastifyRequest): TypedRoute | undefined {
    const { active, guardRoute, matches } = server.stateOf(raw);
    return (guardRoute ?? active ?? matches.map(findWithNoHandlers).find(Boolean)?.match)?.typedRoute;
  }
  app.decorateRequest('typedRoute', {
    getter(this: FastifyRequest) {
      return getTypedRoute(this);
    },
  });
  app.decorateRequest('routeName', {
    getter(this: FastifyRequest) {
      return getTypedRoute(this)?.name;
    },
  });
}

/** Fastify takes any `http://…/` for an origin, however odd. */
export const withoutOrigin = (url: string): string => (url[0] === '/' ? url : url.replace(/^https?:\/\/.*?\//i, '/'));

/** Runs one guard route's guards, which see its typed parameters. What serves the request gets its own back, with their edits. */
function runGuards(
  matched: Matched<unknown>,
  state: RequestState,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  const { match } = matched;
  match.bind(request, request.raw, reply.raw);
  if (match.endpoint.keys) {
    const route = { method: request.method as HTTPMethods, url: state.url ?? '', constraints: {} };
    match.mergeQueryEdits(() => [request.server.findRoute(route)?.searchParams ?? request.query]);
    state.pendingQueries = [...(state.pendingQueries ?? []), matched];
  }
  const { params } = request;
  const first = state.guardRoute ?? (state.active ? undefined : match);
  state.guardRoute = match;
  request.params = match.paramsOver(params);
  const before = snapshot(request.params);
  runSteps(inPhase(matched, 'guards'), match, request, reply, (error) => {
    copyEdits(before, request.params, params);
    request.params = params;
    state.guardRoute = first;
    if (!error || !match.endpoint.options.onError) done(error);
    else handleError(match, error, headerStore(reply)).then((response) => send(response, request, reply, done), done);
  });
}

/** The `onRequest` hook that runs the guards of one router's guard routes, for those that match the request. */
export const createGuardRoutesHook =
  (server: TypedServer, registration: Registration): Hook =>
  (request, reply, done) => {
    const { engine, prefix } = registration;
    const state = server.stateOf(request.raw);
    const exact = findWithNoHandlers(state.matches.find((lookup) => lookup.registration === registration));
    const others = engine.resolveGuardRoutes(withoutOrigin(state.url ?? ''), prefix.text, exact?.match, (path) =>
      prefix.strip(path),
    );
    const pending: Resolution<unknown>[] = exact ? [exact, ...others] : others;
    function next(error?: Error): void {
      const resolution = pending.shift();
      if (error || !resolution) done(error);
      else if (resolution.kind === 'matched') runGuards(resolution, state, request, reply, next);
      else send(resolution, request, reply, done);
    }
    next();
  };

export function addGuardRouteHooks(app: FastifyInstance, server: TypedServer, registration: Registration): void {
  const guard = createGuardRoutesHook(server, registration);
  // A typed route of a later router runs this hook itself, whatever its scope.
  app.addHook(
    'onRequest',
    (request, reply, done) =>
      void (server.stateOf(request.raw).active ? done() : guard.call(app, request, reply, done)),
  );

  // A login check in `preValidation` comes before the 400, as it does before a schema's.
  app.addHook('preHandler', (request, reply, done) => {
    const { pendingQueries } = server.stateOf(request.raw);
    function next(error?: Error): void {
      const matched = pendingQueries?.shift();
      if (error || !matched) done(error);
      else runSteps(inPhase(matched, 'url'), matched.match, request, reply, next);
    }
    next();
  });
}
