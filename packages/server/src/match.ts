import type { ContractRoute, Route } from '@routype/core';
import {
  collectPairs,
  isRecord,
  isThenable,
  type Outcome,
  type Pair,
  pathEnd,
  type QueryKey,
  readQuery,
  splitUrl,
  type Values,
} from '@routype/core/internal';
import type { IncomingMessage, ServerResponse } from 'http';
import type { Readable } from 'stream';
import type { Mount } from './adapter';
import { findEdit, holdsAsSent, toPairs } from './edits/query';
import type { QueryOverride } from './edits/query-override';
import { isSame, shallowCopy, snapshot, writeTyped } from './edits/snapshot';
import { hasOnlyDeclaredKeys, isTextOf } from './edits/unedited';
import type { Endpoint } from './endpoint';
import { RequestError } from './errors';
import type { Uploads } from './request/body/uploads';
import type { Field } from './request/text/fields';

const NO_HEADERS: Values = Object.freeze({});

const noQueries = (): unknown[] => [];

/** Whether the client has gone away before the response ended. */
export const isAbandoned = (res: ServerResponse): boolean =>
  !res.writableEnded && (res.destroyed || (res as { stream?: { destroyed: boolean } }).stream?.destroyed === true);

/** The object behind `typedRoute`. */
class RouteOnRequest implements ContractRoute {
  readonly name: string;
  readonly pattern: string;
  readonly route: Route;
  readonly #match: RouteMatch;
  #searchParams: URLSearchParams | undefined;
  #signal: AbortSignal | undefined;

  constructor(
    match: RouteMatch,
    public params: Values,
    public query: Values,
  ) {
    const { route } = match.endpoint;
    this.name = route.name;
    this.pattern = route.pattern;
    this.route = route as unknown as Route;
    this.#match = match;
  }

  get label(): string {
    const { mount, endpoint } = this.#match;
    return (typeof mount === 'string' ? mount : mount()).replace(/\/$/, '') + endpoint.path;
  }

  get searchParams(): URLSearchParams {
    this.#searchParams ??= new URLSearchParams(splitUrl(this.#match.url)[1]);
    return this.#searchParams;
  }

  get headers(): Values {
    return this.#match.headers;
  }

  get signal(): AbortSignal {
    if (this.#signal) return this.#signal;
    const controller = new AbortController();
    const { res } = this.#match;
    // The response's `close`, as the request's fires once its body is read.
    if (isAbandoned(res)) controller.abort();
    else res.once('close', () => res.writableEnded || controller.abort());
    this.#signal = controller.signal;
    return this.#signal;
  }
}

/** An outcome that names a route. Its query may be invalid. */
type RouteOutcome = Extract<Outcome, { kind: 'found' | 'bad-request' }>;

/** The state of one request to one endpoint. */
export class RouteMatch {
  readonly typedRoute: RouteOnRequest;
  /** The framework's request, and Node's. `bind` sets them, as Fastify matches before it creates its own. */
  request!: never;
  req!: IncomingMessage;
  res!: ServerResponse;

  /** Set while the query is invalid. Middleware may yet fix it. */
  queryError: RequestError | undefined;
  /** Set while a hook's edit has made a parameter invalid. */
  paramsError: RequestError | undefined = undefined;
  /** The validated headers. */
  headers: Values = NO_HEADERS;
  /** The stream to read the body from, if a plugin has replaced the request's own. */
  bodyStream: Readable | undefined = undefined;
  isBodyDiscarded = false;
  /** The files of a body with `storage: 'disk'`. */
  uploads: Uploads | undefined = undefined;
  /** Whether middleware has looked for a body that nothing had parsed. */
  hasReadUnparsedBody = false;
  /** Whether a check has failed, and must run again once the method's middleware has. */
  hasPostponedError = false;
  /** Set once the body has been read early: why it was rejected, or `null`. */
  earlyBodyError: RequestError | null | undefined = undefined;
  /** A copy of the parameters as hooks last saw them, if any hook can edit them. `'asText'` is the typed values as strings. */
  shownParams: Values | 'asText' | undefined = undefined;

  /** For a query schema: the fields that it was last given, and a copy of the query as middleware then saw it. */
  queryState: { readonly fields: readonly Field[]; readonly shown: Values; readonly isValid: boolean } | undefined =
    undefined;
  /** Returns what the framework's parser may have made of the URL, before any edit. */
  parseQueryAgain: (request: never) => readonly unknown[] = noQueries;
  /** What shows the typed query, on a framework whose `query` is a getter. */
  queryOverride: QueryOverride | undefined = undefined;

