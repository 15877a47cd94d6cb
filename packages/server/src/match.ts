import type { Issue, Outcome, QueryKey, Route, TypedRoute } from '@routype/core/internal';
import {
  collectPairs,
  DEFINITION,
  type DefinedRoute,
  isRecord,
  type PairsByKey,
  pathEnd,
  readQuery,
  splitUrl,
  type Values,
} from '@routype/core/internal';
import type { Refusal } from './answers';
import { editOf, holdsAsSent, isSame, pairsOf, snapshot } from './edits';
import { copyOf, putTyped } from './overlay';

/** The pattern of the path that a router is mounted at. Few requests are asked for it, so it may be worked out late. */
export type Mount = string | (() => string);

/** The object behind the `TypedRoute` type. */
class RouteOnRequest implements TypedRoute {
  readonly name: string;
  readonly pattern: string;
  readonly route: Route;
  readonly #match: Match;
  #searchParams: URLSearchParams | undefined;

  constructor(
    match: Match,
    public params: Values,
    public query: Values,
  ) {
    this.name = match.route.name;
    this.pattern = match.route.pattern;
    this.route = match.route as unknown as Route;
    this.#match = match;
  }

  get label(): string {
    const { mount, path } = this.#match;
    return (typeof mount === 'string' ? mount : mount()).replace(/\/$/, '') + path;
  }

  get searchParams(): URLSearchParams {
    this.#searchParams ??= new URLSearchParams(splitUrl(this.#match.target)[1]);
    return this.#searchParams;
  }
}

/** The route that a request has reached, and its values as middleware edits them. The query may still be bad. */
export class Match {
  readonly typedRoute: RouteOnRequest;
  /** The declared query keys, if the route has any. */
  readonly keys: readonly QueryKey[] | undefined;
  /** The route's pattern without its query. */
  readonly path: string;
  /** Set while the query is at fault. */
  refusal: Refusal | undefined;
  private sent: PairsByKey = [];
  /** A copy of the query as it was last shown. */
  private shown: Values | undefined;

  private constructor(
    readonly route: DefinedRoute,
    params: Values,
    query: Values,
    issues: Issue[] | undefined,
    readonly target: string,
    readonly mount: Mount,
  ) {
    const { syntax } = route[DEFINITION];
    this.keys = syntax.query;
    this.path = syntax.path;
    this.refusal = issues && { status: 400, issues };
    this.typedRoute = new RouteOnRequest(this, params, query);
  }

  /** The match for an outcome that names a route. */
  static of(outcome: Outcome, target: string, mount: Mount): Match | undefined {
    if (outcome.kind === 'found')
      return new Match(outcome.route, outcome.params, outcome.query, undefined, target, mount);
    if (outcome.kind !== 'bad-request' || !outcome.route) return undefined;
    return new Match(outcome.route, outcome.params ?? {}, {}, outcome.issues, target, mount);
  }

  /** The typed parameters, over those of the mount path. */
  paramsOver(mount: unknown): Values {
    const { params } = this.typedRoute;
    if (isRecord(mount))
      for (const _ in mount) return putTyped({ ...mount }, params, this.route[DEFINITION].syntax.slots);
    return params;
  }

  /**
   * Takes in what earlier middleware did to the host's query, and gives the query to show from here on. `unedited`
   * gives what the host's parser may have made of the URL.
   */
  adoptQuery(query: unknown, unedited: () => readonly unknown[]): Values {
    const { keys = [], target } = this;
    this.sent = collectPairs(keys, target, pathEnd(target));
    const doubted = keys.filter((key, index) => !holdsAsSent(query, key, this.sent[index]));
    if (doubted.length > 0) this.takeEdits(doubted, query, unedited());
    return this.show(copyOf(query));
  }

  /** Takes in what was done to the query since it was shown, and makes it typed again, in place. */
  recheckQuery(query: unknown): void {
    const { keys = [], shown } = this;
    if (!shown || isSame(query, shown)) return;
    this.takeEdits(keys, query, [shown]);
    if (isRecord(query) && !Object.isFrozen(query)) this.show(query);
  }

  private takeEdits(doubted: readonly QueryKey[], query: unknown, unedited: readonly unknown[]): void {
    const { keys = [], sent } = this;
    let edited = false;
    for (const key of doubted) {
      const edits = unedited.map((before) => editOf(key, keys, query, before));
      if (!edits[0] || edits.includes(undefined)) continue;
      sent[keys.indexOf(key)] = pairsOf(key, edits[0]);
      edited = true;
    }
    if (!edited) return;
    const values = {};
    const issues = readQuery(keys, sent, values);
    this.refusal = issues && { status: 400, issues };
    this.typedRoute.query = issues ? {} : values;
  }

  private show(query: Values): Values {
    if (!this.refusal) putTyped(query, this.typedRoute.query, this.keys ?? []);
    this.shown = snapshot(query);
    return query;
  }
}
