import type { AnyRoute, Route, RouteList, RouteTable } from '@routype/core';
import {
  announceRouter,
  type DefinedRoute,
  HOST_OPTIONS,
  hasHandlers,
  hostRouter,
  type Matcher,
  type RoutesIn,
} from '@routype/server';
import type { FastifyInstance, FastifyPluginAsync, FastifyPluginOptions, RegisterOptions } from 'fastify';
import plugin from 'fastify-plugin';
import { warnOfDuplicates } from './duplicates';
import { addFallback } from './fallback';
import { FASTIFY } from './host';
import { settingsOf, supportMethods } from './instance';
import { addLabelHooks, decorate } from './labels';
import type { TypedRouterOptions } from './options';
import { Prefix } from './prefix';
import { byConstraints, Registration } from './registration';
import { addRoutes } from './serve';
import { TypedServer } from './server';

/** A Fastify plugin that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (app: FastifyInstance, options: FastifyPluginOptions): Promise<void>;
}

const USAGE = 'app.register(typedRouter(routes)), or app.register(typedRouterPlugin, { routes })';
const OWN_OPTIONS = [...HOST_OPTIONS, 'trailingSlash', 'caseSensitive', 'maxUrlLength'];

/** A plugin that shares its caller's scope. It has no name, as @fastify/autoload drops a plugin whose name it has seen. */
function unnamedPlugin<Options extends FastifyPluginOptions>(
  body: FastifyPluginAsync<Options>,
): FastifyPluginAsync<Options> {
  const made = plugin(body, { name: 'routype', fastify: '4.x || 5.x' });
  Reflect.deleteProperty(Reflect.get(made, Symbol.for('plugin-meta')), 'name');
  return made;
}

async function install(
  app: FastifyInstance,
  routes: readonly DefinedRoute[],
  built: Matcher,
  options: TypedRouterOptions,
  scope: RegisterOptions,
): Promise<void> {
  const instance = settingsOf(app);
  const trailingSlash = options.trailingSlash ?? (instance.ignoreTrailingSlash ? 'ignore' : 'strict');
  const ignoreCase = !(options.caseSensitive ?? instance.caseSensitive);
  const settings = { ...built.settings, trailingSlash, ignoreCase };
  const sets = byConstraints(routes, built, settings);
  announceRouter(routes, settings);
  const methods = supportMethods(app, new Set(routes.flatMap((route) => Object.keys(route.handlers))));
  const server = TypedServer.of(app);
  if (server.registrations.length === 0) app.addHook('onReady', async () => warnOfDuplicates(app, server));
  decorate(app, server);
  // For `hasPlugin`, and for plugins that list routype among their dependencies.
  await app.register(plugin(async () => {}, { name: 'routype' }));

  // The decorators belong to the caller's scope, so this plugin has none, and an inner one takes the prefix.
  await app.register(async (inner) => {
    const prefix = new Prefix(inner.prefix, !instance.caseSensitive);
    const own = sets.map(
      ([constraints, routes, matcher]) => new Registration(routes, constraints, matcher, prefix, options, instance),
    );
    server.registrations.push(...own);
    for (const registration of own) {
      // Contracts have parsers of their own, and so a scope of their own.
      const served = registration.routes.filter(hasHandlers);
      for (const alike of [served.filter((route) => !route.methods), served.filter((route) => route.methods)]) {
        if (alike.length > 0)
          await inner.register(async (typed) => addRoutes(typed, server, registration, alike, methods));
      }
      if (!registration.routes.every(hasHandlers)) addLabelHooks(app, server, registration);
    }
    addFallback(inner, server, own, methods);
  }, scope);
}

/** Makes a Fastify plugin of routes: `app.register(typedRouter(routes), { prefix: '/api' })`. */
export function typedRouter<const List extends RouteList>(
  routes: List,
  options: TypedRouterOptions = {},
): TypedRouter<RoutesIn<List>> {
  // Fastify has called this function as if it were the plugin. A throw there would be an uncaught exception.
  if (Object(routes).addHook) return Promise.reject(new TypeError(`Call typedRouter first: ${USAGE}.`)) as never;
  // Until it is registered the instance's settings are unknown, so only certain conflicts are reported here.
  const given = Array.isArray(routes) ? { ...options, trailingSlash: options.trailingSlash ?? 'strict' } : options;
  const { table, matcher } = hostRouter(FASTIFY, USAGE, routes, given);
  const typedRoutes: FastifyPluginAsync = async (
    app,
    { prefix, logLevel, logSerializers, ...stray }: RegisterOptions,
  ) => {
    const key = OWN_OPTIONS.find((name) => name in stray);
    if (key) throw new TypeError(`The option ${key} goes to typedRouter(routes, { ${key} }), not to register().`);
    await install(app, table.routes, matcher, options, { prefix, logLevel, logSerializers });
  };
  return Object.assign(unnamedPlugin(typedRoutes), table) as never;
}

/** The same as a plugin that takes options: `app.register(typedRouterPlugin, { routes, prefix })`. */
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
