import { Linker } from '../link/linker';
import type { Texts } from '../link/path';
import { textsIn } from '../link/verify';
import { Matcher } from '../match/matcher';
import { DEFINITION, type DefinedRoute, type Definition, type Values } from '../route/definition';
import type { MatchOptions } from '../route/options';
import { originForm } from '../url/parts';
import { checkHandlers, settingsOf } from './arguments';
import type { RouteOptions } from './types';

/** What a route keeps for its own `match` and `href`. It is made on first use: most routes only ever serve a router. */
interface Tools {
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

  match(target: string, options?: MatchOptions): { params: Values; query: Values } | null {
    const result = matcherOf(this, options).match(undefined, target);
    return result.kind === 'found' ? { params: result.params, query: result.query } : null;
  }

  captures(target: string, options?: MatchOptions): Texts | null {
    const matcher = matcherOf(this, options);
    // A fault in the query leaves the route in the result, and captures are of the path alone.
    return 'route' in matcher.match(undefined, target) ? textsIn(matcher, undefined, originForm(target) ?? '') : null;
  }

  href(params?: Values, query?: Values): string {
    return linkerOf(this).href(params, query);
  }

  fill(captures: readonly unknown[] = []): string {
    return linkerOf(this).fill(captures.map((text) => (text === undefined ? text : String(text))));
  }
}

const NO_GUARDS: readonly unknown[] = [];

/** Checks a route's handlers and options, and makes the route. */
export function defineRoute(
  { name, pattern, use = NO_GUARDS, methods }: Pick<DefinedRoute, 'name' | 'pattern'> & Partial<DefinedRoute>,
  { syntax, host, warn, warning }: Omit<Definition, 'methods'>,
  handlers: Values = {},
  options: RouteOptions = {},
): DefinedRoute {
  checkHandlers(name, host, handlers, options);
  const handled = Object.keys(handlers);
  const definition = { syntax, methods: handled.length > 0 ? handled : ['ALL'], host, warn, warning };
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
const tools = new WeakMap<DefinedRoute, Tools>();

function toolsOf(route: DefinedRoute): Tools {
  let own = tools.get(route);
  if (!own) {
    own = { matchers: new Map() };
    tools.set(route, own);
  }
  return own;
}

function linkerOf(route: DefinedRoute): Linker {
  const own = toolsOf(route);
  own.linker ??= new Linker(route, settingsOf());
  return own.linker;
}

export function matcherOf(route: DefinedRoute, options?: MatchOptions): Matcher {
  const { matchers } = toolsOf(route);
  const key = options ? JSON.stringify(options) : '';
  const matcher = matchers.get(key) ?? new Matcher([route], settingsOf(options));
  matchers.set(key, matcher);
  return matcher;
}
