export { contract, createParser, createRouter, group, route } from './api/create';
export type {
  AnyRoute,
  Contract,
  ContractFunction,
  ContractParser,
  FoundResult,
  GroupFunction,
  MatchResult,
  OpenApiMeta,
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
export type { MethodContract } from './contract/types';
export { HrefError, PatternError, RouteConflictError } from './errors';
export type { Issue } from './match/result';
export type { Method } from './methods';
export type { MatchOptions } from './route/options';
export type { CustomType } from './types/custom';
