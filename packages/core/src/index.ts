export { createParser, createRouter, group, route } from './create';
export { HrefError, PatternError, RouteConflictError } from './errors';
export type { Issue } from './match/result';
export type { Method } from './methods';
export type { MatchOptions } from './options';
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
} from './public';
export type { CustomType } from './types/custom';
