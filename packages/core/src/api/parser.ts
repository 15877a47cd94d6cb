import { createContractFunction, type DefineContract } from '../contract/define';
import { createFail, foreignSyntaxWarning } from '../pattern/messages';
import { parsePattern } from '../pattern/parse';
import type { ParserConfig } from '../pattern/syntax';
import { type ContextGuard, DEFINITION, type DefinedRoute, type Framework, hasHandlers } from '../route/definition';
import { customTypeId } from '../tree/rank';
import { BUILT_IN } from '../types/built-in';
import { customType } from '../types/custom';
import type { Values } from '../values';
import { checkGroup, checkMembership, checkParserOptions, checkRoute, flatten } from './arguments';
import { type Handle, handleOn } from './handle';
import { defineRoute, RouteObject } from './route';
import type { ParserOptions, RouteOptions } from './types';

type Build = (scope: Scope) => unknown;

/** What a parser or a group returns, before core or an adapter returns them their types. */
export interface Scope {
  route(name: string, pattern: string, handlers?: Values, options?: RouteOptions): DefinedRoute;
  group(
    prefix: string,
    options: { use?: unknown; context?: ContextGuard['context'] } | Build,
    build?: Build,
  ): DefinedRoute[];
  /** In core. */
  contract?: DefineContract<RouteOptions, DefinedRoute>;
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

const NO_IDS: readonly object[] = [];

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
    const definition = { syntax, framework, config, guardIds: NO_IDS, warn: config.warn, warning };
    return defineRoute({ name, pattern: whole }, definition, handlers, options);
  };

/** A contract is a route with no handlers that accepts only the methods that it declares. */
export const contractAt = (scope: ScopeConfig): DefineContract<RouteOptions, DefinedRoute> =>
  createContractFunction((name, pattern, declare, options?: RouteOptions) => {
    const plain = routeAt(scope)(name, pattern, undefined, options);
    const methods = Object.freeze(declare(plain[DEFINITION].syntax.query !== undefined));
    return new RouteObject({
      ...plain,
      methods,
      [DEFINITION]: { ...plain[DEFINITION], methods: Object.keys(methods) },
    });
  });

export const groupAt =
  ({ config, framework, prefix }: ScopeConfig): Scope['group'] =>
  (path, options, build) => {
    if (typeof options === 'function') [options, build] = [{}, options];
    checkGroup(framework, path, options, build);
    const guards: unknown[] = [options?.use ?? []].flat(Infinity);
    if (framework && options?.context) guards.push({ context: options.context } satisfies ContextGuard);
    const ids = guards.map(() => ({}));
    const whole = join(prefix, path) || '/';
    const syntax = parsePattern(whole, whole, config);
    if (syntax.query) createFail(whole, whole, config)(syntax.path.length, 'query in a prefix');

    const routes = flatten(build?.(scopeAt({ config, framework, prefix: whole })));
    checkMembership(routes, whole);
    return routes.map((route) => {
      // A route with neither handlers nor guards takes the group's framework along with its guards.
      const definition =
        hasHandlers(route) || route.use.length > 0 ? route[DEFINITION] : { ...route[DEFINITION], framework };
      const guardIds = [...ids, ...definition.guardIds];
      return new RouteObject({ ...route, use: [...guards, ...route.use], [DEFINITION]: { ...definition, guardIds } });
    });
  };

function scopeAt(scope: ScopeConfig): Scope {
  const route = routeAt(scope);
  return {
    route,
    group: groupAt(scope),
    ...(scope.framework ? { handle: handleOn(scope.framework) } : { contract: contractAt(scope) }),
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

/** The same route under a mount path, such as `/t/:tenant`. The CLI lists a whole app with these. */
export function mountRoute(route: DefinedRoute, mountPath: string): DefinedRoute {
  const definition = route[DEFINITION];
  const pattern = join(mountPath, route.pattern);
  const syntax = parsePattern(route.name, pattern, definition.config);
  return new RouteObject({ ...route, pattern, [DEFINITION]: { ...definition, syntax } });
}
