import { HrefError } from '../errors';
import { Matcher } from '../match/matcher';
import type { DefinedRoute } from '../route/definition';
import { computeShape } from '../tree/rank';

/** Throws `HrefError` if a URL that was built for a route would reach another, for this method. */
export type LinkCheck = (route: DefinedRoute, method: string, url: string) => void;

/**
 * With `/users/me` and `/users/<name>`, the name "me" makes a URL for the wrong route. Unlike a router, this allows
 * two routes of one shape, which a server may tell apart by a header.
 */
export function createLinkCheck(routes: readonly DefinedRoute[]): LinkCheck {
  const settings = { trailingSlash: 'redirect', ignoreCase: false, maxUrlLength: Infinity, overlaps: true } as const;
  const all = new Matcher(routes, settings);
  return (route, method, url) => {
    const { leaf } = all.search(method, url);
    if (!leaf || leaf.route === route) return;
    const own = new Matcher([route], settings).search(method, url).leaf;
    if (own && computeShape(own.variant.segments, false) === computeShape(leaf.variant.segments, false)) return;
    const values = Object.entries(own ? new Matcher([route], settings).rawParams(method, url) : {});
    const [culprit] = values.find(([, value]) => leaf.pattern.includes(String(value))) ?? values[0] ?? [];
    throw new HrefError(route.name, culprit, `gives ${url}, which goes to route "${leaf.name}".`);
  };
}
