import { andThen, type Values } from '@routype/core/internal';
import {
  type Engine,
  hasUneditedParams,
  keepRawParams,
  mergeParamEdits,
  type RouteMatch,
  type Step,
  setRawParams,
  snapshot,
  trackParams,
} from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify';
import { type ScopeHooks, scopeHooks, setRouteUrl } from '../internals';
import type { TypedServer } from '../routing/constraint';
import type { RequestState } from '../routing/lookup';
import type { Registration } from '../routing/registration';
import type { Hook } from '../types';
import { prepareForValidator, readUrlSchema, type UrlSchema } from './ajv';
import { createGuardRoutesHook } from './guard-routes';
import { createErrorHandler, createHandler } from './handler';
import { type Done, inPhase, runStep, runSteps } from './steps';

// Where an endpoint's phases run among Fastify's hooks. Ours are in brackets.
//
//   onRequest      (start)  the app's  (attach)  (guards)  the route's
//   preValidation  the app's  the route's  (url, before a schema of Fastify's)
//   preHandler     (url)  the app's  (url, if they have edited it; headers)  the route's
//   handler        (main)

/** Where the config of an alias for other letter cases has the URL with the literals as written. */
export const LITERAL_URL: unique symbol = Symbol('literal URL');

type Pipeline = ReturnType<Engine<RouteHandlerMethod>['pipeline']>;

type Lifecycle = Pick<
  RouteOptions,
  'onRequest' | 'preParsing' | 'preValidation' | 'preHandler' | 'handler' | 'errorHandler'
>;

/** A new, flat array for each route, as plugins push their own hooks into it. */
const listHooks = (...hooks: unknown[]): never[] => hooks.flat(Infinity).filter(Boolean) as never[];

/** The hooks, ours among them, that run between a route's first `onRequest` and its first `preHandler`. */
const countHooks = (scope: ScopeHooks, route: Omit<ScopeHooks, 'preHandler' | 'onRoute'>): number =>
  [scope.preParsing, scope.preValidation, scope.preHandler, ...Object.values(route)].flat().length;

