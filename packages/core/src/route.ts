import { advice } from './advice';
import { DEFINITION, type DefinedRoute, type Definition, type Host } from './definition';
import { buildHref, type Captures, capturesOf, checkLength, fillPath } from './href';
import { Matcher } from './match/matcher';
import type { Values } from './match/params';
import { originForm } from './match/target';
import { type MatchOptions, settingsOf } from './options';
import type { Syntax } from './pattern/syntax';
import type { RouteOptions } from './public';

/** Each route's own matchers, by settings. Made on first use: most routes only ever serve a router. */
const matchers = new WeakMap<DefinedRoute, Map<string, Matcher>>();

export function matcherOf(route: DefinedRoute, options?: MatchOptions): Matcher {
  const key = JSON.stringify(options ?? {});
  const own = matchers.get(route) ?? new Map<string, Matcher>();
  const matcher = own.get(key) ?? new Matcher([route], settingsOf(options));
  matchers.set(route, own.set(key, matcher));
  return matcher;
}

/** The object behind the `Route` type, which has the documentation. */
export class RouteObject implements DefinedRoute {
  readonly [DEFINITION]: Definition;

  constructor(
    readonly name: string,
    readonly pattern: string,
    readonly handlers: DefinedRoute['handlers'],
    readonly meta: DefinedRoute['meta'],
    readonly use: readonly unknown[],
    definition: Definition,
  ) {
    this[DEFINITION] = definition;
  }

  match(target: string, options?: MatchOptions): { params: Values; query: Values } | null {
    const result = matcherOf(this, options).match(undefined, target);
    return result.kind === 'found' ? { params: result.params, query: result.query } : null;
  }

  captures(target: string, options?: MatchOptions): Captures | null {
    const matcher = matcherOf(this, options);
    const result = matcher.match(undefined, target);
    // A fault in the query leaves the route in the result, and captures are of the path alone.
    return 'route' in result ? capturesOf(matcher, originForm(target) as string) : null;
  }

  href(params?: Values, query?: Values): string {
    const matcher = matcherOf(this);
    return checkLength(this, buildHref(this, matcher, params, query), matcher.settings.maxUrlLength, {
      ...params,
      ...query,
    });
  }

  fill(captures: readonly unknown[] = []): string {
    const matcher = matcherOf(this);
    const texts = captures.map((text) => (text === undefined ? text : String(text)));
    return checkLength(this, fillPath(this, matcher, texts), matcher.settings.maxUrlLength, {});
  }
}

const NO_GUARDS: readonly unknown[] = [];

/** Checks a route's handlers and options, and makes the route. */
export function defineRoute(
  { name, pattern }: { name: string; pattern: string },
  syntax: Syntax,
  host: Host | undefined,
  handlers: Record<string, unknown> = {},
  options: RouteOptions = {},
  use: readonly unknown[] = NO_GUARDS,
): RouteObject {
  advice?.checkHandlers(name, host, handlers, options);
  const methods = Object.keys(handlers);
  const definition = { syntax, methods: methods.length ? methods : ['ALL'], host };
  return new RouteObject(name, pattern, Object.freeze({ ...handlers }), options.meta, use, definition);
}

/** The routes in a list that may hold groups, flat and in declared order. */
export function flatten(routes: unknown): DefinedRoute[] {
  advice?.checkRoutes(routes);
  return (routes as DefinedRoute[]).flat(Infinity);
}
