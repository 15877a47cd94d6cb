import { flattenHandlers, type RequestAdapter } from '@routype/server';
import type { FastifyRequest, RouteOptions } from 'fastify';
import { hasReplySerializer } from './internals';

/** A method accepts a handler, or Fastify's route options. */
export const toRouteOptions = (given: unknown): Partial<RouteOptions> =>
  (typeof given === 'function' ? { handler: given } : (given ?? {})) as Partial<RouteOptions>;

/** A method's `constraints` as a string to compare, or `''`. */
export function constraintsKey(given: unknown): string {
  const entries = Object.entries(toRouteOptions(given).constraints ?? {}).sort();
  return entries.length > 0
    ? JSON.stringify(entries, (_key, value) => (value instanceof RegExp ? `${value}` : value))
    : '';
}

/** The hooks of a route that run before its handler. */
const GUARD_HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;

const RESERVED_FIELDS =
  'raw server socket headers method url originalUrl body routeOptions is404 signal constructor __proto__ typedRoute routeName'.split(
    ' ',
  );

export const FASTIFY: RequestAdapter<FastifyRequest> = {
  name: 'fastify',
  expects:
    "a function, or Fastify's route options in which the handler and each hook is one, as in { preHandler, handler }",
  accepts(given) {
    const own = toRouteOptions(given);
    // A misspelt import leaves `undefined` in a list, which must not switch a login off.
    const hooks = flattenHandlers(GUARD_HOOKS.map((name) => (own[name] === undefined ? [] : own[name])));
    return [own.handler, ...hooks].every((each) => typeof each === 'function');
  },
  differByConstraints: (first, second) => constraintsKey(first) !== constraintsKey(second),
  // A route's own hooks are Fastify's to run.
  splitHandlers: (given) => ({ before: [], handler: toRouteOptions(given).handler, after: [] }),
  listMiddleware(given) {
    const own = toRouteOptions(given);
    return flattenHandlers(GUARD_HOOKS.map((name) => own[name] ?? []));
  },
  takesNext: () => false,
  // A child logger may replace `log`.
  isReservedField: (name, value) =>
    name === 'log'
      ? typeof (value as FastifyRequest['log'] | undefined)?.error !== 'function'
      : RESERVED_FIELDS.includes(name),
  hooksEditParams: true,
  readsJsonEarly: true,
  state: (request) => request,
  headers: (request) => request.headers,
  query: (request) => request.query,
  setQuery(request, query) {
    request.query = query;
  },
  // A serverless platform leaves what it has parsed on Node's request.
  body: (request) => (request.body === undefined ? (request.raw as { body?: unknown }).body : request.body),
  bodyHolder: (request) => request,
  bodyLimit: (request) => request.routeOptions.bodyLimit,
  hasCustomSerializer: (request) =>
    request.routeOptions.schema?.response !== undefined || hasReplySerializer(request.server),
};
