// Every use of Koa's private API is in this file. Check it when Koa has a new major version.
import type { Context } from 'koa';

/** Koa's own note that someone set the status. Nothing public tells a deliberate 404 from none. */
type Response = Context['response'] & { _explicitStatus?: boolean };

export const hasExplicitStatus = (ctx: Context): boolean | undefined => (ctx.response as Response)._explicitStatus;

export function restoreStatus(ctx: Context, status: number, isExplicit: boolean | undefined): void {
  ctx.status = status;
  (ctx.response as Response)._explicitStatus = isExplicit;
}

/** Koa caches what it parsed, and middleware edits that. A copy of the request with an empty cache parses again. */
export function parseQueryAgain({ request }: Context): unknown[] {
  const copy = Object.create(request, { _querycache: { value: {}, writable: true } });
  return [Reflect.get(Object.getPrototypeOf(request), 'query', copy)];
}

/** Koa parses the query on first use, and caches it. Plugins such as koa-qs put a parser of their own in front. */
export const isQueryUnread = ({ request, app }: Context): boolean =>
  (request as { _querycache?: object })._querycache === undefined &&
  !Object.hasOwn(request, 'query') &&
  !Object.hasOwn(app.request, 'query');

/** The names that @koa/router sets, which loggers and metrics read. */
export function setRouterFields(ctx: Context, name: string | undefined, path: string | undefined): void {
  ctx._matchedRoute = path;
  ctx._matchedRouteName = name;
  ctx.routerName = name;
}
