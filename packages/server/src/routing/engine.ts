import {
  DEFINITION,
  type DefinedRoute,
  hasHandlers,
  type Matcher,
  type Outcome,
  withOtherSlash,
} from '@routype/core/internal';
import type { Mount, RequestAdapter, UrlReader } from '../adapter';
import { Endpoint } from '../endpoint';
import { RouteMatch } from '../match';
import type { AnyRouterOptions } from '../options';
import { collectAllowed, respondToMiss } from '../response/problem';
import type { HttpResponse } from '../response/types';
import { buildSteps, check, guardSteps, preflightSteps, type Step } from '../steps/order';
import { GuardRoutes } from './guard-routes';
import { type Leniency, MIDDLEWARE_LENIENCY } from './lenient';

/** An endpoint, with the steps that a request to it runs. */
export interface Pipeline<Handler> {
  readonly endpoint: Endpoint;
  readonly steps: readonly Step<Handler>[];
}

/** The steps to run for a request. If the last one passes it on, the request goes on to the framework. */
export interface Matched<Handler> {
  readonly kind: 'matched';
  readonly match: RouteMatch;
  readonly steps: readonly Step<Handler>[];
}

/** What the adapter does with a request: run steps, send a response, or pass it on. */
export type Resolution<Handler> = Matched<Handler> | HttpResponse | undefined;

/** A lookup that found no route to run. */
export type Miss = Exclude<Outcome, { kind: 'found' }>;

/** Resolves requests against one router's routes. All that does not depend on the request is built here, once. */
export class Engine<Handler> {
  /** By method first, as the few maps of methods stay in the processor's cache, and one for each route would not. */
  private readonly pipelines: Map<string, Map<DefinedRoute, Pipeline<Handler>>> = new Map();
  private readonly guardRoutes: GuardRoutes;

  constructor(
    adapter: RequestAdapter,
    readonly routes: readonly DefinedRoute[],
    readonly matcher: Matcher,
    readonly options: AnyRouterOptions,
    leniency: Leniency = MIDDLEWARE_LENIENCY,
  ) {
    for (const route of routes) {
      for (const method of hasHandlers(route) ? Object.keys(route.handlers) : ['ALL']) {
        const endpoint = new Endpoint(route, method, adapter, options);
        const byRoute = this.pipelines.get(method) ?? new Map<DefinedRoute, Pipeline<Handler>>();
        this.pipelines.set(method, byRoute.set(route, { endpoint, steps: buildSteps(endpoint) as Step<Handler>[] }));
      }
    }
    this.guardRoutes = new GuardRoutes(routes, leniency);
  }

  /** If this is set, a request that goes on to the framework needs `resolveGuardRoutes` first. */
  get hasGuardRoutes(): boolean {
    return !this.guardRoutes.isEmpty;
  }

  /** For HEAD a route's HEAD or else its GET, and failing that its ALL. */
  pipeline(route: DefinedRoute, method: string): Pipeline<Handler> {
    const pipeline =
      this.find(route, method) ?? (method === 'HEAD' ? this.find(route, 'GET') : undefined) ?? this.find(route, 'ALL');
    return pipeline ?? (this.find(route, Object.keys(route.handlers)[0] ?? '') as Pipeline<Handler>);
  }

  /** Matches a URL. `isRewritten` is called only if the URL has the wrong trailing slash. */
  lookup(method: string, url: string, mount: Mount, isRewritten: () => boolean): Matched<Handler> | Miss {
    const outcome = this.matcher.match(method, url);
    // Middleware rewrote the URL, so we cannot build a redirect. Serve the route directly.
    if (outcome.kind === 'redirect' && isRewritten())
      return this.lookup(method, withOtherSlash(url), mount, () => false);
    return this.toMatched(outcome, method, url, mount);
  }

  /** The whole of routing, for a framework where the router is middleware. */
  resolve<Request extends object>(request: Request, method: string, reader: UrlReader<Request>): Resolution<Handler> {
    const url = reader.url(request);
    const mount = reader.mount(request);
    // The framework shows `/mount` and `/mount/` alike, as `/`.
    const isBare =
      this.matcher.settings.trailingSlash === 'strict' && /^\/(\?|$)/.test(url) && reader.isBareMount(request);
    const result = isBare
      ? this.toMatched(this.matcher.match(method, url.slice(1), true), method, url, mount)
      : this.lookup(method, url, mount, () => reader.isRewritten(request));
    if (result.kind === 'matched') return result;

    const isWrongMethod = result.kind === 'method-not-allowed';
    const miss = isWrongMethod ? { ...result, allow: collectAllowed(request, result.allow) } : result;
    const response = respondToMiss(miss, method, reader.originalUrl(request), this.options);
    return (isWrongMethod && method === 'OPTIONS' && this.preflight(request, url, mount, response)) || response;
  }

  /**
   * What must run before the framework serves a URL: the guards of every route with no handlers that matches it.
   * `earlier` is the match whose guards have already run for this URL. With none, the first route also names the request.
   */
  resolveGuardRoutes(
    url: string,
    mount: Mount,
    earlier: RouteMatch | undefined,
    stripMount?: (path: string) => string,
  ): NonNullable<Resolution<Handler>>[] {
    const hasRun = new Set(earlier?.endpoint.route[DEFINITION].guardIds);
    const resolutions: NonNullable<Resolution<Handler>>[] = [];
    for (const outcome of this.guardRoutes.findAll(url, stripMount)) {
      const result = this.toMatched(outcome, 'ALL', url, mount);
      if (result.kind !== 'matched') return [respondToMiss(result, 'ALL', url, this.options) as HttpResponse];
      const { endpoint } = result.match;
      const isFirst = !earlier && resolutions.length === 0;
      const steps = isFirst ? result.steps : (guardSteps(endpoint, hasRun) as Step<Handler>[]);
      for (const id of endpoint.route[DEFINITION].guardIds) hasRun.add(id);
      if (steps.length > 0) resolutions.push({ ...result, steps });
    }
    return resolutions;
  }

  private find(route: DefinedRoute, method: string): Pipeline<Handler> | undefined {
    return this.pipelines.get(method)?.get(route);
  }

  private toMatched(outcome: Outcome, method: string, url: string, mount: Mount): Matched<Handler> | Miss {
    if (outcome.kind !== 'found' && (outcome.kind !== 'bad-request' || !outcome.route)) return outcome;
    const { endpoint, steps } = this.pipeline(outcome.route as DefinedRoute, method);
    return { kind: 'matched', match: new RouteMatch(endpoint, outcome, url, mount), steps };
  }

  /** Runs the guards of the route that a preflight asks about, or else of any route of the path, before `response`. */
  private preflight(request: object, url: string, mount: Mount, response?: HttpResponse): Matched<Handler> | undefined {
    const anyRoute = this.toMatched(this.matcher.match(undefined, url), 'OPTIONS', url, mount);
    if (anyRoute.kind !== 'matched') return undefined;
    const method = anyRoute.match.endpoint.adapter.headers(request as never)['access-control-request-method'];
    const asked = method ? this.toMatched(this.matcher.match(method, url), method, url, mount) : anyRoute;
    const { match } = asked.kind === 'matched' ? asked : anyRoute;
    const steps = [...preflightSteps(match.endpoint), check('main', () => response)];
    return { kind: 'matched', match, steps: steps as Step<Handler>[] };
  }
}
