import type { ParserOptions } from '@routype/core';
import {
  buildRouter,
  checkOption,
  DEFINITION,
  type DefinedRoute,
  findHandler,
  hasHandlers,
  type Matcher,
  ON_ROUTER,
  parserFor,
  ROUTER_OPTIONS,
  resolveSettings,
  SETTINGS,
  type Settings,
  warnOfUnreachableRoutes,
} from '@routype/core/internal';
import type { RequestAdapter } from './adapter';
import { markNative } from './existing/mark';
import { type AnyRouterOptions, checkRouterOptions } from './options';
import { listUnguarded } from './routing/unguarded';
import { checkQuerySchemas, warnOfMistakes } from './routing/warnings';

// What every adapter does before the first request.

/** A method's middleware as one flat list. Lists may nest, as they may in Express. */
export const flattenHandlers = (handlers: unknown): unknown[] => [handlers].flat(Infinity);

/** The parts of an adapter that are the same wherever a method accepts middleware. */
export const MIDDLEWARE_LISTS: Pick<RequestAdapter, 'expects' | 'accepts'> = {
  expects: 'a function, or a list of functions that ends in the handler',
  accepts(handlers) {
    const list = flattenHandlers(handlers);
    return list.length > 0 && list.every((item) => typeof item === 'function');
  },
};

type FunctionName = 'route' | 'group' | 'handle' | 'createParser' | 'native';

/** An adapter's functions. They are typed `never`, which is assignable to whatever type the adapter declares. */
export function createFunctions(adapter: RequestAdapter): Record<FunctionName, never> {
  const createParser = (options?: ParserOptions): object => parserFor(adapter, options);
  return { ...createParser(), createParser, native: markNative } as never;
}

function checkRoute(adapter: RequestAdapter, route: DefinedRoute): void {
  if (route.methods && !hasHandlers(route)) {
    throw new TypeError(
      `Contract "${route.name}" (${route.pattern}) has no handlers. Pass typedRouter handle(contract, { ... }) in its place.`,
    );
  }
  const madeFor = route[DEFINITION].framework?.name ?? 'core';
  if (madeFor === adapter.name || (!hasHandlers(route) && route.use.length === 0)) return;
  throw new TypeError(
    `Route "${route.name}" has handlers or guards for ${madeFor}, but this router is for ${adapter.name}. ` +
      `Import route and group from routype/${adapter.name}, or bind a route that has no handlers with handle(route, { GET: handler }).`,
  );
}

function checkContracts(routes: readonly DefinedRoute[], given: readonly unknown[]): void {
  const listed = given.flat(Infinity) as (DefinedRoute | undefined)[];
  checkOption(
    listed.every((each) => each?.[DEFINITION]),
    'contracts',
    'an array of contracts',
  );
  const served = new Map(routes.filter(hasHandlers).map((route) => [route.name, route]));
  const missing = (listed as DefinedRoute[]).filter(({ name, pattern, methods = {} }) => {
    const route = served.get(name);
    return route?.pattern !== pattern || Object.keys(methods).some((method) => !findHandler(route, method));
  });
  if (missing.length === 0) return;
  const names = missing.map(({ name, pattern }) => `"${name}" (${pattern})`).join(', ');
  throw new TypeError(
    `This router has no handlers for these contracts: ${names}. Add handle(contract, { ... }) to its routes.`,
  );
}

function checkGuards(routes: readonly DefinedRoute[], adapter: RequestAdapter, { unguarded }: AnyRouterOptions): void {
  const lines = unguarded === 'allow' ? [] : listUnguarded(routes, adapter);
  if (lines.length === 0) return;
  const message =
    `These methods would be served with no login:\n${lines.map((line) => `  ${line}\n`).join('')}` +
    'Put each in the group that has its guards, or mark it as public with security: []. ' +
    "If the login runs in front of the router, pass unguarded: 'allow'.";
  if (unguarded === 'throw') throw new TypeError(message);
  routes[0]?.[DEFINITION].warn(message);
}

/** Where routes are served: by a piece of middleware, or by a server under a prefix. */
type Placement = { readonly middleware: object } | { readonly server: object; readonly prefix: string };

/** Tells the CLI, if that is what runs the program, where and with which settings these routes are served. */
export function announceRoutes(routes: readonly DefinedRoute[], settings: Settings, placement?: Placement): void {
  Reflect.get(globalThis, ON_ROUTER)?.({ routes, [SETTINGS]: settings, ...placement });
}

/** Checks the arguments of `typedRouter`, and builds its route table. `usage` shows the right call. */
export function buildTable(
  adapter: RequestAdapter,
  usage: string,
  routes: unknown,
  options: AnyRouterOptions,
): { table: Omit<ReturnType<typeof buildRouter>[0], 'find'>; matcher: Matcher } {
  if (!Array.isArray(routes)) throw new TypeError(`typedRouter must be called with an array of routes: ${usage}.`);
  const settings = resolveSettings(options, ROUTER_OPTIONS);
  checkRouterOptions(options);
  const [{ find: _find, ...table }, matcher] = buildRouter(routes, settings);
  for (const route of table.routes) checkRoute(adapter, route);
  table.routes.forEach(checkQuerySchemas);
  checkContracts(table.routes, options.contracts ?? []);
  checkGuards(table.routes, adapter, options);
  for (const route of table.routes) warnOfMistakes(route, adapter);
  warnOfUnreachableRoutes(table.routes, settings);
  return { table, matcher };
}
