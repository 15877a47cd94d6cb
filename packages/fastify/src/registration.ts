import type { IncomingMessage } from 'node:http';
import type { Settings } from '@routype/core/internal/syntax';
import {
  asError,
  DEFINITION,
  type DefinedRoute,
  findHandler,
  Match,
  Matcher,
  type Outcome,
  originForm,
  splitUrl,
  withOtherSlash,
} from '@routype/server';
import { constraintsOf } from './host';
import type { InstanceSettings } from './instance';
import type { TypedRouterOptions } from './options';
import type { Prefix } from './prefix';

/** A custom type threw. */
interface Failure {
  kind: 'failed';
  error: Error;
}

/** What one registration made of one request. */
export interface Visit {
  readonly registration: Registration;
  readonly target: string;
  readonly outcome: Outcome | Failure;
  /** The winner, even if its query is bad. */
  readonly match: Match | undefined;
}

/** Fastify keeps `originalUrl` where `rewriteUrl` is set. */
export type RawRequest = IncomingMessage & { originalUrl?: string };

const pathOf = (url: string): string => splitUrl(originForm(url) ?? url)[0];

/** The routes of one router that have the same `constraints`, registered once, on one app. */
export class Registration {
  constructor(
    readonly routes: readonly DefinedRoute[],
    /** As text. `''` for the routes that have none. */
    readonly constraints: string,
    readonly matcher: Matcher,
    readonly prefix: Prefix,
    readonly options: TypedRouterOptions,
    readonly instance: InstanceSettings,
  ) {}

  /** Matches a request. It never throws: inside Fastify's router a throw would end the process. */
  visit({ method, url = '', originalUrl = url }: RawRequest): Visit {
    const merged =
      this.instance.ignoreDuplicateSlashes &&
      (originForm(url) ?? url).replace(/^[^?#]*/, (path) => path.replace(/\/{2,}/g, '/'));
    let target = this.prefix.strip(merged || url);
    try {
      let outcome = this.matcher.match(method, target);
      // No URL that the client could be sent to is known to lead here, so the route is served where it is.
      if (outcome.kind === 'redirect' && pathOf(originalUrl) !== pathOf(url)) {
        target = withOtherSlash(target);
        outcome = this.matcher.match(method, target);
      }
      return { registration: this, target, outcome, match: Match.of(outcome, target, this.prefix.text) };
    } catch (reason) {
      return { registration: this, target, outcome: { kind: 'failed', error: asError(reason) }, match: undefined };
    }
  }
}

/** A route with only those methods that have these constraints. */
function restricted(route: DefinedRoute, constraints: string): DefinedRoute[] {
  const definition = route[DEFINITION];
  const methods = definition.methods.filter((method) => constraintsOf(findHandler(route, method)) === constraints);
  if (methods.length === definition.methods.length) return [route];
  return methods.length > 0 ? [Object.create(route, { [DEFINITION]: { value: { ...definition, methods } } })] : [];
}

/**
 * Only Fastify can tell whether a request meets a constraint such as `version`. So routes are matched apart for each
 * set of constraints, and each set offers its own winner. The first is that of no constraints.
 */
export function byConstraints(
  routes: readonly DefinedRoute[],
  built: Matcher,
  settings: Settings,
): [string, readonly DefinedRoute[], Matcher][] {
  const sets = new Set(['', ...routes.flatMap((route) => Object.values(route.handlers).map(constraintsOf))]);
  const isSame =
    sets.size === 1 &&
    settings.trailingSlash === built.settings.trailingSlash &&
    settings.ignoreCase === built.settings.ignoreCase;
  return [...sets].map((constraints) => {
    const own = routes.flatMap((route) => restricted(route, constraints));
    return [constraints, own, isSame ? built : new Matcher(own, settings)];
  });
}
