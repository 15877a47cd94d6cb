import { DEFINITION, type DefinedRoute, type Variant } from '@routype/core/internal';
import type { FastifyInstance, HTTPMethods, RouteOptions } from 'fastify';
import { hooksFor } from './hooks';
import type { InstanceSettings } from './instance';
import type { Registration } from './registration';
import { type Looseness, nodeOf, skeletonsOf, spread } from './skeleton';
import { type SwaggerTransform, swaggerTransform } from './swagger';

/** Where a route's config says which registration it belongs to. */
export const OWNER: unique symbol = Symbol.for('routype.registration');

const optionsOf = (given: unknown): Partial<RouteOptions> =>
  (typeof given === 'function' ? { handler: given } : given) as Partial<RouteOptions>;

/** Whether Fastify gives a route's GET a HEAD of its own accord. */
const exposesHead = ({ handlers }: DefinedRoute, instance: InstanceSettings): boolean =>
  Boolean(handlers.GET && !handlers.HEAD && (optionsOf(handlers.GET).exposeHeadRoute ?? instance.exposeHeadRoutes));

export const servesHead = (route: DefinedRoute, instance: InstanceSettings): boolean =>
  !route.handlers.GET || Boolean(route.handlers.HEAD ?? route.handlers.ALL) || exposesHead(route, instance);

/** Each method to register, with its handler. ALL stands for those that the route does not name. */
function methodsOf(route: DefinedRoute, supported: readonly string[], instance: InstanceSettings): [string, unknown][] {
  const { ALL, ...named } = route.handlers;
  const isTaken = (method: string): boolean => method in named || (method === 'HEAD' && exposesHead(route, instance));
  const others = ALL ? supported.filter((method) => !isTaken(method)) : [];
  return [...Object.entries(named), ...others.map((method): [string, unknown] => [method, ALL])];
}

/** Registers a real Fastify route for each typed route, method and skeleton. */
export function addRoutes(
  app: FastifyInstance,
  registration: Registration,
  routes: readonly DefinedRoute[],
  constraint: string,
  supported: readonly string[],
): void {
  const { matcher, prefix, instance } = registration;
  const hooksOf = hooksFor(registration);
  const loose: Looseness = {
    letters: matcher.settings.fold && instance.caseSensitive,
    slash: matcher.settings.trailingSlash === 'ignore',
    slashIgnored: instance.ignoreTrailingSlash,
  };
  const crowds = new Map<string, number>();

  function add(route: DefinedRoute, skeleton: string, documented: Variant | undefined): void {
    const node = nodeOf(skeleton, !instance.caseSensitive);
    const crowd = crowds.get(node) ?? 0;
    crowds.set(node, crowd + 1);
    for (const [method, given] of methodsOf(route, supported, instance)) {
      const own = optionsOf(given);
      const ownTransform = (own.config as { swaggerTransform?: SwaggerTransform } | undefined)?.swaggerTransform;
      const transform: SwaggerTransform = documented
        ? swaggerTransform(route, documented, { text: app.prefix, names: prefix.names }, ownTransform || undefined)
        : ({ url }) => ({ url, schema: { hide: true } });
      try {
        app.route({
          ...(own as RouteOptions),
          ...hooksOf(route, own),
          method: method as HTTPMethods,
          url: spread(skeleton, crowd),
          exposeHeadRoute: method === 'GET' && exposesHead(route, instance),
          constraints: { ...own.constraints, [constraint]: route.name },
          config: { ...own.config, swaggerTransform: transform, [OWNER]: registration },
        });
      } catch (cause) {
        const { message } = cause as Error;
        const crowded = message.includes('31')
          ? `. Too many routes share ${skeleton}: put a literal segment before the ** of some.`
          : '';
        throw new Error(`Fastify refused ${method} of route "${route.name}" (${route.pattern}): ${message}${crowded}`, {
          cause,
        });
      }
    }
  }

  for (const route of routes) {
    const variants = route[DEFINITION].syntax.variants.map((variant) => ({
      variant,
      skeletons: skeletonsOf(variant, prefix.names, loose),
    }));
    const nodes = new Set<string>();
    for (const place of [0, 1]) {
      for (const { variant, skeletons } of variants) {
        const skeleton = skeletons[place];
        const node = skeleton && nodeOf(skeleton, !instance.caseSensitive);
        if (!node || nodes.has(node)) continue;
        nodes.add(node);
        add(route, skeleton, place === 0 ? variant : undefined);
      }
    }
  }
}
