import { DEFINITION } from '@routype/core/internal';
import { listRoutes, type Routes, suggest } from '@routype/core/internal/syntax';

const isRoute = (value: unknown): boolean => typeof value === 'object' && value !== null && DEFINITION in value;

export function containsRoutes(value: unknown): value is Routes {
  try {
    return Boolean(listRoutes(value as Routes));
  } catch {
    return false;
  }
}

/** A module's exports by name. Those of a CommonJS module may all be under `default`. */
export function listExports(module: unknown): Map<string, unknown> {
  const namespace = (module ?? {}) as Record<string, unknown>;
  const inner = (namespace.default ?? {}) as object;
  const ofDefault =
    Object.prototype.toString.call(inner) === '[object Object]' &&
    !('match' in inner || 'use' in inner || 'addHook' in inner)
      ? inner
      : {};
  if (
    Array.isArray(module) ||
    typeof namespace.use === 'function' ||
    'addHook' in namespace ||
    ('match' in namespace && containsRoutes(module))
  )
    return new Map([['default', module]]);
  return new Map(Object.entries({ ...ofDefault, ...namespace }));
}

/** The export that is `wanted`, or else `routes`, the one router, the one list of routes, or all single routes. */
export function findExportedRoutes(module: unknown, file: string, wanted: string | undefined): Routes {
  const all = listExports(module);
  const name = wanted ?? (all.has('routes') ? 'routes' : undefined);
  if (name !== undefined) {
    const value = all.get(name);
    if (!all.has(name)) throw new Error(`${file} does not export "${name}".${suggest(name, all.keys())}`);
    const routes = isRoute(value) ? [value] : value;
    if (!containsRoutes(routes))
      throw new Error(`the "${name}" that ${file} exports is not an array of routes, or a router`);
    return routes;
  }

  const holders = [...all].flatMap(([name, value]) =>
    containsRoutes(value) && listRoutes(value).length > 0 ? [{ name, value }] : [],
  );
  const routers = holders.filter(({ value }) => 'match' in value);
  const candidates = routers.length > 0 ? routers : holders;
  if (new Set(candidates.map(({ value }) => value)).size > 1) {
    const names = candidates.map((candidate) => candidate.name).join(', ');
    throw new Error(`${file} exports several routers or lists: ${names}. Choose one with --export NAME`);
  }
  const found = candidates[0]?.value ?? [...new Set(all.values())].filter(isRoute);
  if (containsRoutes(found) && listRoutes(found).length > 0) return found;
  throw new Error(
    `${file} does not export "routes", or a router, or an app that has one. Add: export const routes = [...]`,
  );
}
