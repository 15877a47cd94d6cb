import {
  type Answer,
  type Check,
  type Exchange,
  type Mount,
  originForm,
  type Received,
  receiveBody,
  type Settle,
  splitUrl,
  urlToMatch,
} from '@routype/server';
import type { Application, Request } from 'express';
import getRawBody from 'raw-body';
import { write } from './answers';
import { currentQuery } from './attach';
import type { Link } from './chain';
import { mountPattern } from './mount';
import { replying } from './replies';

/** Express's parser takes such a URL as it is. */
const UNTOUCHED = /^\/[!"$-~]*$/;

const sentPath = (req: Request): string => splitUrl(originForm(req.originalUrl) ?? '')[0];

/**
 * Express 4 lets a mount path swallow a doubled slash, so `/api//admin` arrives as `/admin`
 * under `/api`, having passed a guard on `/api/admin` unseen.
 */
function mountMergedSlashes(req: Request): boolean {
  if (!req.originalUrl.includes('//')) return false;
  const { baseUrl, path } = req;
  const sent = sentPath(req);
  const mount = sent.slice(0, -path.length);
  return sent.endsWith(path) && mount !== baseUrl && `${mount}/`.replace(/\/+/g, '/') === `${baseUrl}/`;
}

/** An Express request, as core asks about it. */
export class ExpressExchange implements Exchange<Request, Link> {
  readonly method: string;
  // Each request has a shape of its own in Express, so every property that is read costs a lookup.
  private readonly baseUrl: string;

  constructor(readonly request: Request) {
    this.method = request.method;
    this.baseUrl = request.baseUrl;
  }

  target(): string {
    return this.baseUrl && mountMergedSlashes(this.request) ? '' : this.hostTarget();
  }

  hostTarget(): string {
    const { url } = this.request;
    return UNTOUCHED.test(url) ? url : urlToMatch(url, this.request.path);
  }

  sentUrl(): string {
    return this.request.originalUrl;
  }

  isRewritten(): boolean {
    return sentPath(this.request) !== this.baseUrl + this.request.path && !this.isBareMount();
  }

  isBareMount(): boolean {
    return Boolean(this.baseUrl) && sentPath(this.request) === this.baseUrl && this.request.path === '/';
  }

  mount(): Mount {
    const { baseUrl } = this;
    if (!baseUrl) return '';
    const { app } = this.request;
    return () => mountPattern(app, baseUrl, 'typedRoutes');
  }

  header(name: string): string | undefined {
    return this.request.get(name);
  }

  query(): unknown {
    return currentQuery(this.request);
  }

  /** Express 5 parses the present URL with the present app's parser. Express 4 parsed once, in the outermost app. */
  uneditedQueries(): unknown[] {
    const { url, originalUrl } = this.request;
    const searches = new Set([url, originalUrl].map((each) => splitUrl(each)[1].slice(1)));
    const parsers = new Set<((search: string) => unknown) | undefined>();
    for (let app: Application | undefined = this.request.app; app; app = Reflect.get(app, 'parent')) {
      parsers.add(app.get('query parser fn'));
    }
    return [...parsers].flatMap((parse) => [...searches].map((search) => parse?.(search) ?? {}));
  }

  step(check: Check): Link {
    return (req, res, next) => {
      // A fallback that passes the request on must not reach the handler.
      const goOn = (answer: Answer | undefined): unknown =>
        answer ? write(answer, req, res, (signal?: unknown) => next(signal || 'route')) : next();
      const answer = check();
      return answer instanceof Promise ? answer.then(goOn) : goOn(answer);
    };
  }

  receiveBody(limit: number): Promise<Received> {
    const { request } = this;
    return receiveBody(request, request.body, (most) => getRawBody(request, { limit: most }), limit);
  }

  setBody(value: unknown): void {
    this.request.body = value;
  }

  replying(handler: Link, settle: Settle): Link {
    return replying(handler, settle);
  }
}
