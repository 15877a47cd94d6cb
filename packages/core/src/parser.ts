import { advice } from './advice';
import { DEFINITION, type DefinedRoute, type Host } from './definition';
import { identify } from './match/rank';
import { failFor, parsePattern } from './pattern/parse';
import type { Dialect } from './pattern/syntax';
import type { CustomTypes, ParserOptions, RouteOptions } from './public';
import { defineRoute, flatten, RouteObject } from './route';
import { BUILT_IN } from './types/built-in';
import { customType } from './types/custom';

type Build = (scope: Scope) => unknown;

/** `route` and `group`, before core or an adapter gives them their types. */
export interface Scope {
  route(name: string, pattern: string, handlers?: Record<string, unknown>, options?: RouteOptions): DefinedRoute;
  group(prefix: string, options: { use?: unknown } | Build, build?: Build): DefinedRoute[];
}

/** A pattern under a prefix. `/` and the empty pattern stand for the prefix itself. */
function join(prefix: string, pattern: string): string {
  if (prefix && /^\/?(\?<|$)/.test(pattern)) return prefix + pattern.replace(/^\//, '');
  // A pattern with no leading slash stays as it is, for the parser to refuse.
  return /^\{?\//.test(pattern) ? prefix.replace(/\/$/, '') + pattern : pattern;
}

function scopeOf(dialect: Dialect, host: Host | undefined, prefix: string): Scope {
  return {
    route(name, pattern, handlers, options) {
      advice?.checkRoute(name, pattern);
      const whole = join(prefix, pattern);
      return defineRoute({ name, pattern: whole }, parsePattern(name, whole, dialect), host, handlers, options);
    },

    group(path, options, build) {
      if (typeof options === 'function') [options, build] = [{}, options];
      advice?.checkGroup(host, path, options, build);
      const guards = [options?.use ?? []].flat(Infinity);
      const whole = join(prefix, path) || '/';
      if (parsePattern(whole, whole, dialect).query)
        failFor(whole, whole, dialect)(whole.indexOf('?<'), 'query in a prefix');

      const routes = flatten(build?.(scopeOf(dialect, host, whole)));
      advice?.checkMembership(routes, whole);
      return routes.map(({ name, pattern, handlers, meta, use, [DEFINITION]: definition }) => {
        // A bare contract takes the group's host along with its guards.
        const bound = Object.keys(handlers).length + use.length > 0;
        return new RouteObject(
          name,
          pattern,
          handlers,
          meta,
          [...guards, ...use],
          bound ? definition : { ...definition, host },
        );
      });
    },
  };
}

/** `createParser`, for core or for a host. */
export function parserFor(host: Host | undefined, options: ParserOptions<CustomTypes> = {}): Scope {
  advice?.checkParserOptions(options);
  const types = new Map(BUILT_IN);
  Object.entries(options.types ?? {}).forEach(([name, definition], index) => {
    types.set(name, customType(name, definition, index));
    identify(definition); // Now, so that no rank depends on the order of routes.
  });
  return scopeOf({ types, greedyStar: options.star === 'greedy' }, host, '');
}
