export { createParser, createRouter, group, route } from './api/create';
export type {
  AnyRoute,
  FoundResult,
  GroupFunction,
  MatchResult,
  Params,
  Parser,
  ParserOptions,
  Query,
  Route,
  RouteFunction,
  RouteList,
  RouteOptions,
  Router,
  RouteTable,
  TypedRoute,
} from './api/types';
export { HrefError, PatternError, RouteConflictError } from './errors';
export type { Issue } from './match/result';
export type { Method } from './route/methods';
export type { MatchOptions } from './route/options';
export type { CustomType } from './types/custom';
