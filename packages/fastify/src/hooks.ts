import { type DefinedRoute, type Match, ParamEdits, type Refusal, refusalAnswer, snapshot } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction, RouteOptions } from 'fastify';
import { write } from './answers';
import { type Hook, scopeHooksOf } from './instance';
import type { Registration } from './registration';
import type { Serving } from './routing';
import type { TypedServer } from './server';
import { lendToValidator, type UrlSchema, urlSchemaOf } from './validation';

// A typed route's request passes these in turn. Ours are marked.
//
//   onRequest      (showText)  the app's  (showTyped)  the groups' guards  the route's
//   preValidation  the app's  the route's  (beforeValidation)
//   preHandler     (afterValidation)  the app's  (recheck)  the route's

/** Where the config of a route that folds case has the URL of its literal twin. */
export const LITERAL_URL: unique symbol = Symbol('literal URL');

type Hooks = Pick<RouteOptions, 'onRequest' | 'preParsing' | 'preValidation' | 'preHandler'>;

/** Adds our first hooks to a scope of typed routes. Gives the function that makes the hooks of each route. */
export function addHooks(
  app: FastifyInstance,
  server: TypedServer,
  registration: Registration,
): (route: DefinedRoute, own: Partial<RouteOptions>) => Hooks {
  const { prefix, options, matcher, instance } = registration;
  const scope = scopeHooksOf(app);
  const hasLooseTwins = matcher.settings.ignoreCase && instance.caseSensitive;
  const servingOf = (request: FastifyRequest): Serving => server.routingOf(request.raw).serving as Serving;

  /** The app's hooks see what a native route would give them: decoded text, under the pattern's names. */
  const showText: Hook = (request, _reply, done) => {
    const routing = server.routingOf(request.raw);
    const match = routing.winners.find((visit) => visit.registration === registration)?.match as Match;
    const isWatched = scope.onRequest.length > 1;
    const edits = isWatched ? new ParamEdits(match) : undefined;
    const uneditedQuery = isWatched && match.keys ? snapshot(request.query) : request.query;
    routing.serving = { match, edits, uneditedQuery, isAnnounced: false, restore: undefined };
    if (edits) {
      const rest = Reflect.get(Object(request.params), '*');
      request.params = edits.asText(prefix.paramsIn(request.params), matcher, request.method);
      if (rest !== undefined)
        Object.defineProperty(request.params, '*', { value: rest, writable: true, configurable: true });
    }
    if (hasLooseTwins) {
      const { config } = request.routeOptions;
      Reflect.set(config, 'url', Reflect.get(config, LITERAL_URL) ?? config.url);
    }
    done();
  };

  function announce(serving: Serving, request: FastifyRequest): void {
    if (serving.isAnnounced || serving.match.refusal || serving.edits?.refusal) return;
    serving.isAnnounced = true;
    options.onMatch?.(serving.match.typedRoute, request);
  }

  function showTyped(request: FastifyRequest, mayBeEdited: boolean): void {
    const serving = servingOf(request);
    const { match } = serving;
    request.params = serving.edits
      ? serving.edits.asTyped(request.params)
      : match.paramsOver(prefix.paramsIn(request.params));
    if (mayBeEdited) serving.edits ??= ParamEdits.ofTyped(match);
    if (match.keys) request.query = match.adoptQuery(request.query, () => [serving.uneditedQuery]);
    announce(serving, request);
  }

  /** Takes in the edits since the values were last shown. Gives what is at fault now. */
  function takeEdits(request: FastifyRequest): Refusal | undefined {
    const serving = servingOf(request);
    const { match, edits } = serving;
    if (edits) {
      request.params = edits.asTyped(request.params);
      match.recheckQuery(request.query);
      announce(serving, request);
    }
    return edits?.refusal ?? match.refusal;
  }

  function goOnUnless(
    refusal: Refusal | undefined,
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    if (refusal) write(refusalAnswer(refusal, options), request, reply, done);
    else done();
  }

  const beforeValidation =
    (schema: UrlSchema | undefined): Hook =>
    (request, reply, done) => {
      const refusal = takeEdits(request);
      const isFillable = ({ in: part, name = '' }: Refusal['issues'][number]): boolean =>
        part === 'query' && Object(request.query)[name] === undefined && Boolean(schema?.mayFill(name));
      if (!schema || (refusal && !refusal.issues.every(isFillable))) return goOnUnless(refusal, request, reply, done);
      const serving = servingOf(request);
      serving.restore = lendToValidator(request, serving.match, schema);
      done();
    };

  const afterValidation: Hook = (request, reply, done) => {
    const { restore } = servingOf(request);
    restore?.();
    goOnUnless(restore && takeEdits(request), request, reply, done);
  };

  const recheck: Hook = (request, reply, done) =>
    goOnUnless(scope.preHandler.length > 1 ? takeEdits(request) : undefined, request, reply, done);

  scope.onRequest.unshift(showText);
  scope.preHandler.unshift(afterValidation);

  return (route, own) => {
    const schema = urlSchemaOf(own.schema);
    // New arrays for each route: plugins push their own hooks into them.
    const list = (...hooks: unknown[]): never[] => hooks.flat().filter(Boolean) as never[];
    const attach: Hook = (request, _reply, done) => {
      const others = scope.preParsing.length + scope.preValidation.length + scope.preHandler.length - 1;
      showTyped(request, Boolean(schema) || others + onRequest.length + preParsing.length + preValidation.length > 2);
      done();
    };
    const onRequest = list(attach, route.use, own.onRequest);
    const preParsing = list(own.preParsing);
    const preValidation = list(own.preValidation, beforeValidation(schema));
    return { onRequest, preParsing, preValidation, preHandler: list(recheck, own.preHandler) };
  };
}
