import { HrefError, RouteConflictError } from '../errors';
import { Linker } from '../link/linker';
import { createWinnerCheck } from '../link/winner';
import { Matcher } from '../match/matcher';
import type { Found, Outcome } from '../match/result';
import type { DefinedRoute } from '../route/definition';
import { SETTINGS, type Settings } from '../route/options';
import { suggest } from '../suggest';
import type { Values } from '../values';
import { flatten } from './arguments';

/** The object behind the `Router` type, which has the documentation. */
export interface RouterObject {
  readonly routes: readonly DefinedRoute[];
  readonly [SETTINGS]: Settings;
  match(method: string, url: string): Outcome;
  find(url: string): Found | null;
  href(name: string, params?: Values, query?: Values): string;
}

export function buildRouter(given: unknown, settings: Settings): [RouterObject, Matcher] {
  const routes = Object.freeze(flatten(given));
  const named = new Map<string, DefinedRoute>();
  for (const route of routes) {
    const duplicate = named.get(route.name);
    if (duplicate) throw new RouteConflictError(duplicate, route, 'have the same name. Rename one.');
    named.set(route.name, route);
  }
  const matcher = new Matcher(routes, settings);
  const linkers = new Map<string, Linker>();

  function addLinker(name: string): Linker {
    const route = named.get(name);
    if (!route) throw new HrefError(name, undefined, `no route has this name.${suggest(String(name), named.keys())}`);
    const linker = new Linker(route, settings, createWinnerCheck(route, matcher));
    linkers.set(name, linker);
    return linker;
  }

  const router: RouterObject = {
    routes,
    [SETTINGS]: settings,
    match: (method, url) => matcher.match(method, url),
    find(url) {
      const result = matcher.match(undefined, url);
      return result.kind === 'found' ? result : null;
    },
    href: (name, params, query) => (linkers.get(name) ?? addLinker(name)).href(params, query),
  };
  return [router, matcher];
}
