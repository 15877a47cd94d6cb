import { DEFINITION, type DefinedRoute, formatTypes, hasHandlers } from '@routype/core/internal';
import { computeShape, isSlot, type Variant } from '@routype/core/internal/syntax';
import type { FastifyInstance, HTTPMethods } from 'fastify';
import type { TypedServer } from './constraint';
import { toFastifyUrls } from './fastify-url';
import type { Registration } from './registration';

// Fastify rejects a route that is declared twice. Our constraint hides that from it, so the check is made here.

const describe = ({ prefix }: Registration, { name, pattern }: DefinedRoute): string =>
  `"${name}" (${prefix.text}${pattern})`;

/** The URL of a framework route that is meant as the same: it has the same names, or the typed route leaves it nothing. */
function findFrameworkDuplicate(
  app: FastifyInstance,
  { prefix, instance }: Registration,
  variant: Variant,
  method: string,
): string | undefined {
  const [fastifyUrl] = toFastifyUrls(variant, prefix.names, {
    ignoresCase: false,
    slash: false,
    slashIgnored: instance.ignoreTrailingSlash,
  });
  const segments = (prefix.text + (prefix.text && fastifyUrl === '/' ? '' : fastifyUrl)).split('/');
  const isOpen = (segment: string): boolean => segment.startsWith(':') || segment === '*';
  // Asked for the URL `/users/:id`, a route with a parameter in the same place returns ":id" as its value.
  const found = app.findRoute({ method: method as HTTPMethods, url: segments.join('/'), constraints: {} });
  const params = Object.entries(found?.params ?? {});
  if (!found || params.map(([, value]) => value).join('/') !== segments.filter(isOpen).join('/')) return undefined;

  const names = params.map(([name]) => (name === '*' ? name : `:${name}`));
  const url = segments.map((segment) => (isOpen(segment) ? names.shift() : segment)).join('/');
  const isWhole = variant.segments.every((segment) => segment.length === 1);
  const matchesAll = variant.segments
    .flat()
    .every((piece) => !isSlot(piece) || piece.kind === 'rest' || formatTypes(piece.members) === 'string');
  return isWhole && (matchesAll || url === segments.join('/')) ? url : undefined;
}

/** Warns of each typed route that is also in another router, or also native. Call it when all routes are there. */
export function warnOfDuplicates(app: FastifyInstance, server: TypedServer): void {
  const seen = new Map<string, [Registration, DefinedRoute]>();
  for (const registration of server.registrations) {
    const { engine, prefix, constraints } = registration;
    const { routes, matcher } = engine;
    for (const route of routes.filter(hasHandlers)) {
      const { syntax, methods, warn } = route[DEFINITION];
      const others = new Set<string>();
      for (const variant of syntax.variants) {
        const slash = variant.slash && variant.segments.length > 0 && matcher.settings.trailingSlash !== 'ignore';
        for (const method of methods) {
          const key = [
            method,
            prefix.shapeWith(computeShape(variant.segments, matcher.settings.ignoreCase)),
            slash,
            constraints,
          ].join(' ');
          const earlier = seen.get(key);
          if (earlier && earlier[0] !== registration) others.add(`route ${describe(...earlier)} of an earlier router`);
          seen.set(key, [registration, route]);
          const native = constraints
            ? undefined
            : findFrameworkDuplicate(app, registration, variant, method === 'ALL' ? 'GET' : method);
          if (native) others.add(`the native route ${method} ${native}`);
        }
      }
      if (others.size > 0)
        warn(`Route ${describe(registration, route)} takes requests from ${[...others].join(' and ')}. Remove one.`);
    }
  }
}
