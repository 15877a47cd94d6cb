import { Linker } from '../link/linker';
import type { RawValues } from '../link/path';
import { captureRawValues } from '../link/verify';
import { Matcher } from '../match/matcher';
import { DEFINITION, type DefinedRoute, type Definition } from '../route/definition';
import type { MatchOptions } from '../route/options';
import { originForm } from '../url/parts';
import type { Values } from '../values';
import { checkHandlers, resolveSettings } from './arguments';
import type { RouteOptions } from './types';

/** The matcher and linker for a route's own `match` and `href`. Built on first use, as most routes never need them. */
interface RouteCache {
  linker?: Linker;
  /** By options, as JSON. */
  readonly matchers: Map<string, Matcher>;
}

/** The object behind the `Route` type, which has the documentation. */
export class RouteObject implements DefinedRoute {
  readonly name: string;
  readonly pattern: string;
  readonly handlers: DefinedRoute['handlers'];
  readonly meta: DefinedRoute['meta'];
  readonly use: readonly unknown[];
  readonly methods: DefinedRoute['methods'];
  readonly [DEFINITION]: Definition;

  constructor(fields: DefinedRoute) {
    this.name = fields.name;
    this.pattern = fields.pattern;
    this.handlers = fields.handlers;
    this.meta = fields.meta;
    this.use = fields.use;
    this.methods = fields.methods;
    this[DEFINITION] = fields[DEFINITION];
  }

  match(url: string, options?: MatchOptions): { params: Values; query: Values } | null {
    const result = getMatcher(this, options).match(undefined, url);
    return result.kind === 'found' ? { params: result.params, query: result.query } : null;
  }

  captures(url: string, options?: MatchOptions): RawValues | null {
    const matcher = getMatcher(this, options);
    // An error in the query leaves the route in the result, and captures are of the path alone.
    return 'route' in matcher.match(undefined, url)
      ? captureRawValues(matcher, undefined, originForm(url) ?? '')
      : null;
  }

  href(params?: Values, query?: Values): string {
    return getLinker(this).href(params, query);
  }

  fill(captures: readonly unknown[] = []): string {
    return getLinker(this).fill(captures.map((text) => (text === undefined ? text : String(text))));
  }
}

const NO_GUARDS: readonly unknown[] = [];

/** Checks a route's handlers and options, and makes the route. */
export function defineRoute(
  { name, pattern, use = NO_GUARDS, methods }: Pick<DefinedRoute, 'name' | 'pattern'> & Partial<DefinedRoute>,
  inherited: Omit<Definition, 'methods'>,
  handlers: Values = {},
  options: RouteOptions = {},
): DefinedRoute {
  checkHandlers(name, inherited.framework, handlers, options);
  const handled = Object.keys(handlers);
  const definition = { ...inherited, methods: handled.length > 0 ? handled : ['ALL'] };
  return new RouteObject({
    name,
    pattern,
    handlers: Object.freeze({ ...handlers }),
    meta: options.meta,
    use,
    methods,
    [DEFINITION]: definition,
  });
}

// Not a private field, which a proxy around a route, such as Vue's, could not read.
const caches = new WeakMap<DefinedRoute, RouteCache>();

function getCache(route: DefinedRoute): RouteCache {
  let own = caches.get(route);
  if (!own) {
    own = { matchers: new Map() };
    caches.set(route, own);
  }
  return own;
}

function getLinker(route: DefinedRoute): Linker {
  const own = getCache(route);
  own.linker ??= new Linker(route, resolveSettings());
  return own.linker;
}

function getMatcher(route: DefinedRoute, options?: MatchOptions): Matcher {
  const { matchers } = getCache(route);
  const key = options ? JSON.stringify(options) : '';
  const matcher = matchers.get(key) ?? new Matcher([route], resolveSettings(options));
  matchers.set(key, matcher);
  return matcher;
}
