import { DEFINITION, type DefinedRoute } from '../definition';
import type { Matcher } from '../match/matcher';
import { leaveAbsent, type Values } from '../match/params';
import { type Found, foundOf, type Outcome } from '../match/result';

/** The object behind the `TypedRoute` type. */
export class Attached {
  readonly name: string;
  readonly pattern: string;
  readonly route: DefinedRoute;
  readonly params: Values;
  readonly query: Values;
  readonly #found: Found;

  constructor(found: Found) {
    this.name = found.name;
    this.pattern = found.pattern;
    this.route = found.route;
    this.params = found.params;
    this.query = found.query;
    this.#found = found;
  }

  get searchParams(): URLSearchParams {
    return this.#found.searchParams;
  }
}

/** The route that an outcome names, as a match with no handler. Its guards run before a query 400. */
export function guardedBy(outcome: Outcome, target: string): Found | undefined {
  if (!('route' in outcome) || !outcome.route) return undefined;
  const { route } = outcome;
  return foundOf(
    { name: route.name, pattern: route.pattern, route, handler: undefined },
    outcome.params as Values,
    {},
    target,
  );
}

/** The route whose guards see an automatic OPTIONS: that of the method a preflight asks about, if any. */
export function preflightOf(matcher: Matcher, target: string, asked: string | undefined): Found | undefined {
  return guardedBy(matcher.match(asked, target), target) ?? guardedBy(matcher.match(undefined, target), target);
}

export const declaresQuery = (route: DefinedRoute): boolean => route[DEFINITION].syntax.query !== undefined;

/** Typed values over the host's. A declared name that has no value must not show the host's text. */
function over(host: unknown, typed: Values, declared: readonly { name: string | undefined }[]): Values {
  const merged: Values = { ...(host as Values), ...typed };
  for (const { name } of declared) {
    if (name === undefined || Object.hasOwn(typed, name)) continue;
    delete merged[name];
    leaveAbsent(merged, name);
  }
  return merged;
}

export function paramsOver(mount: unknown, { route, params }: Found): Values {
  for (const _ in mount as Values) return over(mount, params, route[DEFINITION].syntax.slots);
  return params;
}

export const queryOver = (host: unknown, { route, query }: Found): Values =>
  over(host, query, route[DEFINITION].syntax.query ?? []);

/** Hides `holder.query`, which may be a getter, behind other values. Gives the function that puts it back. */
export function shadowQuery(holder: object, value: Values): () => void {
  const own = Object.getOwnPropertyDescriptor(holder, 'query');
  Object.defineProperty(holder, 'query', { value, writable: true, enumerable: true, configurable: true });
  return () => {
    if (own) Object.defineProperty(holder, 'query', own);
    else Reflect.deleteProperty(holder, 'query');
  };
}
