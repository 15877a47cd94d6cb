// The seam for routype's own adapters. It is not public, and may change in any release.

// Fastify runs hooks of its own between the steps of a plan, so it takes them one by one.
export { Matcher } from './match/matcher';
export type { Outcome } from './match/result';
// A host that runs middleware gets a plan for each request.
export { type Answer, allowedAnswer, answerTo, asError, type Refusal, refusalAnswer } from './plan/answers';
export { carryEdits, snapshot } from './plan/edits';
// Before the first request.
export { functionsFor, HOST_OPTIONS, hostRouter, middlewareHost } from './plan/host';
export { Match, type Mount } from './plan/match';
export { NativeGuards } from './plan/native-guards';
export { QueryOverlay } from './plan/overlay';
export { ParamEdits } from './plan/param-edits';
export { type Check, type Exchange, type Plan, Planner } from './plan/planner';
export type * from './plan/types';
export { DEFINITION, type DefinedRoute, type Host, handlerOf, hasHandlers, type Values } from './route/definition';
export { originForm, splitTarget, targetOf, withOtherSlash } from './url/target';
