import { contractBy, type DefineContract } from '../contract/define';
import { failFor, pastedWarning } from '../pattern/messages';
import { parsePattern } from '../pattern/parse';
import type { Dialect } from '../pattern/syntax';
import {
  type ContextFunction,
  DEFINITION,
  type DefinedRoute,
  type Host,
  hasHandlers,
  type Values,
} from '../route/definition';
import { identify } from '../tree/rank';
import { BUILT_IN } from '../types/built-in';
import { customType } from '../types/custom';
import { checkGroup, checkMembership, checkParserOptions, checkRoute, flatten } from './arguments';
import { type Handle, handleOn } from './handle';
import { defineRoute, RouteObject } from './route';
import type { ParserOptions, RouteOptions } from './types';

type Build = (scope: Scope) => unknown;

/** What a parser or a group gives, before core or an adapter gives them their types. */
export interface Scope {
  route(name: string, pattern: string, handlers?: Values, options?: RouteOptions): DefinedRoute;
  group(prefix: string, options: { use?: unknown; context?: ContextFunction } | Build, build?: Build): DefinedRoute[];
  /** In core. */
  contract?: DefineContract;
  /** In an adapter. */
  handle?: Handle;
}

/** A pattern under a prefix. `/` and the empty pattern stand for the prefix itself. */
function join(prefix: string, pattern: string): string {
  if (!prefix) return pattern;
  if (/^\/?(\?<|$)/.test(pattern)) return prefix + pattern.replace(/^\//, '');
  // A pattern with no leading slash stays as it is, for the parser to refuse.
  return /^\{?\//.test(pattern) ? prefix.replace(/\/$/, '') + pattern : pattern;
}

/** Where routes are being defined: for which host, in which dialect, and under which prefix. */
interface Place {
  readonly dialect: Dialect;
  readonly host?: Host | undefined;
  readonly prefix: string;
}

const toConsole = (message: string): void => console.warn(`routype: ${message}`);

/** The place of core's own `route` and `group`. */
export const TOP: Place = { dialect: { types: BUILT_IN, greedyStar: false, warn: toConsole }, prefix: '' };

// These are apart, so that a bundler can drop those that a page does not call.

export const routeAt =
  ({ dialect, host, prefix }: Place): Scope['route'] =>
  (name, pattern, handlers, options) => {
    checkRoute(name, pattern);
    const whole = join(prefix, pattern);
    const syntax = parsePattern(name, whole, dialect);
    const warning = pastedWarning(name, whole, dialect);
    if (warning) dialect.warn(warning);
    return defineRoute({ name, pattern: whole }, { syntax, host, warn: dialect.warn, warning }, handlers, options);
  };

export const groupAt =
  ({ dialect, host, prefix }: Place): Scope['group'] =>
  (path, options, build) => {
    if (typeof options === 'function') [options, build] = [{}, options];
    checkGroup(host, path, options, build);
    const guards: unknown[] = [options?.use ?? []].flat(Infinity);
    if (host && options?.context) guards.push(host.guardFor(options.context));
    const whole = join(prefix, path) || '/';
    const syntax = parsePattern(whole, whole, dialect);
    if (syntax.query) failFor(whole, whole, dialect)(syntax.path.length, 'query in a prefix');

    const routes = flatten(build?.(scopeAt({ dialect, host, prefix: whole })));
    checkMembership(routes, whole);
    return routes.map((route) => {
      // A route with neither handlers nor guards takes the group's host along with its guards.
      const definition =
        hasHandlers(route) || route.use.length > 0 ? route[DEFINITION] : { ...route[DEFINITION], host };
      return new RouteObject({ ...route, use: [...guards, ...route.use], [DEFINITION]: definition });
    });
  };

function scopeAt(place: Place): Scope {
  const route = routeAt(place);
  return {
    route,
    group: groupAt(place),
    ...(place.host ? { handle: handleOn(place.host) } : { contract: contractBy(route) }),
  };
}

/** `createParser`, for core or for a host. */
export function parserFor(host: Host | undefined, options: ParserOptions = {}): Scope {
  checkParserOptions(options);
  const types = new Map(BUILT_IN);
  Object.entries(options.types ?? {}).forEach(([name, definition], index) => {
    types.set(name, customType(name, definition, index));
    identify(definition); // Now, so that no rank depends on the order of routes.
  });
  const dialect = { types, greedyStar: options.star === 'greedy', warn: options.onWarning ?? toConsole };
  return scopeAt({ dialect, host, prefix: '' });
}
