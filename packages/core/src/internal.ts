// The seam for routype's own adapters and inspector. It is not public, and may change in any release.
export { Attached, declaresQuery, guardedBy, paramsOver, preflightOf, queryOver, shadowQuery } from './adapter/attach';
export { asError, chainOf, FALLBACKS, handleFor, hasHandlers, hostRouter, middlewareHost } from './adapter/host';
export { locationFor, PROBLEM_HEADERS, problemBody, targetOf } from './adapter/http';
export {
  freeName,
  querySchemaOf,
  type Schema,
  schemaOf,
  schemaPattern,
  templateOf,
} from './adapter/openapi';
export type { HostGroup, HostHandle, HostOptions, HostQuery, HostRoute, HostTypes, Untyped } from './adapter/types';
export { distance, suggest } from './advice/nearest';
export { DEFINITION, type DefinedRoute, type Host } from './definition';
export { textOf } from './href';
export type { Empty, NoTypes } from './infer/pattern';
export { Matcher } from './match/matcher';
export type { Values } from './match/params';
export { segmentShape, shapeOf } from './match/rank';
export { decode, refusalOf } from './match/refusal';
export type { BadRequest, Found, Outcome } from './match/result';
export { NOTHING, newSearch, type Search, segmentEnd } from './match/search';
export { foldCase, spell } from './match/spelling';
export { split, stepsOf } from './match/split';
export { cut, originForm } from './match/target';
export { type Settings, settingsOf } from './options';
export { parserFor } from './parser';
export { isSlot, type Piece, type Slot, type Variant } from './pattern/syntax';
export { isBareRest, startsRest } from './pattern/variants';
export type { CustomTypes, CustomValues, RoutesIn } from './public';
export { flatten } from './route';
export { buildRouter } from './router';
export { isWord, labelOf } from './types/param-type';
