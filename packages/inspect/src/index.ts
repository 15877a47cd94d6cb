export { explain } from './explain/explain';
export { type OpenApiDocument, type OpenApiInfo, toOpenApi } from './openapi/document';
export type { Routes } from './routes';
export { routeTable } from './table';
