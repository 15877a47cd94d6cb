// The seam for routype's own adapters. It is not public, and may change in any release.
// biome-ignore-all assist/source/organizeImports: grouped by when an adapter needs them

// At start-up.
export type { RequestAdapter, UrlReader } from './adapter';
export type * from './types/handlers';
export type { Leniency } from './routing/lenient';
export type { RouterOptions } from './options';
export { announceRoutes, buildTable, createFunctions, flattenHandlers, MIDDLEWARE_LISTS } from './setup';

// For each request: resolve it, run its steps, and send the response.
export { Engine, type Matched, type Miss, type Resolution } from './routing/engine';
export type { RouteMatch } from './match';
export type { Step } from './steps/order';
export { decide, decideOnNext, type Effect, type Outcome } from './steps/outcome';
export { asError, whenResolved } from './errors';
export { handleError } from './steps/on-error';
export { respondToMiss, respondWithAllowed } from './response/problem';
export { QueryOverride } from './edits/query-override';
export { setHeaders } from './response/headers';
export type { HttpResponse, ResponseStream } from './response/types';

// For a framework that runs hooks of its own between the steps.
export { createEarlyReader, setBodyStream } from './request/body/early';
export { copyEdits, snapshot } from './edits/snapshot';
export { hasUneditedParams, keepRawParams, mergeParamEdits, setRawParams, trackParams } from './edits/params';

// For `native` and `observe`.
export type { Mismatch } from './existing/compare/mismatch';
export { checkNativeResponse, mustHoldBack, saveHeaders } from './existing/native';
export { type ObserveOptions, Observer, type ObserveSummary } from './existing/observer';
export { MAX_OBSERVED_BYTES } from './existing/capture/copied-response';
export { classifyBody, type SentBody } from './existing/capture/sent';
