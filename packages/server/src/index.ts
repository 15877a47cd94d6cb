// The seam for routype's own adapters. It is not public, and may change in any release.

// biome-ignore-all assist/source/organizeImports: grouped by who needs them

// Before the first request.
export { announceRouter, functionsFor, HOST_OPTIONS, hostRouter, middlewareHost } from './host';
export type * from './types';
export {
  type ContextFunction,
  DEFINITION,
  type DefinedRoute,
  type Framework,
  findHandler,
  hasHandlers,
  type Values,
} from '@routype/core/internal';

// A host that runs middleware gets a plan for each request.
export { type Answer, allowedAnswer, answerTo, asError, type Refusal, refusalAnswer } from './answers';
export { checkBody, receiveBody } from './body';
export { asContextGuard, putContext } from './context';
export { Match, type Mount } from './match';
export { QueryOverlay } from './overlay';
export { type Check, type Exchange, type Plan, Planner } from './planner';
export { isReply, type Settle } from './reply';
export { originForm, splitUrl, urlToMatch, withOtherSlash } from '@routype/core/internal';

// Fastify runs hooks of its own between the steps of a plan, so it takes them one by one.
export { Matcher } from '@routype/core/internal';
export type { Outcome } from '@routype/core/internal';
export { carryEdits, snapshot } from './edits';
export { type Received, readJson } from './json';
export { NativeGuards } from './native-guards';
export { ParamEdits } from './param-edits';
export { termsOf } from './terms';

// For the client's types.
export type { InputOf, OutputOf, StatusOf } from '@routype/core/internal';
