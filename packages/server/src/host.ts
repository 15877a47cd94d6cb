import type { Matcher, ParserOptions } from '@routype/core/internal';
import {
  buildRouter,
  checkOption,
  DEFINITION,
  type DefinedRoute,
  type Framework,
  hasHandlers,
  ON_ROUTER,
  parserFor,
  type RouterObject,
  resolveSettings,
  type Scope,
  SETTINGS,
  type Settings,
} from '@routype/core/internal';
import { warnOfTypedGuards } from './native-guards';
import type { HostOptions } from './types';

// What every adapter does before the first request.

const HANDLERS = ['notFound', 'methodNotAllowed', 'badRequest', 'onMatch'] as const;

/** The options that `typedRouter` takes beside those of matching. */
export const HOST_OPTIONS: readonly string[] = [...HANDLERS, 'bodyLimit', 'validateResponses'];

/** A host whose methods take middleware, alone or in a list. */
export const middlewareHost = (name: string, guardFor: Framework['guardFor']): Framework => ({
  name,
  guardFor,
  takes: 'a function, or a flat list of functions that ends in the handler',
  accepts: (handler) =>
    typeof handler === 'function' ||
    (Array.isArray(handler) && handler.length > 0 && handler.every((item) => typeof item === 'function')),
});

/** An adapter's functions. They are typed `never`, which takes whatever type the adapter declares for each. */
export function functionsFor(framework: Framework): Record<'route' | 'group' | 'handle' | 'createParser', never> {
  const createParser = (options?: ParserOptions): Scope => parserFor(framework, options);
  return { ...createParser(), createParser } as never;
}

function checkHost(framework: Framework, route: DefinedRoute): void {
  if (route.methods && !hasHandlers(route)) {
    throw new TypeError(
      `Contract "${route.name}" (${route.pattern}) has no handlers. Give typedRouter handle(contract, { ... }) in its place.`,
    );
  }
  const maker = route[DEFINITION].framework?.name ?? 'core';
  if (maker === framework.name || (!hasHandlers(route) && route.use.length === 0)) return;
  throw new TypeError(
    `Route "${route.name}" has handlers or guards for ${maker}, but this router is for ${framework.name}. ` +
      `Import route and group from routype/${framework.name}, or bind a route that has no handlers with handle(route, { GET: handler }).`,
  );
}

/** Tells the command, if that is what runs the program, which settings these routes are served with. */
export function announceRouter(routes: readonly DefinedRoute[], settings: Settings): void {
  Reflect.get(globalThis, ON_ROUTER)?.({ routes, [SETTINGS]: settings });
}

export interface HostRouter {
  /** What `typedRouter`'s result has beside being middleware. */
  readonly table: Omit<RouterObject, 'find'>;
  readonly matcher: Matcher;
}

/** Checks what `typedRouter` was given, and builds its router. `usage` shows the right call. */
export function hostRouter(
  framework: Framework,
  usage: string,
  given: unknown,
  options: HostOptions<never, unknown, unknown>,
): HostRouter {
  if (!Array.isArray(given)) throw new TypeError(`typedRouter must be called with an array of routes: ${usage}.`);
  const settings = resolveSettings(options, HOST_OPTIONS);
  for (const name of HANDLERS) {
    const passes = name === 'methodNotAllowed';
    const valid =
      options[name] === undefined || typeof options[name] === 'function' || (passes && options[name] === 'next');
    checkOption(valid, name, passes ? "a function or 'next'" : 'a function');
  }
  const { bodyLimit = 1, validateResponses = true } = options;
  checkOption(Number.isSafeInteger(bodyLimit) && bodyLimit > 0, 'bodyLimit', 'a whole number of bytes above 0');
  checkOption(typeof validateResponses === 'boolean', 'validateResponses', 'true or false');
  const [{ find: _find, ...table }, matcher] = buildRouter(given, settings);
  for (const route of table.routes) checkHost(framework, route);
  warnOfTypedGuards(table.routes);
  announceRouter(table.routes, settings);
  return { table, matcher };
}
