import type { Framework } from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import type { QueryOverride } from './edits/query-override';

/** A method's handlers: the middleware before the last, that last handler, and what follows it. */
export interface HandlerList {
  readonly before: readonly unknown[];
  readonly handler: unknown;
  readonly after: readonly unknown[];
}

/** How the server reads and writes a framework's request. Each adapter has one, which holds no state. */
export interface RequestAdapter<Request = never> extends Framework {
  splitHandlers(handlers: unknown): HandlerList;
  /** What runs before a method's handler and could refuse a request: its middleware, or on Fastify its hooks. */
  listMiddleware(handlers: unknown): readonly unknown[];
  /** Whether a handler declares the framework's `next` parameter. */
  takesNext(handler: unknown): boolean;
  /** Whether a `context` field would replace something that the framework needs. */
  isReservedField(name: string, value: unknown): boolean;
  /** Whether the app's hooks can edit `params` before the route sees them. */
  readonly hooksEditParams?: boolean;
  /** Whether the framework reads a JSON body in a step of its own, with `createEarlyReader`. */
  readonly readsJsonEarly?: boolean;
  /** Whether a status and a body are only noted, and sent once all middleware has returned. */
  readonly stagesResponse?: boolean;
  /** Where the fields of a `context` go. */
  state(request: Request): object;
  headers(request: Request): IncomingHttpHeaders;
  query(request: Request): unknown;
  /** Whether the framework parses the query on first use with its own parser, and nothing has used it yet. */
  isQueryUnread?(request: Request): boolean;
  /** Replaces the query for as long as the request is in the route. */
  setQuery(
    request: Request,
    query: Record<string, unknown>,
    current: { queryOverride: QueryOverride | undefined },
  ): void;
  /** What a body parser has left on the request. */
  body(request: Request): unknown;
  /** The object whose `body` a handler reads. */
  bodyHolder(request: Request): { body?: unknown };
  /** The framework's own limit for this route, which replaces the `bodyLimit` option. */
  bodyLimit?(request: Request): number;
  /** Whether the app serializes JSON its own way, and so may be able to send a bigint or a `Set`. */
  hasCustomSerializer?(request: Request): boolean;
}

/** The pattern of the path that a router is mounted at. Few requests need it, so it may be computed on demand. */
export type Mount = string | (() => string);

/** How the server reads the URL on a framework where the router is middleware. */
export interface UrlReader<Request> {
  /** The URL below the mount path, or `''`, which is never found, if a guard in front may have misread it. */
  url(request: Request): string;
  /** The path and query that the framework's own router goes by. */
  frameworkUrl(request: Request): string;
  /** The URL as the client sent it, with the mount path. */
  originalUrl(request: Request): string;
  /** Whether middleware has changed the path. */
  isRewritten(request: Request): boolean;
  /** Whether the path is the mount path with no slash after it. */
  isBareMount(request: Request): boolean;
  mount(request: Request): Mount;
}
