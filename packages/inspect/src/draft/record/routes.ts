import type { ExchangeEntry, RouteEntry } from '../entries';
import { toRegExp } from '../templates';
import { record } from './journal';

type Exchange = Omit<ExchangeEntry, 'template'>;

const MAX_WAITING = 1000;

/** `app.all('/admin/*', login)` may respond in front of the route that a request is meant for. */
const isBroad = ({ method, template }: RouteEntry): boolean => method === 'ALL' || template.includes('*');

/** The routes of one Express or Koa app that are known so far. */
export class RouteTable {
  private readonly routes: Map<string, RouteEntry & { regExp: RegExp | undefined }> = new Map();
  /** Requests that reached no route. A URL is a value, so they wait in memory for a template that fits. */
  private waiting: { path: string; exchange: Exchange }[] = [];

  add(route: RouteEntry): void {
    const key = `${route.method} ${route.template}`;
    if (this.routes.has(key)) return;
    this.routes.set(key, { ...route, regExp: toRegExp(route.template) });
    record(route);
  }

  /** Call it after adding routes. */
  retry(): void {
    for (const { path, exchange } of this.waiting.splice(0)) this.record(path, undefined, exchange);
  }

  /** `reached` is the route that the framework was running, if it had got that far: a login in front of all has none. */
  record(path: string, reached: RouteEntry | undefined, exchange: Exchange): void {
    const route =
      (!reached || (isBroad(reached) && exchange.status >= 300) ? this.find(exchange.method, path) : undefined) ??
      reached;
    // A GET route also serves HEAD.
    const method = exchange.method === 'HEAD' && route?.method !== 'HEAD' ? 'GET' : exchange.method;
    if (route) record({ ...exchange, method, template: route.template });
    else if (this.waiting.length < MAX_WAITING) this.waiting.push({ path, exchange });
  }

  private find(method: string, path: string): RouteEntry | undefined {
    const fitting = [...this.routes.values()].filter(
      (route) => [method, method === 'HEAD' && 'GET'].includes(route.method) && route.regExp?.test(path),
    );
    return fitting.find((route) => !isBroad(route)) ?? fitting[0];
  }
}

/** What a framework's recorder knows of one request, once the response starts. */
export type Locate = () => { readonly table: RouteTable; readonly route: RouteEntry | undefined } | undefined;

/** Express and Koa take `/users` and `/users/` for one path. */
export function joinTemplates(...parts: readonly (string | RegExp)[]): string {
  const texts = parts.map((part) => (typeof part === 'string' ? part.replace(/\/$/, '') : `\`${part}\``));
  return texts.map((text) => (/^[^/{`]/.test(text) ? `/${text}` : text)).join('') || '/';
}
