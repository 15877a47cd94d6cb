import { DEFINITION, type DefinedRoute, hasHandlers, isRecord, readValue, type Slot } from '@routype/core/internal';
import type { RequestAdapter } from '../adapter';
import { isGuardRoute } from './guard-routes';
import { LenientMatcher, MIDDLEWARE_LENIENCY } from './lenient';

// Finds the methods that look as if they should have a guard, and have none. See the option `unguarded`.

/** A method's `security`, from its contract or else from `meta.openapi`. */
function securityOf({ methods, meta }: DefinedRoute, method: string): unknown[] | undefined {
  const described = isRecord(meta?.openapi) ? (meta.openapi[method] ?? meta.openapi[method.toLowerCase()]) : undefined;
  const security = (isRecord(described) ? described.security : undefined) ?? methods?.[method]?.security;
  return Array.isArray(security) ? security : undefined;
}

const isPublic = (security: readonly unknown[]): boolean =>
  security.length === 0 || security.some((requirement) => Object.keys(requirement ?? {}).length === 0);

/** The user's function, which is the same in two groups that share a login. */
const functionOf = (guard: unknown): unknown => (isRecord(guard) ? guard.context : guard);

const SAMPLES = ['1', 'x', 'true', '2000-01-01', '2000-01-01T00:00:00Z', '00000000-0000-4000-8000-000000000000'];

/** Text that a slot matches, where that can be told without running the user's code. */
function sampleOf({ members }: Slot): string {
  const known = members.filter((member) => typeof member === 'string' || !member.custom);
  const word = known.find((member) => typeof member === 'string');
  return SAMPLES.find((sample) => readValue(known, sample) !== undefined) ?? word ?? 'x';
}

/** A path for each form of a route's pattern. */
const listSamplePaths = (route: DefinedRoute): string[] =>
  route[DEFINITION].syntax.variants.map(({ segments }) => {
    const texts = segments.map((segment) =>
      segment.map((piece) => ('members' in piece ? sampleOf(piece) : piece.text)),
    );
    return `/${texts.map((pieces) => encodeURIComponent(pieces.join(''))).join('/')}`;
  });

/** One line for each such method. */
export function listUnguarded(routes: readonly DefinedRoute[], adapter: RequestAdapter): string[] {
  const guardRoutes = routes
    .filter(isGuardRoute)
    .map((route) => ({ route, matcher: new LenientMatcher([route], MIDDLEWARE_LENIENCY) }));

  return routes.filter(hasHandlers).flatMap((route) => {
    const paths = guardRoutes.length > 0 ? listSamplePaths(route) : [];
    const covering = guardRoutes
      .filter(({ matcher }) => matcher.match(undefined, paths, '/'))
      .map((each) => each.route);
    return Object.entries(route.handlers).flatMap(([method, handlers]) => {
      const security = securityOf(route, method);
      if (security && isPublic(security)) return [];
      const guards = [...route.use, ...adapter.listMiddleware(handlers)].map(functionOf);
      const skipped = covering.find(({ use }) => use.some((guard) => !guards.includes(functionOf(guard))));
      const subject = `${method} of "${route.name}" (${route.pattern})`;
      if (skipped)
        return `${subject} is under the guard route "${skipped.name}" (${skipped.pattern}), and lacks its guards.`;
      return security && guards.length === 0 ? `${subject} has security that requires a login, and no guard.` : [];
    });
  });
}
