import type { AnyRoute, Route, RouteList, RouteTable } from '@routype/core';
import {
  buildRouter,
  type DefinedRoute,
  type Matcher,
  ROUTER_OPTIONS,
  type RoutesIn,
  SETTINGS,
} from '@routype/core/internal';
import { announceRoutes, buildTable, type IssueParts } from '@routype/server';
import type { FastifyInstance, FastifyPluginAsync, FastifyPluginOptions, RegisterOptions } from 'fastify';
import plugin from 'fastify-plugin';
import { FASTIFY } from './adapter';
import { removePluginName } from './internals';
import { endEventStreamsOnClose } from './lifecycle/event-streams';
import { addGuardRouteHooks, decorate } from './lifecycle/guard-routes';
import { addRoutes } from './routing/add-routes';
import { TypedServer } from './routing/constraint';
import { warnOfDuplicates } from './routing/duplicates';
import { addFallback } from './routing/fallback';
import { Prefix } from './routing/prefix';
import { Registration, splitByConstraints } from './routing/registration';
import { readSettings, supportMethods } from './settings';
import type { TypedRouterOptions } from './types';

/** A Fastify plugin that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (app: FastifyInstance, options: FastifyPluginOptions): Promise<void>;
}

const USAGE = 'app.register(typedRouter(routes)), or app.register(typedRouterPlugin, { routes })';
const OWN_OPTIONS = [...ROUTER_OPTIONS, 'trailingSlash', 'caseSensitive', 'maxUrlLength'];

/** A plugin that shares its caller's scope, and may be registered many times. */
export function unnamedPlugin<Options extends FastifyPluginOptions>(
  body: FastifyPluginAsync<Options>,
): FastifyPluginAsync<Options> {
  const shared = plugin(body, { name: 'routype', fastify: '4.x || 5.x' });
  removePluginName(shared);
  return shared;
}

async function install(
  app: FastifyInstance,
  routes: readonly DefinedRoute[],
  matcher: Matcher,
  options: TypedRouterOptions<never>,
  scope: RegisterOptions,
): Promise<void> {
  const instance = readSettings(app);
  const methods = supportMethods(app, new Set(routes.flatMap((route) => Object.keys(route.handlers))));
  const server = TypedServer.of(app);
  if (server.registrations.length === 0) app.addHook('onReady', async () => warnOfDuplicates(app, server));
  decorate(app, server);
  endEventStreamsOnClose(app);
  // For `hasPlugin`, and for plugins that list routype among their dependencies.
  await app.register(plugin(async () => {}, { name: 'routype' }));

  // The decorators belong to the caller's scope, so this plugin has none, and an inner one takes the prefix.
  await app.register(async (inner) => {
    const prefix = new Prefix(inner.prefix, !instance.caseSensitive);
    announceRoutes(routes, matcher.settings, { server: app.server, prefix: prefix.text });
    const own = splitByConstraints(routes, matcher).map((set) => new Registration(...set, prefix, options, instance));
    server.registrations.push(...own);
    for (const registration of own) {
      await addRoutes(inner, server, registration, methods);
      if (registration.hasRoutesWithNoHandlers) addGuardRouteHooks(app, server, registration);
    }
    addFallback(inner, server, own, methods);
  }, scope);
}

/**
 * Makes a Fastify plugin of routes.
 * @example app.register(typedRouter(routes), { prefix: '/api' });
 */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions<NoInfer<IssueParts<List>>> = {},
): TypedRouter<RoutesIn<List>> {
  // Fastify has called this function as if it were the plugin. A throw there would be an uncaught exception.
  if ((routes as { addHook?: unknown } | undefined)?.addHook)
    return Promise.reject(new TypeError(`Call typedRouter first: ${USAGE}.`)) as never;
  // Until it is registered the instance's settings are unknown, so only certain conflicts are reported here.
  const given = Array.isArray(routes) ? { ...options, trailingSlash: options.trailingSlash ?? 'strict' } : options;
  let { table, matcher } = buildTable(FASTIFY, USAGE, routes, given);
  announceRoutes(table.routes, matcher.settings);

  const typedRoutes: FastifyPluginAsync = async (
    app,
    { prefix, logLevel, logSerializers, ...stray }: RegisterOptions,
  ) => {
    const key = OWN_OPTIONS.find((name) => name in stray);
    if (key) throw new TypeError(`The option ${key} goes to typedRouter(routes, { ${key} }), not to register().`);
    const instance = readSettings(app);
    const trailingSlash = options.trailingSlash ?? (instance.ignoreTrailingSlash ? 'ignore' : 'strict');
    const ignoreCase = !(options.caseSensitive ?? instance.caseSensitive);
    // From here on `match` and `href` also follow the instance's settings.
    if (trailingSlash !== matcher.settings.trailingSlash || ignoreCase !== matcher.settings.ignoreCase)
      [table, matcher] = buildRouter(table.routes, { ...matcher.settings, trailingSlash, ignoreCase });
    router[SETTINGS] = matcher.settings;
    await install(app, table.routes, matcher, options, { prefix, logLevel, logSerializers });
  };
  const router = Object.assign(unnamedPlugin(typedRoutes), {
    routes: table.routes,
    [SETTINGS]: matcher.settings,
    match: (method: string, url: string) => table.match(method, url),
    href: (...args: Parameters<typeof table.href>) => table.href(...args),
  });
  return router as never;
}

/**
 * The same as a plugin that takes options.
 * @example app.register(typedRouterPlugin, { routes, prefix: '/api' });
 */
export const typedRouterPlugin: FastifyPluginAsync<TypedRouterOptions & { routes: RouteList }> = unnamedPlugin(
  async (
    app: FastifyInstance,
    {
      routes,
      prefix,
      logLevel,
      logSerializers,
      ...options
    }: TypedRouterOptions & RegisterOptions & { routes: RouteList },
  ) => {
    await typedRouter(routes, options)(app, { prefix, logLevel, logSerializers });
  },
);
