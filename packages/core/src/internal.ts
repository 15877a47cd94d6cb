// What routype's own server, adapters and client use of core. It is not public, and may change in any release.

export { checkOption, resolveSettings } from './api/arguments';
export { parserFor } from './api/parser';
export { buildRouter } from './api/router';
export type { CustomTypes, CustomValues, RoutesIn } from './api/types';
export { warnOfUnreachableRoutes } from './api/unreachable';
export { type Body, findByKind, findByType, listTypes } from './contract/body';
export { splitHeaderList, toHeaderText } from './contract/header-text';
export type {
  HeaderInputs,
  HeaderOutputs,
  InputOf,
  MemberOf,
  OutputOf,
  RequestBodyOf,
  ResponseOf,
  StatusOf,
} from './contract/infer';
export { findNonJson } from './contract/json';
export { charsetOf, isJsonType, matchesType, mediaTypeOf } from './contract/media-types';
export {
  type DeclaredResponse,
  findResponse,
  type HeaderSchemas,
  type Operation,
  toOperation,
} from './contract/operation';
export { type AnyIssue, isProblemSchema, PROBLEM_TYPE } from './contract/problem';
export type { AnySchema } from './contract/types';
export type { Checked, DeclaredQuery, Empty, Join, ParamsOf, QueryOf } from './infer/pattern';
export { createLinkCheck } from './link/ambiguity';
export { Matcher } from './match/matcher';
export { collectPairs, decodeField, type Pair } from './match/pairs';
export { byName, hideInherited } from './match/params';
export { MAX_ISSUES, quote, readQuery } from './match/query';
export type { Outcome } from './match/result';
export type { QueryKey, Slot } from './pattern/syntax';
export {
  type ContextGuard,
  DEFINITION,
  type DefinedRoute,
  type Framework,
  findHandler,
  hasHandlers,
} from './route/definition';
export { ON_ROUTER, ROUTER_OPTIONS, SETTINGS, type Settings } from './route/options';
export { toJsonSchema } from './schema/convert';
export { acceptsUndefined, validateAsync } from './schema/in-client';
export { libraryOf } from './schema/libraries';
export { convertsText, hasJsonSchema, issuePath, type SchemaIssue, type ValidationResult } from './schema/standard';
export { outputsOnlyJson, validateBounded, validateSchema, validateSync } from './schema/validate';
export { formatTypes, readValue, writeValue } from './types/param-type';
export { decode } from './url/decode';
export { encodeLiteral } from './url/encode';
export { isPlainUrl, originForm, pathEnd, splitUrl, urlToMatch, withOtherSlash, withSlash } from './url/parts';
export { andThen, isRecord, isThenable, type MaybePromise, type Values } from './values';
