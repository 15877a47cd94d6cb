import { checkOption } from '../advice/arguments';
import { DEFINITION, type DefinedRoute, type Host } from '../definition';
import type { Matcher } from '../match/matcher';
import type { Found } from '../match/result';
import { settingsOf } from '../options';
import type { RouteOptions } from '../public';
import { defineRoute } from '../route';
import { buildRouter, type RouterObject } from '../router';
import type { HostOptions } from './types';

export const FALLBACKS = ['notFound', 'methodNotAllowed', 'badRequest', 'onMatch'] as const;

export const hasHandlers = (route: DefinedRoute): boolean => Object.keys(route.handlers).length > 0;

/** What runs for a match on such a host: `first`, the route's guards, and its handlers. */
export function chainOf(first: readonly unknown[], { route, handler }: Found): readonly unknown[] {
  const own = Array.isArray(handler) ? handler : handler === undefined ? [] : [handler];
  return first.length + route.use.length === 0 ? own : [...first, ...route.use, ...own];
}

/** A host whose methods take middleware, alone or in a list. */
export const middlewareHost = (name: string): Host => ({
  name,
  takes: 'a function, or a flat list of functions that ends in the handler',
  accepts: (handler) =>
    typeof handler === 'function' ||
    (Array.isArray(handler) && handler.length > 0 && handler.every((item) => typeof item === 'function')),
});

/** `handle`, for a host. */
export const handleFor =
  (host: Host) =>
  (contract: DefinedRoute, handlers: Record<string, unknown>, options?: RouteOptions): DefinedRoute => {
    if (!contract?.[DEFINITION] || !handlers) {
      throw new TypeError('handle() takes a route, then its handlers: handle(user, { GET: handler }).');
    }
    const meta = options?.meta ? { ...contract.meta, ...options.meta } : contract.meta;
    return defineRoute(contract, contract[DEFINITION].syntax, host, handlers, { ...options, meta }, contract.use);
  };

function checkHost(host: Host, route: DefinedRoute): void {
  const maker = route[DEFINITION].host?.name ?? 'core';
  if (maker === host.name || (!hasHandlers(route) && route.use.length === 0)) return;
  throw new TypeError(
    `Route "${route.name}" has handlers or guards for ${maker}, but this router is for ${host.name}. ` +
      `Import route and group from routype/${host.name}, or bind a route that has no handlers with handle(route, { GET: handler }).`,
  );
}

export interface HostRouter {
  /** What `typedRouter`'s result has beside being middleware. */
  readonly table: Omit<RouterObject, 'find'>;
  readonly matcher: Matcher;
}

/** Checks what `typedRouter` was given, and builds its router. `usage` shows the right call. */
export function hostRouter(
  host: Host,
  usage: string,
  given: unknown,
  options: HostOptions<never, unknown, unknown>,
): HostRouter {
  if (!Array.isArray(given)) throw new TypeError(`typedRouter must be called with an array of routes: ${usage}.`);
  const settings = settingsOf(options, FALLBACKS);
  for (const name of FALLBACKS) {
    const passes = name === 'methodNotAllowed';
    const valid =
      options[name] === undefined || typeof options[name] === 'function' || (passes && options[name] === 'next');
    checkOption(valid, name, passes ? "a function or 'next'" : 'a function');
  }
  const [{ routes, match, href }, matcher] = buildRouter(given, settings);
  for (const route of routes) checkHost(host, route);
  return { table: { routes, match, href }, matcher };
}

/** Hosts take a falsy reason for success, and would hang or carry on. */
export const asError = (reason: unknown): unknown =>
  reason || new Error(`A handler or a custom type failed with ${String(reason) || 'an empty string'}.`);
