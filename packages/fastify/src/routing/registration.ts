import {
  DEFINITION,
  type DefinedRoute,
  findHandler,
  hasHandlers,
  Matcher,
  originForm,
  splitUrl,
} from '@routype/core/internal';
import { asError, Engine, type Matched, type Miss } from '@routype/server';
import type { RouteHandlerMethod } from 'fastify';
import type { IncomingMessage } from 'http';
import { constraintsKey, FASTIFY } from '../adapter';
import { type InstanceSettings, toLeniency } from '../settings';
import type { TypedRouterOptions } from '../types';
import type { Prefix } from './prefix';

/** Fastify keeps `originalUrl` where `rewriteUrl` is set. */
export type RawRequest = IncomingMessage & { originalUrl?: string };

/** What one registration found for one request. `failed` means that a custom type threw. */
export interface RouterMatch {
  readonly registration: Registration;
  readonly url: string;
  readonly result: Matched<RouteHandlerMethod> | Miss | { kind: 'failed'; error: Error };
}

/** The route that a request matches, if it has handlers. One with none only names a framework route. */
export function servingRoute({ result }: RouterMatch): DefinedRoute | undefined {
  return result.kind === 'matched' && result.match.endpoint.hasHandler ? result.match.endpoint.route : undefined;
}

const pathOf = (url: string): string => splitUrl(originForm(url) ?? url)[0];

const mergeSlashes = (url: string): string =>
  (originForm(url) ?? url).replace(/^[^?#]*/, (path) => path.replace(/\/{2,}/g, '/'));

/** The routes of one router that have the same `constraints`, registered once, on one app. */
export class Registration {
  readonly engine: Engine<RouteHandlerMethod>;
  /** Whether some route has no handlers. */
  readonly hasRoutesWithNoHandlers: boolean;

  constructor(
    routes: readonly DefinedRoute[],
    /** As `constraintsKey` returns them. */
    readonly constraints: string,
    matcher: Matcher,
    readonly prefix: Prefix,
    options: TypedRouterOptions<never>,
    readonly instance: InstanceSettings,
  ) {
    this.engine = new Engine(FASTIFY, routes, matcher, options, toLeniency(instance));
    this.hasRoutesWithNoHandlers = !routes.every(hasHandlers);
  }

  /** It never throws: inside Fastify's router a throw would end the process. */
  lookup({ method = '', url: sent = '', originalUrl = sent }: RawRequest): RouterMatch {
    const url = this.prefix.strip(this.instance.ignoreDuplicateSlashes ? mergeSlashes(sent) : sent);
    try {
      const result = this.engine.lookup(method, url, this.prefix.text, () => pathOf(originalUrl) !== pathOf(sent));
      return { registration: this, url, result };
    } catch (reason) {
      return { registration: this, url, result: { kind: 'failed', error: asError(reason) } };
    }
  }
}

/** A route with only those methods that have these constraints. */
function restrict(route: DefinedRoute, constraints: string): DefinedRoute[] {
  const definition = route[DEFINITION];
  const methods = definition.methods.filter((method) => constraintsKey(findHandler(route, method)) === constraints);
  if (methods.length === definition.methods.length) return [route];
  return methods.length > 0 ? [Object.create(route, { [DEFINITION]: { value: { ...definition, methods } } })] : [];
}

/**
 * Only Fastify can tell whether a request meets a constraint such as `version`. So each set of constraints has a
 * matcher of its own, which offers its own best match. The first set is that of no constraints.
 */
export function splitByConstraints(
  routes: readonly DefinedRoute[],
  matcher: Matcher,
): [readonly DefinedRoute[], string, Matcher][] {
  const sets = new Set(['', ...routes.flatMap((route) => Object.values(route.handlers).map(constraintsKey))]);
  return [...sets].map((constraints) => {
    const own = routes.flatMap((route) => restrict(route, constraints));
    return [own, constraints, sets.size === 1 ? matcher : new Matcher(own, matcher.settings)];
  });
}
