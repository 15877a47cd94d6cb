import type { IncomingMessage } from 'node:http';
import type { TypedRoute } from '@routype/core';
import { Attached, asError, type Found, guardedBy, type Matcher, type Outcome } from '@routype/core/internal';
import type { InstanceSettings } from './instance';
import type { Prefix } from './prefix';
import type { TypedRouterOptions } from './router';

/** A custom type threw. */
interface Failure {
  kind: 'failed';
  error: unknown;
}

/** What the matcher made of one request. */
export interface Visit {
  url: string;
  readonly target: string;
  readonly outcome: Outcome | Failure;
  /** The route whose hooks run: the winner, even if its query is bad. */
  readonly found: Found | undefined;
  typedRoute: TypedRoute | undefined;
}

/** One router, registered once, on one app. */
export class Registration {
  private readonly slot: symbol = Symbol('typed route');

  constructor(
    readonly matcher: Matcher,
    readonly prefix: Prefix,
    readonly options: TypedRouterOptions,
    readonly instance: InstanceSettings,
  ) {}

  /** Matches a request, once. It never throws: inside Fastify's router a throw would end the process. */
  visit(raw: IncomingMessage): Visit {
    const url = raw.url as string;
    const target = this.prefix.strip(url);
    let outcome: Visit['outcome'];
    let found: Found | undefined;
    try {
      outcome = this.matcher.match(raw.method, target);
      found = outcome.kind === 'found' ? outcome : guardedBy(outcome, target);
    } catch (reason) {
      outcome = { kind: 'failed', error: asError(reason) };
    }
    const visit = { url, target, outcome, found, typedRoute: undefined };
    (raw as unknown as Record<symbol, Visit>)[this.slot] = visit;
    return visit;
  }

  /** The visit that routing made, whatever hooks have done to the URL since. */
  visited(raw: IncomingMessage): Visit {
    return (raw as unknown as Record<symbol, Visit | undefined>)[this.slot] ?? this.visit(raw);
  }

  /** The visit for the request's present URL, for routing. */
  current(raw: IncomingMessage): Visit {
    const visit = this.visited(raw);
    return visit.url === raw.url ? visit : this.visit(raw);
  }

  typedRoute(raw: IncomingMessage): TypedRoute | undefined {
    const visit = this.visited(raw);
    visit.typedRoute ??= visit.found && (new Attached(visit.found) as unknown as TypedRoute);
    return visit.typedRoute;
  }
}
