import type { AnyRoute, Issue, Route, RouteList, RouteTable } from '@routype/core';
import {
  type DefinedRoute,
  FALLBACKS,
  type HostOptions,
  hasHandlers,
  hostRouter,
  Matcher,
  type RoutesIn,
} from '@routype/core/internal';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyPluginOptions,
  FastifyReply,
  FastifyRequest,
  RegisterOptions,
} from 'fastify';
import plugin from 'fastify-plugin';
import { addConstraint } from './constraint';
import { addFallback, claimsFor } from './fallback';
import { FASTIFY } from './host';
import { settingsOf, supportMethods } from './instance';
import { addLabelHook, decorate } from './labels';
import { Prefix } from './prefix';
import { Registration } from './registration';
import { addRoutes } from './serve';

/** What `typedRouter` takes after the routes. `trailingSlash` and `caseSensitive` default to the instance's settings. */
export interface TypedRouterOptions
  extends HostOptions<
    FastifyRequest,
    (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply) => unknown,
    (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, issues: Issue[]) => unknown
  > {}

/** A Fastify plugin that also knows its routes. */
export interface TypedRouter<Of extends AnyRoute = Route> extends RouteTable<Of> {
  (app: FastifyInstance, options: FastifyPluginOptions): Promise<void>;
}

const USAGE = 'app.register(typedRouter(routes)), or app.register(typedRouterPlugin, { routes })';
const OWN_OPTIONS = [...FALLBACKS, 'trailingSlash', 'caseSensitive', 'maxUrlLength'];
const METADATA = { name: 'routype', fastify: '4.x || 5.x' };

async function install(
  app: FastifyInstance,
  routes: readonly DefinedRoute[],
  built: Matcher,
  options: TypedRouterOptions,
  scope: RegisterOptions,
): Promise<void> {
  const instance = settingsOf(app);
  const trailingSlash = options.trailingSlash ?? (instance.ignoreTrailingSlash ? 'ignore' : 'strict');
  const fold = !(options.caseSensitive ?? instance.caseSensitive);
  const same = trailingSlash === built.settings.trailingSlash && fold === built.settings.fold;
  const matcher = same ? built : new Matcher(routes, { ...built.settings, trailingSlash, fold });
  const methods = supportMethods(app, new Set(routes.flatMap((route) => Object.keys(route.handlers))));

  decorate(app);
  // The decorators belong to the caller's scope, so this plugin has none, and an inner one takes the prefix.
  await app.register(async (inner) => {
    const registration = new Registration(
      matcher,
      new Prefix(inner.prefix, !instance.caseSensitive),
      options,
      instance,
    );
    const constraint = addConstraint(inner, registration, claimsFor(inner, registration));
    addRoutes(inner, registration, routes, constraint, methods);
    addFallback(inner, registration, constraint, methods);
    if (!routes.every(hasHandlers)) addLabelHook(app, registration);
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
  return Object.assign(plugin(typedRoutes, METADATA), table) as never;
}

/** The same as a plugin that takes options: `app.register(typedRouterPlugin, { routes, prefix })`. */
export const typedRouterPlugin: FastifyPluginAsync<TypedRouterOptions & { routes: RouteList }> = plugin(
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
  METADATA,
);
