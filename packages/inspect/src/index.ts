export { explain, type OpenApiDocument, type OpenApiInfo, type Routes, toOpenApi } from '@routype/core/internal/syntax';
export { routeTable } from './table';
