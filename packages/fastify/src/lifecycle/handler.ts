import { isThenable } from '@routype/core/internal';
import { decide, type HttpResponse, handleError, type Outcome, type RouteMatch, type Step } from '@routype/server';
import type { FastifyReply, FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify';
import type { TypedServer } from '../routing/constraint';
import { headerStore, prepare, ReplyBefore, send } from '../send';
import { ResponseCheck, runNative } from './native';

/** What an asynchronous handler resolves to, so that this response is sent. */
function toResult(response: HttpResponse, request: FastifyRequest, reply: FastifyReply): unknown {
  if (response.kind !== 'fallback' && response.kind !== 'empty') return prepare(response, reply);
  return new Promise<void>((resolve, reject) => {
    send(response, request, reply, reject);
    reply.then(resolve, reject);
  });
}

/** Runs a contract's handler, which returns `{ status, body }` unless it responds by itself. */
function runHandler(
  match: RouteMatch,
  kind: 'handler' | 'openHandler',
  handler: RouteHandlerMethod,
  request: FastifyRequest,
  reply: FastifyReply,
): unknown {
  const check = kind === 'handler' ? new ResponseCheck(match, reply) : undefined;
  const before = check ?? new ReplyBefore(reply);
  function fail(error: unknown): never {
    check?.stopForErrors();
    throw error;
  }
  function settle(returned: unknown): unknown {
    function act(outcome: Outcome): unknown {
      // To wait is to leave the result to Fastify, which sends it or waits for `reply.send`.
      if (typeof outcome === 'string') return outcome === 'wait' ? returned : reply;
      check?.stop();
      return toResult(outcome, request, reply);
    }
    try {
      const outcome = decide(match, kind, before.effect(), returned);
      return outcome instanceof Promise ? outcome.then(act, fail) : act(outcome);
    } catch (error) {
      return fail(error);
    }
  }
  let result: unknown;
  try {
    result = handler.call(request.server, request, reply);
  } catch (error) {
    return fail(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(settle, fail) : settle(result);
}

function runLastStep(
  match: RouteMatch,
  kind: Step['kind'],
  handler: RouteHandlerMethod,
  request: FastifyRequest,
  reply: FastifyReply,
): unknown {
  if (kind === 'handler' || kind === 'openHandler') return runHandler(match, kind, handler, request, reply);
  return kind === 'native' ? runNative(match, handler, request, reply) : handler.call(request.server, request, reply);
}

/**
 * The Fastify handler for an endpoint's main steps. The body is validated here, and not in a hook, as plugins add
 * hooks of their own after a route's.
 */
export function createHandler(
  server: TypedServer,
  steps: readonly Step<RouteHandlerMethod>[],
  hasOnError: boolean,
): RouteHandlerMethod {
  const checkBody = steps.find((step) => step.kind === 'check')?.run;
  const { kind, run } = steps.at(-1) as Step<RouteHandlerMethod> & { run: RouteHandlerMethod };
  if (!checkBody && !hasOnError && kind === 'plain') return run;

  return (request, reply) => {
    const state = server.stateOf(request.raw);
    const match = state.active as RouteMatch;
    state.isInRouteCode = true;
    const checked = checkBody?.(match);
    function finish(response: HttpResponse | undefined): unknown {
      if (!response) return runLastStep(match, kind, run, request, reply);
      state.isInRouteCode = false;
      return toResult(response, request, reply);
    }
    if (!(checked instanceof Promise)) return finish(checked);
    // A handler that returns nothing responds later, and `reply` waits for that.
    return checked.then((response) => {
      const result = finish(response);
      return result === undefined ? reply : result;
    });
  };
}

/** The route's `errorHandler`: its own if it has one, then `onError`, and then the app's, by a rethrow. */
export const createErrorHandler = (
  server: TypedServer,
  own: RouteOptions['errorHandler'],
): RouteOptions['errorHandler'] =>
  async function (this: FastifyRequest['server'], thrown, request, reply) {
    const state = server.stateOf(request.raw);
    let error: unknown = thrown;
    try {
      if (own) return (await own.call(this, thrown, request, reply)) ?? reply;
    } catch (rethrown) {
      error = rethrown;
    }
    // Fastify also brings its own validation errors here, and those of the app's hooks.
    if (!state.isInRouteCode || !state.active) throw error;
    state.isInRouteCode = false;
    return toResult(await handleError(state.active, error, headerStore(reply)), request, reply);
  };
