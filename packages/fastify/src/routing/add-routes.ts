import { DEFINITION, type DefinedRoute, hasHandlers } from '@routype/core/internal';
import { type SwaggerTransform, swaggerTransform, type Variant } from '@routype/core/internal/syntax';
import type { FastifyInstance, HTTPMethods, RouteOptions } from 'fastify';
import { toRouteOptions } from '../adapter';
import { scopeHooks } from '../internals';
import { addHooks, LITERAL_URL } from '../lifecycle/hooks';
import { PARSER_SETUPS, parserSetupFor } from '../lifecycle/parsers';
import type { InstanceSettings } from '../settings';
import type { TypedServer } from './constraint';
import { spreadUrl, toFastifyUrls, urlShape } from './fastify-url';
import type { Registration } from './registration';

/** Whether Fastify adds a HEAD for a route's GET. */
const exposesHead = ({ handlers }: DefinedRoute, instance: InstanceSettings): boolean =>
  Boolean(
    handlers.GET && !handlers.HEAD && (toRouteOptions(handlers.GET).exposeHeadRoute ?? instance.exposeHeadRoutes),
  );

export const servesHead = (route: DefinedRoute, instance: InstanceSettings): boolean =>
  !route.handlers.GET || Boolean(route.handlers.HEAD ?? route.handlers.ALL) || exposesHead(route, instance);

/** The methods to register, each with its key in the route's handlers. ALL stands for those that the route does not name. */
function listMethods(
  route: DefinedRoute,
  supported: readonly string[],
  instance: InstanceSettings,
): [string, string][] {
  const isNamed = (method: string): boolean =>
    method in route.handlers || (method === 'HEAD' && exposesHead(route, instance));
  return route[DEFINITION].methods.flatMap((key): [string, string][] =>
    key === 'ALL' ? supported.filter((method) => !isNamed(method)).map((method) => [method, key]) : [[key, key]],
  );
}

/** Our matcher goes by the pattern, so a route that an `onRoute` hook has moved would never be found. */
function forbidMoves(app: FastifyInstance): void {
  let given = '';
  scopeHooks(app).onRoute.unshift(({ url }: RouteOptions) => {
    given = url;
  });
  app.addHook('onRoute', ({ url }) => {
    if (url !== given)
      throw new Error(
        `an onRoute hook changed its URL from ${given} to ${url}. Register the router with a prefix instead`,
      );
  });
}

/** One URL under which Fastify knows a route. */
interface Alias {
  readonly url: string;
  /** The variant to show in Swagger, on the one alias that stands for it. */
  readonly documented?: Variant;
  /** On an alias that only lets other letter cases through: the URL with the literals as written. */
  readonly literal?: string;
}

/** The URLs of a route, each with a shape of its own. */
function listAliases(route: DefinedRoute, server: TypedServer, { engine, prefix, instance }: Registration): Alias[] {
  const { trailingSlash, ignoreCase } = engine.matcher.settings;
  const exact = { ignoresCase: false, slash: trailingSlash !== 'strict', slashIgnored: instance.ignoreTrailingSlash };
  const loose = { ...exact, ignoresCase: ignoreCase && instance.caseSensitive };
  const aliases = route[DEFINITION].syntax.variants.flatMap((variant): Alias[] => {
    const urls = toFastifyUrls(variant, prefix.names, exact);
    return [
      ...urls.map((url, index) => ({ url, documented: index === 0 ? variant : undefined })),
      ...toFastifyUrls(variant, prefix.names, loose).map((url, index) => ({ url, literal: urls[index] })),
    ];
  });
  const byShape = new Map<string, Alias>();
  for (const alias of [...aliases.filter(({ documented }) => documented), ...aliases]) {
    const shape = urlShape(prefix.text + alias.url, !instance.caseSensitive);
    if (!byShape.has(shape)) byShape.set(shape, { ...alias, url: spreadUrl(alias.url, server.countRoute(shape)) });
  }
  return [...byShape.values()];
}

function routeConfig(
  server: TypedServer,
  { prefix }: Registration,
  route: DefinedRoute,
  method: string,
  alias: Alias,
  own: Partial<RouteOptions>,
): object {
  const ownTransform = (own.config as { swaggerTransform?: SwaggerTransform } | undefined)?.swaggerTransform;
  const allRoutes = (): DefinedRoute[] => server.registrations.flatMap(({ engine }) => engine.routes);
  const transform: SwaggerTransform = alias.documented
    ? swaggerTransform(allRoutes, route, method, alias.documented, prefix, ownTransform || undefined)
    : ({ url }) => ({ url, schema: { hide: true } });
  const hidden = alias.literal && { routypeHidden: true, [LITERAL_URL]: prefix.text + alias.literal };
  return { ...own.config, ...hidden, swaggerTransform: transform };
}

function rejectedRoute(route: DefinedRoute, method: string, url: string, cause: unknown): Error {
  const message = cause instanceof Error ? cause.message : '';
  const hint = /\b31\b/.test(message)
    ? `. Too many routes share ${url}: put a literal segment before the ** of some.`
    : '';
  return new Error(`Fastify rejected ${method} of route "${route.name}" (${route.pattern}): ${message}${hint}`, {
    cause,
  });
}

/** Registers a real Fastify route for each route, method and alias. Those that need the same body parsers share a scope. */
export async function addRoutes(
  app: FastifyInstance,
  server: TypedServer,
  registration: Registration,
  supported: readonly string[],
): Promise<void> {
  const { engine, instance } = registration;
  const all = engine.routes.filter(hasHandlers).flatMap((route) => {
    const constraint = { [server.constraint]: server.addTarget(route.name, { registration, route }) };
    const methods = listMethods(route, supported, instance);
    return listAliases(route, server, registration).flatMap((alias) =>
      methods.map(([method, key]) => ({ route, constraint, alias, method, pipeline: engine.pipeline(route, key) })),
    );
  });

  for (const setUpParsers of PARSER_SETUPS) {
    const alike = all.filter(({ pipeline }) => parserSetupFor(pipeline.endpoint) === setUpParsers);
    if (alike.length === 0) continue;
    await app.register(async (scope) => {
      const buildLifecycle = addHooks(scope, server, registration);
      forbidMoves(scope);
      setUpParsers(scope, server);
      for (const { route, constraint, alias, method, pipeline } of alike) {
        const own = toRouteOptions(route.handlers[pipeline.endpoint.method]);
        try {
          scope.route({
            ...own,
            ...buildLifecycle(pipeline, own),
            method: method as HTTPMethods,
            url: alias.url,
            exposeHeadRoute: method === 'GET' && exposesHead(route, instance),
            constraints: { ...own.constraints, ...constraint },
            config: routeConfig(server, registration, route, method, alias, own),
            ...(route.methods && { bodyLimit: own.bodyLimit ?? engine.options.bodyLimit }),
          });
        } catch (cause) {
          throw rejectedRoute(route, method, alias.url, cause);
        }
      }
    });
  }
}
