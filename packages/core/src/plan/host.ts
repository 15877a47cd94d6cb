import { checkOption, settingsOf } from '../api/arguments';
import { defineRoute, parserFor, type Scope } from '../api/parser';
import { buildRouter, type RouterObject } from '../api/router';
import type { ParserOptions, RouteOptions } from '../api/types';
import type { Matcher } from '../match/matcher';
import { DEFINITION, type DefinedRoute, type Host, hasHandlers, type Values } from '../route/definition';
import { warnOfTypedGuards } from './native-guards';
import type { HostOptions } from './types';

// What every adapter does before the first request.

const HANDLERS = ['notFound', 'methodNotAllowed', 'badRequest', 'onMatch'] as const;

/** The options that `typedRouter` takes beside those of matching. */
export const HOST_OPTIONS: readonly string[] = [...HANDLERS];

/** A host whose methods take middleware, alone or in a list. */
export const middlewareHost = (name: string): Host => ({
  name,
  takes: 'a function, or a flat list of functions that ends in the handler',
  accepts: (handler) =>
    typeof handler === 'function' ||
    (Array.isArray(handler) && handler.length > 0 && handler.every((item) => typeof item === 'function')),
});

/** An adapter's functions. They are typed `never`, which takes whatever type the adapter declares for each. */
export function functionsFor(host: Host): Record<'route' | 'group' | 'handle' | 'createParser', never> {
  function handle(contract: DefinedRoute, handlers: Values, options?: RouteOptions): DefinedRoute {
    if (!contract?.[DEFINITION] || !handlers) {
      throw new TypeError('handle() takes a route, then its handlers: handle(user, { GET: handler }).');
    }
    const meta = options?.meta ? { ...contract.meta, ...options.meta } : contract.meta;
    return defineRoute(contract, { ...contract[DEFINITION], host }, handlers, { ...options, meta });
  }
  const createParser = (options?: ParserOptions): Scope => parserFor(host, options);
  return { ...createParser(), handle, createParser } as never;
}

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
  const settings = settingsOf(options, HOST_OPTIONS);
  for (const name of HANDLERS) {
    const passes = name === 'methodNotAllowed';
    const valid =
      options[name] === undefined || typeof options[name] === 'function' || (passes && options[name] === 'next');
    checkOption(valid, name, passes ? "a function or 'next'" : 'a function');
  }
  const [{ routes, match, href }, matcher] = buildRouter(given, settings);
  for (const route of routes) checkHost(host, route);
  warnOfTypedGuards(routes);
  return { table: { routes, match, href }, matcher };
}
