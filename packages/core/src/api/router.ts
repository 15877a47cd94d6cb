import { HrefError, RouteConflictError } from '../errors';
import { Linker } from '../link/linker';
import { Matcher } from '../match/matcher';
import type { Found, Outcome } from '../match/result';
import type { DefinedRoute, Values } from '../route/definition';
import { SETTINGS, type Settings } from '../route/options';
import { suggest } from '../suggest';
import { flatten } from './arguments';

/** The object behind the `Router` type, which has the documentation. */
export interface RouterObject {
  readonly routes: readonly DefinedRoute[];
  readonly [SETTINGS]: Settings;
  match(method: string, target: string): Outcome;
  find(target: string): Found | null;
  href(name: string, params?: Values, query?: Values): string;
}

export function buildRouter(given: unknown, settings: Settings): [RouterObject, Matcher] {
  const routes = Object.freeze(flatten(given));
  const named = new Map<string, DefinedRoute>();
  for (const route of routes) {
    const namesake = named.get(route.name);
    if (namesake) throw new RouteConflictError(namesake, route, 'have the same name. Rename one.');
    named.set(route.name, route);
  }
  const matcher = new Matcher(routes, settings);
  const linkers = new Map<string, Linker>();

  function addLinker(name: string): Linker {
    const route = named.get(name);
    if (!route) throw new HrefError(name, undefined, `no route has this name.${suggest(String(name), named.keys())}`);
    const linker = new Linker(route, settings, matcher);
    linkers.set(name, linker);
    return linker;
  }

  const router: RouterObject = {
    routes,
    [SETTINGS]: settings,
    match: (method, target) => matcher.match(method, target),
    find(target) {
      const result = matcher.match(undefined, target);
      return result.kind === 'found' ? result : null;
    },
    href: (name, params, query) => (linkers.get(name) ?? addLinker(name)).href(params, query),
  };
  return [router, matcher];
}
