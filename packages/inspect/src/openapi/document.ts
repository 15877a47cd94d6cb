import type { DefinedRoute } from '@routype/core/internal';
import { freeName, templateOf } from '@routype/core/internal/syntax';
import { inMatchOrder, type Routes, routesOf, variantsOfRoute } from '../routes';
import {
  chosenId,
  documentedMethods,
  type Operation,
  operationOf,
  type Report,
  reportLosses,
  widen,
} from './operation';

/** The document's `info`. Further fields, such as `description`, are passed through. */
export interface OpenApiInfo {
  title: string;
  version: string;
  [field: string]: unknown;
}

/** An OpenAPI 3.1 document. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiInfo;
  paths: Record<string, Record<string, Operation>>;
  /** What OpenAPI cannot say about these routes, a sentence each. Absent if there is nothing. */
  'x-routype-warnings'?: string[];
}

/** Paths that differ only in the names of their parameters are one path to OpenAPI. */
interface PathItem {
  readonly path: string;
  readonly names: readonly string[];
  readonly operations: Map<string, { route: DefinedRoute; operation: Operation }>;
}

/** Describes routes in OpenAPI 3.1. What it cannot say is listed in the document's `x-routype-warnings`. */
export function toOpenApi(routes: Routes, info: OpenApiInfo): OpenApiDocument {
  if (typeof info?.title !== 'string' || typeof info.version !== 'string') {
    throw new TypeError(
      "toOpenApi needs a title and a version: toOpenApi(routes, { title: 'Shop', version: '1.0.0' }).",
    );
  }
  const all = inMatchOrder(routesOf(routes));
  const warnings = new Set<string>();
  const report: Report = (route, message) => warnings.add(`Route "${route.name}" ${message}`);
  const items = new Map<string, PathItem>();
  const names = new Set(all.map(({ name }) => name));
  const ids = new Set<string>();

  /** A route's first operation has its name. Its other methods and its shorter forms add to that. */
  function idFor(route: DefinedRoute, method: string, isFirstMethod: boolean): string {
    const wanted = chosenId(route, method) ?? (isFirstMethod ? route.name : `${route.name}_${method.toLowerCase()}`);
    const id = freeName(wanted, { has: (name) => ids.has(name) || (name !== route.name && names.has(name)) });
    ids.add(id);
    return id;
  }

  for (const route of all) {
    const methods = documentedMethods(route, report);
    reportLosses(route, report);
    for (const variant of methods.length > 0 ? variantsOfRoute(route) : []) {
      const { path, slots } = templateOf(variant);
      const key = path.replace(/\{[^}]*\}/g, '{}');
      const item: PathItem = items.get(key) ?? { path, names: [...slots.keys()], operations: new Map() };
      items.set(key, item);
      if (item.path !== path) report(route, `is listed under ${item.path}: OpenAPI sees ${path} as the same path.`);

      for (const method of methods) {
        const kept = item.operations.get(method);
        const operation = operationOf(
          route,
          method,
          kept ? '' : idFor(route, method, method === methods[0]),
          slots,
          item.names,
        );
        if (!kept) item.operations.set(method, { route, operation });
        else {
          widen(kept.operation, operation);
          if (kept.route !== route) {
            report(
              route,
              `shares ${method} ${item.path} with "${kept.route.name}". Their parameters are merged under that name.`,
            );
          }
        }
      }
    }
  }

  const paths = [...items.values()].map(({ path, operations }) => [
    path,
    Object.fromEntries([...operations].map(([method, { operation }]) => [method.toLowerCase(), operation])),
  ]);
  return {
    openapi: '3.1.0',
    info: { ...info },
    paths: Object.fromEntries(paths),
    ...(warnings.size > 0 && { 'x-routype-warnings': [...warnings] }),
  };
}
