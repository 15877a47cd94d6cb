import { DEFINITION, type DefinedRoute, hasHandlers } from '../route/definition';
import { computeShape } from '../tree/rank';
import { flatten } from './arguments';
import type { RouteList } from './types';

/** Routes and groups, or a router of core or of an adapter. */
export type Routes = RouteList | { readonly routes: RouteList };

export const listRoutes = (given: Routes): DefinedRoute[] =>
  flatten(Array.isArray(given) ? given : (given as { routes?: unknown } | undefined)?.routes);

/** The methods that a route names, by its handlers or its contract. */
export const listMethods = (route: DefinedRoute): readonly string[] =>
  hasHandlers(route) || route.methods ? route[DEFINITION].methods : [];

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Routes as the matcher tries them. One with optional parts stands where its most specific form does. */
export function inMatchOrder(routes: readonly DefinedRoute[]): DefinedRoute[] {
  const shapeOfRoute = (route: DefinedRoute): string =>
    route[DEFINITION].syntax.variants.map(({ segments }) => computeShape(segments, false)).sort(byText)[0] ?? '';
  return routes
    .map((route) => ({ route, shape: shapeOfRoute(route) }))
    .sort((a, b) => byText(a.shape, b.shape) || byText(a.route.name, b.route.name))
    .map(({ route }) => route);
}
