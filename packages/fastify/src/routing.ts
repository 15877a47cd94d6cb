import { computeShape } from '@routype/core/internal/syntax';
import { hasHandlers, type Match, originForm, type ParamEdits } from '@routype/server';
import type { RawRequest, Registration, Visit } from './registration';

/** The state of a request that a typed route serves. */
export interface Serving {
  readonly match: Match;
  /** Made only if some hook could edit the parameters. */
  edits: ParamEdits | undefined;
  /** The query before any hook. */
  readonly uneditedQuery: unknown;
  isAnnounced: boolean;
  restore: (() => void) | undefined;
}

const canServe = ({ match }: Visit): boolean => match !== undefined && hasHandlers(match.route);

/** The lesser is the more specific. */
function rankOf({ registration: { matcher, prefix, constraints }, target }: Visit, method: string | undefined): string {
  const segments = matcher.search(method, target).leaf?.variant.segments ?? [];
  return `${prefix.shapeWith(computeShape(segments, true))}\0${constraints ? 0 : 1}`;
}

/** The most specific route, and those that take its place if the request does not meet its constraints. */
function winnersOf(candidates: Visit[], method: string | undefined): Visit[] {
  if (candidates.length < 2) return candidates;
  // Of two equal routes the later one wins.
  const ranked = candidates.reverse().map((visit) => ({ visit, rank: rankOf(visit, method) }));
  const sorted = ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ visit }) => visit);
  const sure = sorted.findIndex(({ registration }) => !registration.constraints);
  // A request that asks for a version is served only by a route that has one.
  return sorted.filter(
    ({ registration }, index) => sure < 0 || index <= sure || registration.constraints.includes('"version"'),
  );
}

/** What all typed routers of a server made of one request. */
export class Routing {
  url: string | undefined;
  readonly visits: readonly Visit[];
  readonly winners: readonly Visit[];
  /** Set once Fastify has chosen a typed route. */
  serving: Serving | undefined;
  /** The route with no handlers that stands for the native route, once that has been looked for. */
  label: Visit | null | undefined;

  constructor(
    private readonly raw: RawRequest,
    registrations: readonly Registration[],
  ) {
    this.url = raw.url;
    this.visits = registrations.map((registration) => registration.visit(raw));
    this.winners = winnersOf(this.visits.filter(canServe), raw.method);
    this.serving = undefined;
    this.label = undefined;
  }

  /** Hooks that guard by `request.url` expect a path, so an absolute target loses its origin here. */
  dropOrigin(): void {
    const { raw, url = '' } = this;
    raw.originalUrl ??= url;
    raw.url = this.url = originForm(url) ?? url;
  }
}
