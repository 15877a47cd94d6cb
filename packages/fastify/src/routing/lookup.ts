import { originForm } from '@routype/core/internal';
import { computeShape } from '@routype/core/internal/syntax';
import type { Matched, RouteMatch } from '@routype/server';
import { type RawRequest, type Registration, type RouterMatch, servingRoute } from './registration';

/** The smaller is the more specific. */
function rank({ registration: { engine, prefix, constraints }, url }: RouterMatch, method: string | undefined): string {
  const segments = engine.matcher.search(method, url).leaf?.variant.segments ?? [];
  return `${prefix.shapeWith(computeShape(segments, true))}\0${constraints ? 0 : 1}`;
}

/** The most specific route, and those that take its place if the request does not meet its constraints. */
function pickWinners(candidates: RouterMatch[], method: string | undefined): RouterMatch[] {
  if (candidates.length < 2) return candidates;
  // Of two equal routes the later one wins.
  const ranked = candidates.reverse().map((each) => ({ each, rank: rank(each, method) }));
  const sorted = ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ each }) => each);
  const unconstrained = sorted.findIndex(({ registration }) => !registration.constraints);
  // A request that asks for a version is served only by a route that has one.
  return sorted.filter(
    ({ registration }, index) =>
      unconstrained < 0 || index <= unconstrained || registration.constraints.includes('"version"'),
  );
}

/** The state of one request: what all typed routers of the server found for it, and how far it has come. */
export class RequestState {
  url: string | undefined;
  readonly matches: readonly RouterMatch[];
  readonly winners: readonly RouterMatch[];

  /** Set once Fastify has chosen a typed route. */
  active: RouteMatch | undefined = undefined;
  /** The query before any hook. */
  uneditedQuery: unknown = undefined;
  /** Whether a hook may still edit the typed `params` and `query`. */
  mayBeEdited = false;
  /** Puts the typed values back after Fastify's validator has run. */
  restoreAfterValidator: (() => void) | undefined = undefined;
  /** Whether an error now would come from the route's own guards or handlers, and so is for `onError`. */
  isInRouteCode = false;

  /** For a framework route: the route with no handlers that names it, and those whose query is still to be validated. */
  guardRoute: RouteMatch | undefined = undefined;
  pendingQueries: Matched<unknown>[] | undefined = undefined;

  constructor(
    private readonly raw: RawRequest,
    registrations: readonly Registration[],
  ) {
    this.url = raw.url;
    this.matches = registrations.map((registration) => registration.lookup(raw));
    const [only] = this.matches;
    this.winners =
      this.matches.length === 1 && only && servingRoute(only)
        ? this.matches
        : pickWinners(this.matches.filter(servingRoute), raw.method);
  }

  /** Hooks that guard by `request.url` expect a path, so an absolute URL loses its origin here. */
  dropOrigin(): void {
    const { raw, url = '' } = this;
    raw.originalUrl ??= url;
    raw.url = this.url = originForm(url) ?? url;
  }
}
