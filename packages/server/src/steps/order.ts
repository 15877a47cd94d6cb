import { andThen, type ContextGuard, DEFINITION, type MaybePromise } from '@routype/core/internal';
import type { Endpoint } from '../endpoint';
import { unwrapNative } from '../existing/mark';
import type { RouteMatch } from '../match';
import { discardBody } from '../request/body/discard';
import { watchForEarlyReads } from '../request/body/unread';
import { createPartCheck, type PartCheck } from '../request/check';
import { BODY, HEADERS, QUERY } from '../request/parts';
import { rejectRequest } from '../response/problem';
import type { HttpResponse } from '../response/types';
import { holdUploadsFor } from './hold-uploads';

// The order of a request's steps. It is written here and nowhere else, and built once for each endpoint.
// Express and Koa run the steps as one list. Fastify runs hooks of its own between the phases.

export type Phase = 'guards' | 'url' | 'headers' | 'main';

/** Returns the response that ends the request, or nothing to go on. */
export type Check = (match: RouteMatch) => MaybePromise<HttpResponse | undefined>;

export type Step<Handler = unknown> = { readonly phase: Phase } & (
  | { readonly kind: 'check'; readonly run: Check }
  /** A group's guard, or middleware in front of a handler. */
  | { readonly kind: 'guard'; readonly run: Handler }
  | { readonly kind: 'context'; readonly run: ContextGuard['context'] }
  /** The handler of a contract's method: with `responses`, with none, or wrapped in `native`. */
  | { readonly kind: 'handler' | 'openHandler' | 'native'; readonly run: Handler }
  /** A handler of a route that is no contract, or Express's error middleware. Only the framework's own rules apply. */
  | { readonly kind: 'plain'; readonly run: Handler }
);

export const check = (phase: Phase, run: Check): Step => ({ phase, kind: 'check', run });

const announce: Check = (match) => void match.announce();

/** Takes in the guards' edits, which may have fixed the query or broken it. */
const checkUrl: PartCheck = (match) => {
  match.recheckQuery();
  return match.paramsError ?? match.queryError ?? void match.announce();
};

/** Runs checks in turn, up to the first that fails. */
const inTurn = (checks: readonly PartCheck[]): PartCheck =>
  checks.reduce((first, second) => (match) => andThen(first(match), (error) => error ?? second(match)));

/** The step that rejects a request if one of these checks fails. None if there is no check. */
function rejectUnless(phase: Phase, given: readonly (PartCheck | undefined)[]): Step[] {
  const checks = given.filter((each) => each !== undefined);
  if (checks.length === 0) return [];
  const run = inTurn(checks);
  return [
    check(phase, (match) =>
      andThen(run(match), (error) => {
        if (!error) return undefined;
        discardBody(match);
        return rejectRequest(error, match.endpoint.options);
      }),
    ),
  ];
}

/** A check in two halves. The first gives middleware the valid values, and only the second rejects the request. */
function postpone(run: PartCheck): [early: PartCheck, late: PartCheck] {
  const note = (match: RouteMatch, error: unknown): undefined => {
    if (error) match.hasPostponedError = true;
  };
  return [
    (match) => andThen(run(match), (error) => note(match, error)),
    (match) => (match.hasPostponedError ? run(match) : undefined),
  ];
}

/** The guards of a route's groups, outermost first, without those whose id is in `skipped`. */
export function guardSteps({ route }: Endpoint, skipped?: ReadonlySet<object>): Step[] {
  const { guardIds } = route[DEFINITION];
  return route.use.flatMap((guard, index): Step[] => {
    if (skipped?.has(guardIds[index] as object)) return [];
    if (typeof guard === 'function') return [{ phase: 'guards', kind: 'guard', run: guard }];
    return [{ phase: 'guards', kind: 'context', run: (guard as ContextGuard).context }];
  });
}

function mainSteps(endpoint: Endpoint, earlierChecks: readonly (PartCheck | undefined)[]): Step[] {
  const { route, method, adapter, operation } = endpoint;
  if (!endpoint.hasHandler) return [];
  const { before, handler, after } = adapter.splitHandlers(route.handlers[method]);
  if ([...before, ...after].some(unwrapNative))
    throw new TypeError(`Route "${route.name}": native() must be the last handler of ${method}.`);

  const native = unwrapNative(handler);
  const contractKind = operation?.isExhaustive ? 'handler' : 'openHandler';
  const kind = native && operation?.isExhaustive ? 'native' : native || !operation ? 'plain' : contractKind;
  const usesDisk = operation?.bodies.some(({ storage }) => storage === 'disk');
  const [noteUploads, run] = usesDisk ? holdUploadsFor(native ?? handler) : [undefined, native ?? handler];
  return [
    ...before.map((run): Step => ({ phase: 'main', kind: 'guard', run })),
    ...rejectUnless('main', [...earlierChecks, createPartCheck(BODY, endpoint), noteUploads]),
    ...(handler ? [{ phase: 'main', kind, run } as const] : []),
    ...after.map((run): Step => ({ phase: 'main', kind: 'plain', run })),
  ];
}

export function buildSteps(endpoint: Endpoint): Step[] {
  const { route, method, operation, options, keys, adapter, slots, isNative } = endpoint;
  const query = createPartCheck(QUERY, endpoint);
  const url =
    keys || (adapter.hooksEditParams && slots.length > 0) ? inTurn(query ? [checkUrl, query] : [checkUrl]) : undefined;
  const headers = createPartCheck(HEADERS, endpoint);
  // An existing controller has its login in the method's own middleware, which must still respond before any 400.
  const [earlyUrl, lateUrl] = isNative && url ? postpone(url) : [url];
  const [earlyHeaders, lateHeaders] = isNative && headers ? postpone(headers) : [headers];
  const hasMiddleware = route.use.length > 0 || adapter.listMiddleware(route.handlers[method]).length > 0;
  const mayReadEarly = hasMiddleware && Boolean(operation?.bodies.length) && !endpoint.isReadEarly;
  const [startWatch, stopWatch] = mayReadEarly ? watchForEarlyReads() : [];
  return [
    ...(options.onMatch ? [check('guards', announce)] : []),
    ...(startWatch ? [check('guards', startWatch)] : []),
    ...guardSteps(endpoint),
    ...rejectUnless('url', [earlyUrl]),
    ...rejectUnless('headers', [earlyHeaders]),
    ...mainSteps(endpoint, [lateUrl, lateHeaders, stopWatch]),
  ];
}

/**
 * The guards for an automatic OPTIONS, so that CORS middleware among them can respond. A preflight has no credentials
 * and reaches no handler, so a `context` runs only if a guard follows it.
 */
export function preflightSteps(endpoint: Endpoint): Step[] {
  const steps = guardSteps(endpoint);
  return steps.slice(0, steps.findLastIndex(({ kind }) => kind !== 'context') + 1);
}
