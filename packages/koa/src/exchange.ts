import {
  type Check,
  type Exchange,
  originForm,
  type QueryOverlay,
  type Received,
  receiveBody,
  type Settle,
  splitUrl,
  urlToMatch,
} from '@routype/server';
import type { Context, Next } from 'koa';
import getRawBody from 'raw-body';
import { type Link, write } from './answers';
import { replying } from './replies';

/** A Koa request, as core asks about it. */
export class KoaExchange implements Exchange<Context, Link> {
  readonly method: string;
  /** Set while typed values are shown as the query. */
  overlay: QueryOverlay | undefined;
  /** Leaves the router. */
  leave: Next;

  constructor(
    readonly request: Context,
    next: Next,
  ) {
    this.method = request.req.method ?? '';
    this.overlay = undefined;
    this.leave = next;
  }

  target(): string {
    const ctx = this.request;
    // Under koa-mount, a prefix that ends in "/" takes the path's leading slash. It also leaves
    // `mountPath` set for later middleware, so the URL that was sent must confirm the mount.
    const mount: unknown = ctx.mountPath;
    if (typeof mount === 'string' && mount.length > 1 && mount.endsWith('/')) {
      const [below, search] = splitUrl(ctx.originalUrl[0] === '/' ? ctx.url : (originForm(ctx.url) ?? ctx.url));
      if (this.sentPath().endsWith(mount + below)) return `/${below}${search}`;
    }
    try {
      return urlToMatch(ctx.request.url, ctx.request.path);
    } catch {
      return ''; // Koa's parser throws for some absolute targets.
    }
  }

  hostTarget(): string {
    return this.target();
  }

  sentUrl(): string {
    return this.request.originalUrl;
  }

  isRewritten(): boolean {
    const [path] = splitUrl(this.target());
    return this.sentPath() !== this.mount() + path && !this.isBareMount();
  }

  isBareMount(): boolean {
    return false;
  }

  /** koa-mount takes literal prefixes, and notes only the innermost. */
  mount(): string {
    const { mountPath } = this.request;
    if (typeof mountPath !== 'string') return '';
    const sent = this.sentPath();
    const [path] = splitUrl(this.target());
    const inner = mountPath.replace(/\/$/, '');
    if (sent.endsWith(inner + path)) return sent.slice(0, -path.length);
    if (path === '/' && sent.endsWith(inner)) return sent;
    return sent === path ? '' : inner;
  }

  header(name: string): string | undefined {
    return this.request.get(name) || undefined;
  }

  query(): unknown {
    this.overlay?.refresh();
    return this.request.query;
  }

  /** Koa keeps what it parsed, and middleware edits that. A stand-in with an empty cache parses anew. */
  uneditedQueries(): unknown[] {
    const { request } = this.request;
    const standIn = Object.create(request, { _querycache: { value: {}, writable: true } });
    return [Reflect.get(Object.getPrototypeOf(request), 'query', standIn)];
  }

  step(check: Check): Link {
    return async (ctx, next) => {
      const answer = await check();
      // A fallback that passes the request on must not reach the handler.
      return answer ? write(answer, ctx, this.leave) : next();
    };
  }

  receiveBody(limit: number): Promise<Received> {
    const { req, request } = this.request;
    return receiveBody(req, Reflect.get(request, 'body'), (most) => getRawBody(req, { limit: most }), limit);
  }

  setBody(value: unknown): void {
    Reflect.set(this.request.request, 'body', value);
  }

  replying(handler: Link, settle: Settle): Link {
    return replying(handler, settle);
  }

  private sentPath(): string {
    return splitUrl(originForm(this.request.originalUrl) ?? '')[0];
  }
}
