import { DEFINITION, type DefinedRoute, type Framework } from '../route/definition';
import type { Values } from '../values';
import { defineRoute } from './route';
import type { RouteOptions } from './types';

/** `handle`, before an adapter returns it its types. */
export type Handle = (route: DefinedRoute, handlers: Values, options?: RouteOptions) => DefinedRoute;

function checkCoverage({ name, methods }: DefinedRoute, handlers: Values): void {
  if (!methods) return;
  const missing = Object.keys(methods).filter((method) => !(method in handlers));
  const extra = Object.keys(handlers).filter((method) => !(method in methods));
  if (extra.length > 0)
    throw new TypeError(`Contract "${name}" does not declare ${extra.join(', ')}, so it takes no handler for it.`);
  if (missing.length > 0)
    throw new TypeError(`Contract "${name}" declares ${missing.join(', ')}, which needs a handler.`);
}

export const handleOn =
  (framework: Framework): Handle =>
  (route, handlers, options) => {
    if (!route?.[DEFINITION] || !handlers) {
      throw new TypeError('handle() takes a route, then its handlers: handle(user, { GET: handler }).');
    }
    const meta = options?.meta ? { ...route.meta, ...options.meta } : route.meta;
    const bound = defineRoute(route, { ...route[DEFINITION], framework }, handlers, { ...options, meta });
    checkCoverage(route, handlers);
    return bound;
  };
