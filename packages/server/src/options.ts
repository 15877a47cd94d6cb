import type { MatchOptions, RouteList, TypedRoute } from '@routype/core';
import { checkOption, type MaybePromise } from '@routype/core/internal';

/** What `onError` may return. */
export interface ErrorResponse {
  status: number;
  body?: unknown;
  headers?: Readonly<Record<string, string | number | readonly string[] | undefined>> | Headers;
}

/** The options that every adapter accepts, beside its `badRequest`. */
export interface RouterOptions<Request = never, Fallback = unknown> extends MatchOptions {
  /**
   * Responds when no route has the path.
   * @default the request goes on to the framework
   */
  notFound?: Fallback;
  /**
   * Responds in place of the 405, with the status and `Allow` already set. `'next'` goes on to the framework.
   * @default a 405 with `Allow`
   */
  methodNotAllowed?: Fallback | 'next';
  /** Called once a route is found, before its guards. For tracing and metrics. A promise is not awaited. */
  onMatch?: (typedRoute: TypedRoute, request: Request) => void;
  /** Turns an error of a guard, a `context` or a handler into a response. Return nothing to leave it to the framework. */
  onError?: (error: unknown, request: Request) => MaybePromise<ErrorResponse | undefined | ReturnType<() => void>>;
  /**
   * The most bytes that are read for a contract's body.
   * @default 1048576, or on Fastify the instance's `bodyLimit`
   */
  bodyLimit?: number;
  /**
   * `false` sends what a contract's handler returns as it is: not validated, not stripped, with no defaults or transforms.
   * @default true
   */
  validateResponses?: boolean;
  /**
   * What to do at start-up about a method that requires a login and has no guard, or that lacks the guards of a guard
   * route which covers its path. `security: []` marks a method as public. Use `'allow'` if the login runs in front of the router.
   * @default 'warn'
   */
  unguarded?: 'warn' | 'throw' | 'allow';
  /** The list that the client gets. Start-up throws if one of these has no handlers in this router. */
  contracts?: RouteList;
}

export interface AnyRouterOptions extends RouterOptions {
  badRequest?: unknown;
}

export function checkRouterOptions(options: AnyRouterOptions): void {
  for (const name of ['notFound', 'badRequest', 'onMatch', 'onError'] as const)
    checkOption(options[name] === undefined || typeof options[name] === 'function', name, 'a function');
  const { methodNotAllowed = 'next', bodyLimit = 1, validateResponses = true } = options;
  const isValidFallback = methodNotAllowed === 'next' || typeof methodNotAllowed === 'function';
  checkOption(isValidFallback, 'methodNotAllowed', "a function or 'next'");
  checkOption(Number.isSafeInteger(bodyLimit) && bodyLimit > 0, 'bodyLimit', 'a whole number of bytes above 0');
  const { unguarded = 'warn' } = options;
  checkOption(['warn', 'throw', 'allow'].includes(unguarded), 'unguarded', "'warn', 'throw' or 'allow'");
  // A circular import leaves `undefined`, which must not switch the check off.
  checkOption(!('contracts' in options) || Array.isArray(options.contracts), 'contracts', 'an array of contracts');
  checkOption(typeof validateResponses === 'boolean', 'validateResponses', 'true or false');
}
