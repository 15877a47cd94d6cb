import type { Variant } from '@routype/core/internal/syntax';
import { DEFINITION, type DefinedRoute } from '@routype/server';
import type { FastifyInstance, HTTPMethods, RouteOptions } from 'fastify';
import { addParsers, underContract } from './contracts';
import { addHooks, LITERAL_URL } from './hooks';
import { optionsOf } from './host';
import { type InstanceSettings, scopeHooksOf } from './instance';
import type { Registration } from './registration';
import type { TypedServer } from './server';
import { nodeOf, skeletonsOf, spread } from './skeleton';
import { type SwaggerTransform, swaggerTransform } from './swagger';

/** Whether Fastify gives a route's GET a HEAD of its own accord. */
const exposesHead = ({ handlers }: DefinedRoute, instance: InstanceSettings): boolean =>
  Boolean(handlers.GET && !handlers.HEAD && (optionsOf(handlers.GET).exposeHeadRoute ?? instance.exposeHeadRoutes));

export const servesHead = (route: DefinedRoute, instance: InstanceSettings): boolean =>
  !route.handlers.GET || Boolean(route.handlers.HEAD ?? route.handlers.ALL) || exposesHead(route, instance);

/** Each method to register, with its handler. ALL stands for those that the route does not name. */
function listMethods(
  route: DefinedRoute,
  supported: readonly string[],
  instance: InstanceSettings,
): [string, unknown][] {
  const { ALL, ...named } = route.handlers;
  const isTaken = (method: string): boolean => method in named || (method === 'HEAD' && exposesHead(route, instance));
  const others = ALL ? supported.filter((method) => !isTaken(method)) : [];
  const { methods } = route[DEFINITION];
  return [
    ...Object.entries(named).filter(([method]) => methods.includes(method)),
    ...(methods.includes('ALL') ? others.map((method): [string, unknown] => [method, ALL]) : []),
  ];
}

/** Our matcher goes by the pattern, so a route that an `onRoute` hook has moved would be found nowhere. */
function refuseMoves(app: FastifyInstance): void {
  let given = '';
  scopeHooksOf(app).onRoute.unshift(({ url }: RouteOptions) => {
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
interface Form {
  readonly skeleton: string;
  /** The variant to show in Swagger, for the one form that stands for it. */
  readonly documented?: Variant;
  /** For a form that only lets other cases of the literals through: the skeleton that has them as written. */
  readonly literal?: string;
}

/** The forms of a route, each on a node of its own. */
function formsOf(route: DefinedRoute, { matcher, prefix, instance }: Registration): Form[] {
  const exact = {
    letters: false,
    slash: matcher.settings.trailingSlash !== 'strict',
    slashIgnored: instance.ignoreTrailingSlash,
  };
  const loose = { ...exact, letters: matcher.settings.ignoreCase && instance.caseSensitive };
  const forms = route[DEFINITION].syntax.variants.flatMap((variant): Form[] => {
    const skeletons = skeletonsOf(variant, prefix.names, exact);
    return [
      ...skeletons.map((skeleton, place) => ({ skeleton, documented: place === 0 ? variant : undefined })),
      ...skeletonsOf(variant, prefix.names, loose).map((skeleton, place) => ({ skeleton, literal: skeletons[place] })),
    ];
  });
  const byNode = new Map<string, Form>();
  for (const form of [...forms.filter(({ documented }) => documented), ...forms]) {
    const node = nodeOf(form.skeleton, !instance.caseSensitive);
    if (!byNode.has(node)) byNode.set(node, form);
  }
  return [...byNode.values()];
}

/** Registers a real Fastify route for each route, method and form. `app` is a scope for these alone. */
export function addRoutes(
  app: FastifyInstance,
  server: TypedServer,
  registration: Registration,
  routes: readonly DefinedRoute[],
  supported: readonly string[],
): void {
  const { prefix, instance, options } = registration;
  const hooksOf = addHooks(app, server, registration);
  refuseMoves(app);
  if (routes.some(({ methods }) => methods)) addParsers(app);

  function add(route: DefinedRoute, key: string, { skeleton, documented, literal }: Form): void {
    const url = spread(skeleton, server.join(nodeOf(prefix.text + skeleton, !instance.caseSensitive)));
    for (const [method, given] of listMethods(route, supported, instance)) {
      const own = underContract(route, method, optionsOf(given) as RouteOptions, options);
      const ownTransform = (own.config as { swaggerTransform?: SwaggerTransform } | undefined)?.swaggerTransform;
      const transform: SwaggerTransform = documented
        ? swaggerTransform(server, route, method, documented, prefix, ownTransform || undefined)
        : ({ url }) => ({ url, schema: { hide: true } });
      const twin = literal && { routypeHidden: true, [LITERAL_URL]: prefix.text + literal };
      const config = { ...own.config, ...twin, swaggerTransform: transform };
      try {
        app.route({
          ...own,
          ...hooksOf(route, own),
          method: method as HTTPMethods,
          url,
          exposeHeadRoute: method === 'GET' && exposesHead(route, instance),
          constraints: { ...own.constraints, [server.constraint]: key },
          config,
        });
      } catch (cause) {
        const message = cause instanceof Error ? cause.message : '';
        const crowded = /\b31\b/.test(message)
          ? `. Too many routes share ${skeleton}: put a literal segment before the ** of some.`
          : '';
        throw new Error(`Fastify refused ${method} of route "${route.name}" (${route.pattern}): ${message}${crowded}`, {
          cause,
        });
      }
    }
  }

  for (const route of routes) {
    const key = server.newKey(route.name, { registration, route });
    for (const form of formsOf(route, registration)) add(route, key, form);
  }
}
