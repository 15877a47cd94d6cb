import { advice } from './advice';
import { DEFINITION, type DefinedRoute } from './definition';
import { HrefError, RouteConflictError } from './errors';
import { buildHref, checkLength } from './href';
import { Matcher } from './match/matcher';
import type { Values } from './match/params';
import type { Found, Outcome } from './match/result';
import type { Settings } from './options';
import { flatten, matcherOf } from './route';

/** The object behind the `Router` type, which has the documentation. */
export interface RouterObject {
  readonly routes: readonly DefinedRoute[];
  match(method: string, target: string): Outcome;
  find(target: string): Found | null;
  href(name: string, params?: Values, query?: Values): string;
}

/** Throws if a more specific route would take a URL that was built for this one. */
function checkWinner(matcher: Matcher, route: DefinedRoute, url: string, params: Values = {}): void {
  const { methods, syntax } = route[DEFINITION];
  for (const method of methods) {
    const winner = matcher.search(method === 'ALL' ? 'GET' : method, url, false).leaf?.route ?? route;
    if (winner === route) continue;
    const blamed =
      syntax.slots.find(({ name = '' }) => winner.pattern.includes(String(params[name]))) ?? syntax.slots[0];
    throw new HrefError(route.name, blamed?.name, `gives ${url}, which goes to route "${winner.name}".`);
  }
}

export function buildRouter(given: unknown, settings: Settings): [RouterObject, Matcher] {
  const routes = Object.freeze(flatten(given));
  const named = new Map<string, DefinedRoute>();
  for (const route of routes) {
    const namesake = named.get(route.name);
    if (namesake) throw new RouteConflictError(namesake, route, `have the same name.${advice?.tips.sameName ?? ''}`);
    named.set(route.name, route);
  }
  const matcher = new Matcher(routes, settings);

  const router: RouterObject = {
    routes,
    match: (method, target) => matcher.match(method, target),
    find(target) {
      const result = matcher.match(undefined, target);
      return result.kind === 'found' ? result : null;
    },
    href(name, params, query) {
      const route = named.get(name);
      if (!route)
        throw new HrefError(
          name,
          undefined,
          `no route has this name. ${advice?.suggest(String(name), named.keys()) ?? ''}`,
        );
      const url = buildHref(
        route,
        matcherOf(route, settings.fold ? { caseSensitive: false } : undefined),
        params,
        query,
      );
      checkWinner(matcher, route, checkLength(route, url, settings.maxUrlLength, { ...params, ...query }), params);
      return url;
    },
  };
  return [router, matcher];
}
