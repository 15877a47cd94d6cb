// The seam for code that reads routes and serves no request: the inspector, and Fastify's URLs and Swagger.
// It is not public, and may change in any release.
export { flatten, resolveSettings } from './api/arguments';
export { PathProbe } from './match/probe';
export { Components } from './openapi/components';
export { type Described, defaultId, describe, OPENAPI_METHODS, typeNameOf } from './openapi/contract';
export type { Schema, Side } from './openapi/json-schema';
export { buildPathTemplate, freeName, schemaPattern, toParamSchema, toQuerySchema } from './openapi/parameters';
export { isSlot, type Piece, type Segment, type Slot, type Variant } from './pattern/syntax';
export { isBareRest, isOpenEnded, startsRest } from './pattern/variants';
export { ON_ROUTER, optionsOfRouter, SETTINGS, type Settings } from './route/options';
export { distance, suggest } from './suggest';
export { computeShape, segmentShape } from './tree/rank';
export { formatTypes, isWord, writeValue } from './types/param-type';
export { isStandardSchema } from './types/standard-schema';
export { encodeLiteral, toAsciiLowerCase } from './url/encode';
