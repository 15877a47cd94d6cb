import type { Issue } from '../contract/problem';
import type { DefinedRoute } from '../route/definition';
import { splitUrl } from '../url/parts';
import type { Values } from '../values';

/** No route has this path. */
export interface NotFound {
  kind: 'not-found';
}

/** The path matches, but no route accepts the method. */
export interface MethodNotAllowed {
  kind: 'method-not-allowed';
  allow: string[];
}

/** The URL is rejected. For an error in the query, `route` and `params` are there too. */
export interface BadRequest<Route = DefinedRoute> {
  kind: 'bad-request';
  status: 400 | 414;
  issues: Issue[];
  route?: Route;
  params?: Record<string, unknown>;
}

/** The route has the other trailing slash. */
export interface Redirect {
  kind: 'redirect';
  location: string;
}

type Winner = Pick<Found, 'name' | 'pattern' | 'route' | 'handler'>;

/** A class, so that `searchParams` costs nothing until it is read. */
export class Found {
  readonly kind: 'found';
  readonly name: string;
  readonly pattern: string;
  readonly route: DefinedRoute;
  readonly handler: unknown;
  readonly params: Values;
  readonly query: Values;
  #search: string | URLSearchParams;

  constructor(winner: Winner, params: Values, query: Values, url: string) {
    this.kind = 'found';
    this.name = winner.name;
    this.pattern = winner.pattern;
    this.route = winner.route;
    this.handler = winner.handler;
    this.params = params;
    this.query = query;
    this.#search = url;
  }

  get searchParams(): URLSearchParams {
    if (typeof this.#search === 'string') this.#search = new URLSearchParams(splitUrl(this.#search)[1]);
    return this.#search;
  }
}

export type Outcome = Found | NotFound | MethodNotAllowed | BadRequest | Redirect;
