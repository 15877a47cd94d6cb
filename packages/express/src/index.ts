export type { CustomType, Issue, MatchResult, Params, Query, Route, RouteList, TypedRoute } from '@routype/core';
export { HrefError, PatternError, RouteConflictError } from '@routype/core';
export type { TypedRequest } from './host';
export { type TypedRouter, type TypedRouterOptions, typedRouter } from './router';
export { createParser, type GroupFunction, group, handle, type Parser, type RouteFunction, route } from './routes';
