export { contract, createParser, createRouter, group, route } from './api/create';
export type {
  AnyContract,
  AnyRoute,
  Contract,
  ContractFunction,
  ContractParser,
  ContractRoute,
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
  SharedContractFunction,
  TypedRoute,
} from './api/types';
export { media } from './contract/media';
export { type Issue, type Problem, problem } from './contract/problem';
export type { Media, MethodContract, MethodDeclaration } from './contract/types';
export { HrefError, PatternError, RouteConflictError } from './errors';
export type { Method } from './methods';
export type { MatchOptions } from './route/options';
export type { CustomType } from './types/custom';
