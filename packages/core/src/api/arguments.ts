import { METHODS } from '../methods';
import { type ContextGuard, DEFINITION, type DefinedRoute, type Framework } from '../route/definition';
import type { MatchOptions, Settings } from '../route/options';
import { suggest } from '../suggest';
import { isRecord } from '../values';
import type { ParserOptions } from './types';

// Run-time checks of arguments, for JavaScript users, who get no compile errors.

export function checkOption(valid: boolean, name: string, expected: string): void {
  if (!valid) throw new TypeError(`The option ${name} must be ${expected}.`);
}

/** Throws for an unknown option, which is most likely a typo. */
function checkKeys(options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw new TypeError(`Options are an object, with any of: ${known.join(', ')}.`);
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw new TypeError(`Unknown option "${key}".${suggest(key, known)}`);
  }
}

/** Checks the options and fills in the defaults. `extra` names options that the caller reads itself. */
export function resolveSettings(options: MatchOptions = {}, extra: readonly string[] = []): Settings {
  checkKeys(options, ['trailingSlash', 'caseSensitive', 'maxUrlLength', ...extra]);
  const { trailingSlash = 'ignore', caseSensitive = true, maxUrlLength = 16_384 } = options;
  checkOption(
    ['ignore', 'strict', 'redirect'].includes(trailingSlash),
    'trailingSlash',
    "'ignore', 'strict' or 'redirect'",
  );
  checkOption(typeof caseSensitive === 'boolean', 'caseSensitive', 'true or false');
  checkOption(typeof maxUrlLength === 'number' && maxUrlLength > 0, 'maxUrlLength', 'a number above 0');
  return { trailingSlash, ignoreCase: !caseSensitive, maxUrlLength };
}

export function checkParserOptions(options: ParserOptions): void {
  checkKeys(options, ['types', 'star', 'onWarning']);
  checkOption(options.onWarning === undefined || typeof options.onWarning === 'function', 'onWarning', 'a function');
  const { star = 'segment', types = {} } = options;
  checkOption(star === 'segment' || star === 'greedy', 'star', "'segment' or 'greedy'");
  for (const [name, type] of Object.entries<unknown>(types)) {
    checkOption(/^[A-Za-z_][\w-]*$/.test(name), 'types', `keyed by names such as "hex", not "${name}"`);
    const converts = isRecord(type) && typeof type.parse === 'function' && typeof type.format === 'function';
    if (
      !converts &&
      typeof type !== 'function' &&
      !(type instanceof RegExp) &&
      !(isRecord(type) && type['~standard'])
    ) {
      throw new TypeError(`Type "${name}" must be a predicate, a RegExp, { parse, format } or a Standard Schema.`);
    }
  }
}

export function checkHandlers(
  name: string,
  framework: Framework | undefined,
  handlers: unknown,
  options: unknown,
): void {
  checkKeys(options, ['meta']);
  if (handlers === undefined) return;
  if (!isRecord(handlers)) throw new TypeError(`Route "${name}": key its handlers by method, as in { GET: handler }.`);
  for (const [method, handler] of Object.entries(handlers)) {
    if (!METHODS.includes(method)) {
      const fix =
        method === 'meta'
          ? 'Options follow the handlers: route(name, pattern, {}, { meta }).'
          : `Methods are upper case.${suggest(method, METHODS)}`;
      throw new TypeError(`Route "${name}": "${method}" is not a method. ${fix}`);
    }
    if (framework && !framework.accepts(handler))
      throw new TypeError(`Route "${name}": ${method} must be ${framework.expects}.`);
  }
}

export function checkRoute(name: unknown, pattern: unknown): void {
  if (typeof name !== 'string' || !name || typeof pattern !== 'string') {
    throw new TypeError("A route needs a name, then a pattern: route('user', '/users/<id:int>', { GET: handler }).");
  }
}

export function checkGroup(
  framework: Framework | undefined,
  prefix: unknown,
  options: { use?: unknown; context?: unknown },
  build: unknown,
): void {
  if (typeof prefix !== 'string' || typeof build !== 'function') {
    throw new TypeError("A group needs a prefix and a function: group('/api', ({ route }) => [...]).");
  }
  checkKeys(options, framework ? ['use', 'context'] : ['use']);
  // A circular import leaves `undefined`, which must not switch authentication off.
  checkOption(!options || !('context' in options) || typeof options.context === 'function', 'context', 'a function');
  const guards =
    options && 'use' in options ? ([options.use].flat(Infinity) as (Partial<ContextGuard> | undefined)[]) : [];
  checkOption(
    guards.every((guard) => (framework ? typeof guard === 'function' || typeof guard?.context === 'function' : guard)),
    'use',
    'a list of functions',
  );
}

/** The routes in a list that may hold groups, flat and in declared order. */
export function flatten(given: unknown): DefinedRoute[] {
  const routes = Array.isArray(given) ? given.flat(Infinity) : undefined;
  if (routes?.every((route) => route?.[DEFINITION])) return routes;
  throw new TypeError('Expected an array of routes, each made by route() or group().');
}

/** A route made elsewhere, such as a contract, may join a group if it lies under the prefix. */
export function checkMembership(routes: readonly DefinedRoute[], prefix: string): void {
  const stem = prefix.replace(/\/$/, '');
  for (const { name, pattern } of routes) {
    if (!pattern.startsWith(stem) || !/^($|[/?]|\{\/)/.test(pattern.slice(stem.length))) {
      throw new TypeError(
        `Route "${name}" (${pattern}) is not under its group's prefix ${prefix}. Use the group's own route: ({ route }) => [...].`,
      );
    }
  }
}
