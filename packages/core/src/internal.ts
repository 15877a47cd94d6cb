// The seam for routype's own adapters. It is not public, and may change in any release.

// biome-ignore-all assist/source/organizeImports: grouped by who needs them

// Before the first request.
export { announceRouter, functionsFor, HOST_OPTIONS, hostRouter, middlewareHost } from './plan/host';
export type * from './plan/types';
export {
  type ContextFunction,
  DEFINITION,
  type DefinedRoute,
  type Host,
  handlerOf,
  hasHandlers,
  type Values,
} from './route/definition';

// A host that runs middleware gets a plan for each request.
export { type Answer, allowedAnswer, answerTo, asError, type Refusal, refusalAnswer } from './plan/answers';
export { checkBody, receiveBody } from './plan/body';
export { asContextGuard, putContext } from './plan/context';
export { Match, type Mount } from './plan/match';
export { QueryOverlay } from './plan/overlay';
export { type Check, type Exchange, type Plan, Planner } from './plan/planner';
export { isReply, type Settle } from './plan/reply';
export { originForm, splitTarget, targetOf, withOtherSlash } from './url/target';

// Fastify runs hooks of its own between the steps of a plan, so it takes them one by one.
export { Matcher } from './match/matcher';
export type { Outcome } from './match/result';
export { carryEdits, snapshot } from './plan/edits';
export { type Received, readJson } from './plan/json';
export { NativeGuards } from './plan/native-guards';
export { ParamEdits } from './plan/param-edits';
export { termsOf } from './plan/terms';

// For the client's types.
export type { InputOf, OutputOf, StatusOf } from './infer/contract';