/** Adds our first hooks to a scope of typed routes. Returns the function that builds each route's hooks and handler. */
export function addHooks(
  app: FastifyInstance,
  server: TypedServer,
  registration: Registration,
): (pipeline: Pipeline, own: Partial<RouteOptions>) => Lifecycle {
  const { prefix, engine, instance } = registration;
  const scope = scopeHooks(app);
  const hasCaseAliases = engine.matcher.settings.ignoreCase && instance.caseSensitive;
  const hasOnError = engine.options.onError !== undefined;

  /** The app's hooks see what a framework route would give them: decoded strings, under the pattern's names. */
  const start: Hook = (request, reply, done) => {
    const state = server.stateOf(request.raw);
    const { result } = state.winners.find((winner) => winner.registration === registration) ?? {};
    const { match } = result as { match: RouteMatch };
    const hasAppHooks = scope.onRequest.length + earlierGuards.length > 1;
    match.bind(request, request.raw, reply.raw);
    state.active = match;
    state.uneditedQuery = hasAppHooks && match.endpoint.keys ? snapshot(request.query) : request.query;
    if (hasAppHooks && !keepRawParams(match, request.params)) {
      const rest = (request.params as Values)['*'];
      const raw = match.endpoint.slots.length > 0 ? engine.matcher.rawParams(request.method, match.url) : {};
      request.params = setRawParams(match, raw, prefix.paramsIn(request.params));
      if (rest !== undefined)
        Object.defineProperty(request.params, '*', { value: rest, writable: true, configurable: true });
    }
    const literal = hasCaseAliases && Reflect.get(request.routeOptions.config, LITERAL_URL);
    if (literal) setRouteUrl(request, literal);
    done();
  };

  /** Puts the typed values on the request, with the edits of the app's hooks. */
  function attach(request: FastifyRequest, mayBeEdited: boolean): void {
    const state = server.stateOf(request.raw);
    const match = state.active as RouteMatch;
    // After the app's hooks, any later one gets a copy to edit, so that `typedRoute.params` stays valid.
    request.params =
      (mayBeEdited && match.shownParams) || !hasUneditedParams(match, request.params)
        ? mergeParamEdits(match, request.params)
        : match.paramsOver(prefix.paramsIn(request.params));
    if (match.endpoint.keys) request.query = match.mergeQueryEdits(() => [state.uneditedQuery]);
    if (mayBeEdited) trackParams(match);
    state.mayBeEdited = mayBeEdited;
  }

  /** Takes in the edits since the typed values were last shown. */
  function mergeEdits(state: RequestState, request: FastifyRequest): RouteMatch {
    const match = state.active as RouteMatch;
    if (state.mayBeEdited) {
      request.params = mergeParamEdits(match, request.params);
      trackParams(match);
    }
    return match;
  }

  function checkUrl(state: RequestState, request: FastifyRequest, reply: FastifyReply, done: Done): void {
    const match = mergeEdits(state, request);
    if (!state.mayBeEdited && !match.queryError && !match.paramsError && !match.endpoint.operation?.query) done();
    else
      runSteps(
        inPhase(engine.pipeline(match.endpoint.route, match.endpoint.method), 'url'),
        match,
        request,
        reply,
        done,
      );
  }

  /** With a schema of Fastify's for the query, a missing key is no error yet: the schema may have a default for it. */
  function beforeValidator(schema: UrlSchema, request: FastifyRequest, reply: FastifyReply, done: Done): void {
    const state = server.stateOf(request.raw);
    const match = mergeEdits(state, request);
    match.recheckQuery();
    const issues = (match.paramsError ?? match.queryError)?.issues ?? [];
    const isFillable = issues.every(
      ({ in: part, name = '' }) =>
        part === 'query' && (request.query as Values)[name] === undefined && schema.mayFill(name),
    );
    if (isFillable) {
      state.restoreAfterValidator = prepareForValidator(request, match, schema);
      done();
    } else checkUrl(state, request, reply, done);
  }

  const afterValidator: Hook = (request, reply, done) => {
    const state = server.stateOf(request.raw);
    state.restoreAfterValidator?.();
    checkUrl(state, request, reply, done);
  };

  const recheckHook: Hook = (request, reply, done) =>
    scope.preHandler.length > 1 ? checkUrl(server.stateOf(request.raw), request, reply, done) : done();

  const markRouteCode =
    (isInRouteCode: boolean): Hook =>
    (request, _reply, done) => {
      server.stateOf(request.raw).isInRouteCode = isInRouteCode;
      done();
    };

  /** `onError` is for the errors of the route's own hooks, and not for those of the app's. */
  const asRouteCode = (hooks: never[]): unknown[] =>
    hasOnError && hooks.length > 0 ? [markRouteCode(true), hooks, markRouteCode(false)] : hooks;

  /** A header's schema is the route's code too, but the `badRequest` that answers a refusal is not. */
  function asRouteCheck(step: Step): Step {
    if (!hasOnError || step.kind !== 'check') return step;
    return {
      ...step,
      run(match: RouteMatch) {
        const state = server.stateOf((match.request as FastifyRequest).raw);
        state.isInRouteCode = true;
        return andThen(step.run(match), (response) => {
          state.isInRouteCode = false;
          return response;
        });
      },
    };
  }

  function toHook(step: Step): Hook {
    const hook: Hook = (request, reply, done) =>
      runStep(step, server.stateOf(request.raw).active as RouteMatch, request, reply, done);
    // Tracing tools name a span after its hook.
    return Object.defineProperty(hook, 'name', { value: (step.run as Hook).name });
  }

  /** A route's own hooks are decided as a group's guards are. */
  const asGuards = (hooks: unknown): never[] =>
    listHooks(listHooks(hooks).map((run) => toHook({ phase: 'main', kind: 'guard', run })));

  // As on Express and Koa, the guard routes of an earlier router also guard this one's routes.
  const earlierGuards = server.registrations
    .filter((other) => other.prefix !== prefix && other.engine.hasGuardRoutes)
    .map((other) => createGuardRoutesHook(server, other));

  scope.onRequest.unshift(start);
  scope.preHandler.unshift(afterValidator);

  return (pipeline, own) => {
    const schema = readUrlSchema(own.schema);
    let mayBeEdited: boolean | undefined;
    const attachHook: Hook = (request, _reply, done) => {
      // Counted at the first request, as the app and its plugins add hooks after the route is registered.
      mayBeEdited ??=
        schema !== undefined || countHooks(scope, { onRequest, preParsing, preValidation }) > ownHookCount;
      attach(request, mayBeEdited);
      done();
    };
    // Only a route with a schema of Fastify's needs a hook before the validator. Each phase with a hook has a cost.
    const urlHook: Hook = (request, reply, done) =>
      schema
        ? beforeValidator(schema, request, reply, done)
        : checkUrl(server.stateOf(request.raw), request, reply, done);
    const ownHookCount = own.schema ? 3 : 2;

    const onRequest = listHooks(
      earlierGuards,
      attachHook,
      asRouteCode(listHooks(inPhase(pipeline, 'guards').map(toHook), asGuards(own.onRequest))),
    );
    const preParsing = listHooks(own.preParsing);
    const preValidation = listHooks(asRouteCode(asGuards(own.preValidation)), own.schema && urlHook);
    return {
      onRequest,
      preParsing,
      preValidation,
      preHandler: listHooks(
        recheckHook,
        inPhase(pipeline, 'headers').map(asRouteCheck).map(toHook),
        asRouteCode(asGuards(own.preHandler)),
      ),
      handler: createHandler(server, inPhase(pipeline, 'main'), hasOnError),
      ...(hasOnError && { errorHandler: createErrorHandler(server, own.errorHandler) }),
    };
  };
}
