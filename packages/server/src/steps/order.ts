import { type ContextGuard, DEFINITION, type MaybePromise } from '@routype/core/internal';
import type { Endpoint } from '../endpoint';
import { unwrapNative } from '../existing/native';
import type { RouteMatch } from '../match';
import { createBodyCheck } from '../request/body/check';
import { checkHeaders } from '../request/headers';
import { rejectRequest } from '../response/problem';
import type { HttpResponse } from '../response/types';

// The order of a request's steps. It is written here and nowhere else, and built once for each endpoint.
// Express and Koa run the steps as one list. Fastify runs hooks of its own between the phases.

export type Phase = 'guards' | 'url' | 'headers' | 'main';

/** Returns the response that ends the request, or nothing to go on. */
export type Check = (match: RouteMatch) => MaybePromise<HttpResponse | undefined>;

export type Step<Handler = unknown> = { readonly phase: Phase } & (
  | { readonly kind: 'check'; readonly run: Check }
  /** The user's middleware, or a handler that responds in the framework's way. */
  | { readonly kind: 'middleware'; readonly run: Handler }
  /** A handler whose result goes to `toResponse`. */
  | { readonly kind: 'handler'; readonly run: Handler }
  /** A handler whose response goes to `checkNativeResponse` on its way out. */
  | { readonly kind: 'native'; readonly run: Handler }
  /** A group's `context`, whose result goes to `applyContext`. */
  | { readonly kind: 'context'; readonly run: ContextGuard['context'] }
);

export const check = (phase: Phase, run: Check): Step => ({ phase, kind: 'check', run });

const announce: Check = (match) => void match.announce();

/** Takes in the guards' edits, which may have fixed the query or broken it. */
const checkUrl: Check = (match) => {
  match.recheckQuery();
  const error = match.paramsError ?? match.queryError;
  return error ? rejectRequest(error, match.endpoint.options) : void match.announce();
};

/** The guards of a route's groups, outermost first, without those whose id is in `skipped`. */
export function guardSteps({ route }: Endpoint, skipped?: ReadonlySet<object>): Step[] {
  const { guardIds } = route[DEFINITION];
  return route.use.flatMap((guard, index): Step[] => {
    if (skipped?.has(guardIds[index] as object)) return [];
    if (typeof guard === 'function') return [{ phase: 'guards', kind: 'middleware', run: guard }];
    return [{ phase: 'guards', kind: 'context', run: (guard as ContextGuard).context }];
  });
}

function mainSteps(endpoint: Endpoint): Step[] {
  const { route, method, adapter, operation } = endpoint;
  if (!endpoint.hasHandler) return [];
  const { before, handler, after } = adapter.splitHandlers(route.handlers[method]);
  if ([...before, ...after].some(unwrapNative))
    throw new TypeError(`Route "${route.name}": native() must be the last handler of ${method}.`);

  const middleware = (run: unknown): Step => ({ phase: 'main', kind: 'middleware', run });
  const native = unwrapNative(handler);
  const kind = !operation?.isExhaustive ? 'middleware' : native ? 'native' : 'handler';
  const checkBody = createBodyCheck(endpoint);
  return [
    ...before.map(middleware),
    ...(checkBody ? [check('main', checkBody)] : []),
    ...(handler ? [{ phase: 'main', kind, run: native ?? handler } as const] : []),
    ...after.map(middleware),
  ];
}

export function buildSteps(endpoint: Endpoint): Step[] {
  const { options, keys, operation } = endpoint;
  return [
    ...(options.onMatch ? [check('guards', announce)] : []),
    ...guardSteps(endpoint),
    ...(keys || (endpoint.adapter.hooksEditParams && endpoint.slots.length > 0) ? [check('url', checkUrl)] : []),
    ...(operation?.headers.length ? [check('headers', checkHeaders)] : []),
    ...mainSteps(endpoint),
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
