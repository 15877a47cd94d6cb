import { contractBy, type DefineContract } from '../contract/define';
import { createFail, foreignSyntaxWarning } from '../pattern/messages';
import { parsePattern } from '../pattern/parse';
import type { ParserConfig } from '../pattern/syntax';
import {
  type ContextFunction,
  DEFINITION,
  type DefinedRoute,
  type Framework,
  hasHandlers,
  type Values,
} from '../route/definition';
import { customTypeId } from '../tree/rank';
import { BUILT_IN } from '../types/built-in';
import { customType } from '../types/custom';
import { checkGroup, checkMembership, checkParserOptions, checkRoute, flatten } from './arguments';
import { type Handle, handleOn } from './handle';
import { defineRoute, RouteObject } from './route';
import type { ParserOptions, RouteOptions } from './types';

type Build = (scope: Scope) => unknown;

/** What a parser or a group returns, before core or an adapter returns them their types. */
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
  // A pattern with no leading slash stays as it is, for the parser to reject.
  return /^\{?\//.test(pattern) ? prefix.replace(/\/$/, '') + pattern : pattern;
}

/** Where routes are being defined: for which framework, in which parser, and under which prefix. */
interface ScopeConfig {
  readonly config: ParserConfig;
  readonly framework?: Framework | undefined;
  readonly prefix: string;
}

const toConsole = (message: string): void => console.warn(`routype: ${message}`);

/** The scope of core's own `route` and `group`. */
export const TOP: ScopeConfig = { config: { types: BUILT_IN, greedyStar: false, warn: toConsole }, prefix: '' };

// These are separate functions, so that a bundler can drop those that a page does not call.

export const routeAt =
  ({ config, framework, prefix }: ScopeConfig): Scope['route'] =>
  (name, pattern, handlers, options) => {
    checkRoute(name, pattern);
    const whole = join(prefix, pattern);
    const syntax = parsePattern(name, whole, config);
    const warning = foreignSyntaxWarning(name, whole, config);
    if (warning) config.warn(warning);
    return defineRoute({ name, pattern: whole }, { syntax, framework, warn: config.warn, warning }, handlers, options);
  };

export const groupAt =
  ({ config, framework, prefix }: ScopeConfig): Scope['group'] =>
  (path, options, build) => {
    if (typeof options === 'function') [options, build] = [{}, options];
    checkGroup(framework, path, options, build);
    const guards: unknown[] = [options?.use ?? []].flat(Infinity);
    if (framework && options?.context) guards.push(framework.guardFor(options.context));
    const whole = join(prefix, path) || '/';
    const syntax = parsePattern(whole, whole, config);
    if (syntax.query) createFail(whole, whole, config)(syntax.path.length, 'query in a prefix');

    const routes = flatten(build?.(scopeAt({ config, framework, prefix: whole })));
    checkMembership(routes, whole);
    return routes.map((route) => {
      // A route with neither handlers nor guards takes the group's framework along with its guards.
      const definition =
        hasHandlers(route) || route.use.length > 0 ? route[DEFINITION] : { ...route[DEFINITION], framework };
      return new RouteObject({ ...route, use: [...guards, ...route.use], [DEFINITION]: definition });
    });
  };

function scopeAt(scope: ScopeConfig): Scope {
  const route = routeAt(scope);
  return {
    route,
    group: groupAt(scope),
    ...(scope.framework ? { handle: handleOn(scope.framework) } : { contract: contractBy(route) }),
  };
}

/** `createParser`, for core or for a framework. */
export function parserFor(framework: Framework | undefined, options: ParserOptions = {}): Scope {
  checkParserOptions(options);
  const types = new Map(BUILT_IN);
  Object.entries(options.types ?? {}).forEach(([name, definition], index) => {
    types.set(name, customType(name, definition, index));
    customTypeId(definition); // Now, so that no rank depends on the order of routes.
  });
  const config = { types, greedyStar: options.star === 'greedy', warn: options.onWarning ?? toConsole };
  return scopeAt({ config, framework, prefix: '' });
}
