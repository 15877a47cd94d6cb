import type { Matcher, Outcome } from '@routype/core/internal';
import { type Framework, findHandler, getMatcher, splitUrl, type Values, withOtherSlash } from '@routype/core/internal';
import { type Answer, answerTo, noteAllowed, refusalAnswer } from './answers';
import { checkBody } from './body';
import { preflightGuards } from './context';
import { type HostRouter, hostRouter } from './host';
import type { Received } from './json';
import { Match, type Mount } from './match';
import { NativeGuards } from './native-guards';
import type { Settle } from './reply';
import { type Terms, termsOf } from './terms';
import type { HostOptions } from './types';

/** Gives the answer that ends a request, or nothing to go on. */
export type Check = () => Answer | undefined | Promise<Answer | undefined>;

/** One request on a host that runs middleware, as core asks about it. `Link` is that middleware. */
export interface Exchange<Request, Link> {
  readonly request: Request;
  readonly method: string;
  /** The target below the mount path, or `''`, which is never found, if a guard in front may have misread it. */
  target(): string;
  /** The path and query that the host's own router goes by. */
  hostTarget(): string;
  /** The URL as the client sent it, with the mount path. */
  sentUrl(): string;
  /** Whether middleware has changed the path. */
  isRewritten(): boolean;
  /** Whether the path is the mount path with no slash after it. */
  isBareMount(): boolean;
  mount(): Mount;
  header(name: string): string | undefined;
  /** The query object on the request. */
  query(): unknown;
  /** What the host's parser may have made of the URL. */
  uneditedQueries(): readonly unknown[];
  /** Middleware that runs a check, and then writes its answer or goes on. */
  step(check: Check): Link;
  /** The body, as a parser has left it or else as JSON of at most `limit` bytes. */
  receiveBody(limit: number): Promise<Received>;
  setBody(value: unknown): void;
  /** Middleware that runs a handler, and unless that answers by itself, sends what `settle` makes of its result. */
  replying(handler: Link, settle: Settle): Link;
}

/** What an adapter does with a request: attach the match, run the chain, and end. */
export interface Plan<Link> {
  readonly match: Match | undefined;
  /** What to show as the query, if the route declares one. */
  readonly query: Values | undefined;
  readonly chain: readonly Link[];
  /** What to write when the chain has run out. Without one the request goes on to the host. */
  readonly ending: Answer | undefined;
}

/** Express and @koa/router overlook case and the last slash. Mounts and file servers merge slashes. */
const LENIENCY = { case: true, trailingSlash: true, doubledSlashes: true, semicolon: false };

const BODY_LIMIT = 1_048_576;

/** Turns requests into plans, for a host that runs middleware. */
export class Planner<Request extends object, Link> {
  readonly table: HostRouter['table'];
  /** If this is set, a request that goes on to the host first needs `planNativeGuards`. */
  readonly guardsNative: boolean;
  private readonly matcher: Matcher;
  private readonly nativeGuards: NativeGuards | undefined;

  constructor(
    framework: Framework,
    routes: unknown,
    private readonly options: HostOptions<Request, unknown, unknown>,
  ) {
    ({ table: this.table, matcher: this.matcher } = hostRouter(
      framework,
      'app.use(typedRouter(routes))',
      routes,
      options,
    ));
    this.nativeGuards = NativeGuards.for(this.table.routes, LENIENCY);
    this.guardsNative = this.nativeGuards !== undefined;
  }

  plan(exchange: Exchange<Request, Link>): Plan<Link> {
    const { matcher } = this;
    const { method } = exchange;
    let target = exchange.target();
    const isBare = matcher.settings.trailingSlash === 'strict' && /^\/(\?|$)/.test(target) && exchange.isBareMount();
    let outcome = matcher.match(method, isBare ? target.slice(1) : target, isBare);
    // No URL that the client could be sent to is known to lead here, so the route is served where it is.
    if (outcome.kind === 'redirect' && exchange.isRewritten()) {
      target = withOtherSlash(target);
      outcome = matcher.match(method, target);
    }
    return this.planFor(outcome, target, exchange);
  }

