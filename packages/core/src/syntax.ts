// For code that reads routes and serves no request: the inspector, and Fastify's URLs and Swagger support.
// It is not public, and may change in any release.
export { mountRoute } from './api/parser';
export { inMatchOrder, listMethods, listRoutes, type Routes } from './api/route-list';
export { explain } from './explain/explain';
export { type OpenApiDocument, type OpenApiInfo, toOpenApi } from './openapi/document';
export { freeName } from './openapi/parameters';
export { type SwaggerTransform, swaggerTransform } from './openapi/swagger';
export { isSlot, type Segment, type Variant } from './pattern/syntax';
export { isBareRest, startsRest } from './pattern/variants';
export { suggest } from './suggest';
export { computeShape } from './tree/rank';
export { toAsciiLowerCase } from './url/encode';