  private isAnnounced = false;
  /** For each declared query key, what was sent for it, or what middleware has put in its place. */
  private pairs: (Pair | undefined)[] | undefined = undefined;
  /** A copy of the query as middleware last saw it. */
  private shownQuery: Values | undefined = undefined;

  constructor(
    readonly endpoint: Endpoint,
    outcome: RouteOutcome,
    readonly url: string,
    readonly mount: Mount,
  ) {
    const isFound = outcome.kind === 'found';
    this.queryError = isFound ? undefined : new RequestError(400, outcome.issues);
    this.typedRoute = new RouteOnRequest(this, outcome.params ?? {}, isFound ? outcome.query : {});
  }

  bind(request: unknown, req: IncomingMessage, res: ServerResponse): void {
    this.request = request as never;
    this.req = req;
    this.res = res;
  }

  /** Calls `onMatch`, once, as soon as the URL is valid. */
  announce(): void {
    const { onMatch } = this.endpoint.options;
    if (!onMatch || this.isAnnounced || this.queryError || this.paramsError) return;
    this.isAnnounced = true;
    const result: unknown = onMatch(this.typedRoute, this.request);
    // The request does not wait for it, so a rejection has nowhere else to go.
    if (isThenable(result)) result.then(undefined, (error) => console.error('routype: onMatch rejected:', error));
  }

  /** The typed parameters, over those of the mount path. */
  paramsOver(mountParams: unknown): Values {
    const { params } = this.typedRoute;
    if (isRecord(mountParams))
      for (const _ in mountParams) return writeTyped({ ...mountParams }, params, this.endpoint.slots);
    return params;
  }

  /**
   * Takes in what earlier middleware did to the framework's query, and returns the typed query to put in its place.
   * `parseAgain` returns what the framework's parser may have made of the URL, before any edit.
   */
  mergeQueryEdits(parseAgain: (request: never) => readonly unknown[]): Values {
    const { keys = [], adapter } = this.endpoint;
    this.parseQueryAgain = parseAgain;
    if (!this.queryError && adapter.isQueryUnread?.(this.request) && hasOnlyDeclaredKeys(this.url, keys))
      return this.showQuery({});
    const query = adapter.query(this.request);
    if (!this.queryError && isTextOf(query, this.typedRoute.query, keys)) return this.showQuery({});
    const pairs = this.readPairs();
    const maybeEditedKeys = keys.filter((key, index) => !holdsAsSent(query, key, pairs[index]));
    if (maybeEditedKeys.length > 0) this.applyQueryEdits(maybeEditedKeys, query, parseAgain(this.request));
    return this.showQuery(shallowCopy(query));
  }

  /** Takes in what was done to the query since it was last shown, and makes it typed again, in place. */
  recheckQuery(): void {
    const { keys, adapter, hasHandler } = this.endpoint;
    if (!keys?.length || !this.shownQuery) return;
    const query = adapter.query(this.request);
    if (isSame(query, this.shownQuery)) return;
    this.applyQueryEdits(keys, query, [this.shownQuery]);
    // On Fastify a route with no handlers validates the framework route's query, and leaves it as it is.
    const isOurs = !adapter.hooksEditParams || hasHandler;
    if (isOurs && isRecord(query) && !Object.isFrozen(query)) this.showQuery(query);
  }

  private readPairs(): (Pair | undefined)[] {
    this.pairs ??= collectPairs(this.endpoint.keys ?? [], this.url, pathEnd(this.url));
    return this.pairs;
  }

  private applyQueryEdits(candidates: readonly QueryKey[], query: unknown, unedited: readonly unknown[]): void {
    const { keys = [] } = this.endpoint;
    const pairs = this.readPairs();
    let isEdited = false;
    for (const key of candidates) {
      const edits = unedited.map((before) => findEdit(key, keys, query, before));
      if (!edits[0] || edits.includes(undefined)) continue;
      pairs[keys.indexOf(key)] = toPairs(key, edits[0]);
      isEdited = true;
    }
    if (!isEdited) return;
    const values = {};
    const issues = readQuery(keys, pairs, values);
    this.queryError = issues && new RequestError(400, issues);
    this.typedRoute.query = issues ? {} : values;
  }

  private showQuery(query: Values): Values {
    if (!this.queryError) writeTyped(query, this.typedRoute.query, this.endpoint.keys ?? []);
    this.shownQuery = snapshot(query);
    return query;
  }
}