  /** The guards for a spelling that only the host takes as the path of a guarded route with no handlers. */
  planNativeGuards(exchange: Exchange<Request, Link>): Plan<Link> | undefined {
    const target = exchange.hostTarget();
    const outcome = this.nativeGuards?.find(target);
    if (!outcome) return undefined;
    // If the route takes the path as it is spelled, `plan` has already run it, or preferred another.
    const { trailingSlash, ignoreCase, maxUrlLength } = this.matcher.settings;
    const own =
      'route' in outcome &&
      outcome.route &&
      getMatcher(outcome.route, { trailingSlash, caseSensitive: !ignoreCase, maxUrlLength });
    const isExact = own && !exchange.isBareMount() && 'route' in own.match(undefined, splitUrl(exchange.target())[0]);
    return isExact ? undefined : this.planFor(outcome, target, exchange);
  }

  private planFor(outcome: Outcome, target: string, exchange: Exchange<Request, Link>): Plan<Link> {
    const match = 'route' in outcome ? Match.of(outcome, target, exchange.mount()) : undefined;
    if (match) {
      const query = match.keys && match.adoptQuery(exchange.query(), () => exchange.uneditedQueries());
      const handler = outcome.kind === 'found' ? outcome.handler : findHandler(match.route, exchange.method);
      return { match, query, chain: this.chainOf(match, handler, exchange), ending: undefined };
    }

    const { method, request } = exchange;
    const isWrongMethod = outcome.kind === 'method-not-allowed';
    const all: Outcome = isWrongMethod ? { ...outcome, allow: noteAllowed(request, outcome.allow) } : outcome;
    // Guards see an automatic OPTIONS, so that CORS middleware among them can answer a preflight.
    const guarded = isWrongMethod && method === 'OPTIONS' ? this.preflightMatch(target, exchange) : undefined;
    const ending = answerTo(all, method, exchange.sentUrl(), this.options);
    return { match: guarded, query: undefined, chain: preflightGuards(guarded?.route.use ?? []) as Link[], ending };
  }

  /** The route of the method that a preflight asks about, or else any of the path. */
  private preflightMatch(target: string, exchange: Exchange<Request, Link>): Match | undefined {
    const matchFor = (method?: string): Match | undefined =>
      Match.of(this.matcher.match(method, target), target, exchange.mount());
    return matchFor(exchange.header('Access-Control-Request-Method')) ?? matchFor();
  }

  /** `onMatch`, the guards, the check of the query, and the handlers. */
  private chainOf(match: Match, handler: unknown, exchange: Exchange<Request, Link>): readonly Link[] {
    const { options } = this;
    const { use } = match.route;
    const given: Link[] = Array.isArray(handler) ? handler : handler === undefined ? [] : [handler];
    const terms = match.route.methods && termsOf(match.route, exchange.method, options);
    const handlers = terms ? this.underContract(given, terms, exchange) : given;
    const mayBeRefused = match.refusal !== undefined || (match.keys !== undefined && use.length > 0);
    if (!mayBeRefused && !options.onMatch && use.length === 0) return handlers;

    // A guard may mend the query, so a match whose query is bad is announced only after the guards.
    const wasGood = !match.refusal;
    const announce = (): undefined => void options.onMatch?.(match.typedRoute, exchange.request);
    const checkQuery = (): Answer | undefined => {
      match.recheckQuery(exchange.query());
      if (match.refusal) return refusalAnswer(match.refusal, options);
      return wasGood ? undefined : announce();
    };
    return [
      ...(wasGood && options.onMatch ? [exchange.step(announce)] : []),
      ...(use as Link[]),
      ...(mayBeRefused ? [exchange.step(checkQuery)] : []),
      ...handlers,
    ];
  }

  /** The handlers, with the check of the body before the last, and the check of the response around it. */
  private underContract(handlers: Link[], { body, settle }: Terms, exchange: Exchange<Request, Link>): Link[] {
    const { options } = this;
    // On Express, functions of four parameters handle errors, and may follow the handler.
    const last = handlers.map((link) => Object(link).length === 4).lastIndexOf(false);
    return handlers.flatMap((link, index) => {
      if (index !== last) return [link];
      const handler = settle ? exchange.replying(link, settle) : link;
      if (!body) return [handler];
      const check: Check = async () => {
        const checked = await checkBody(body, await exchange.receiveBody(options.bodyLimit ?? BODY_LIMIT));
        return checked.refusal ? refusalAnswer(checked.refusal, options) : void exchange.setBody(checked.value);
      };
      return [exchange.step(check), handler];
    });
  }
}
