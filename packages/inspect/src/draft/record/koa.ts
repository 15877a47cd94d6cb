import { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { RouteEntry } from '../entries';
import { safely, watchProperty } from './journal';
import { joinTemplates, type Locate, RouteTable } from './routes';

/** A layer of @koa/router. Its path has the router's prefix. Middleware has no methods. */
interface Layer {
  readonly path: string | RegExp;
  readonly methods: readonly string[];
}

interface Router {
  readonly stack: readonly Layer[];
}

interface Context {
  readonly req: IncomingMessage & { [LOCATE]?: Locate };
  readonly path: string;
  readonly matched?: readonly Layer[];
  readonly router?: Router;
}

interface App {
  readonly middleware: readonly { router?: Router }[];
  createContext(...args: unknown[]): Context;
}

const LOCATE = Symbol('draft');

function listRoutes(mount: string, { path, methods }: Layer): RouteEntry[] {
  // @koa/router adds HEAD to each GET.
  const named =
    methods.length > 20 ? ['ALL'] : methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'));
  return named.map((method) => ({ method, template: joinTemplates(mount, path) }));
}

/** What koa-mount has taken off the path. It is put together from the mounts, as other middleware may take off a value. */
function findMount(mounts: readonly string[], removed: string): string {
  let mount = '';
  for (const each of mounts) if (`${removed}/`.startsWith(`${mount}${each}/`)) mount += each;
  return mount;
}

function watchApp(app: App): void {
  const table = new RouteTable();
  const listed = new Map<Router, Set<string>>();
  function addRouter(router: Router | undefined, mount: string): void {
    const mounts = (router && listed.get(router)) ?? new Set();
    if (!router?.stack || mounts.has(mount)) return;
    listed.set(router, mounts.add(mount));
    for (const route of router.stack.flatMap((layer) => listRoutes(mount, layer))) table.add(route);
    table.retry();
  }

  function watchContext(ctx: Context): void {
    for (const { router } of app.middleware) addRouter(router, '');
    const { path: whole, req } = ctx;
    const mounts: string[] = [];
    let route: RouteEntry | undefined;
    let seen = 0;
    watchProperty(ctx, 'mountPath', (path) => typeof path === 'string' && mounts.push(path.replace(/\/$/, '')));
    // A router sets this once it has added its layers to `ctx.matched`.
    watchProperty(ctx, 'router', () => {
      const mount = findMount(mounts, whole.slice(0, whole.length - ctx.path.replace(/^\/$/, '').length));
      // A router behind koa-mount is hidden in a closure until now.
      addRouter(ctx.router, mount);
      const layers = (ctx.matched ?? []).slice(seen).filter(({ methods }) => methods.includes(req.method ?? ''));
      seen = ctx.matched?.length ?? 0;
      const routes = layers.flatMap((layer) => listRoutes(mount, layer));
      const fitting = routes.filter(({ method }) =>
        ['ALL', req.method, req.method === 'HEAD' && 'GET'].includes(method),
      );
      route = fitting.find(({ method }) => method !== 'ALL') ?? fitting[0] ?? route;
    });
    Object.defineProperty(req, LOCATE, { value: () => ({ table, route }), configurable: true });
  }

  const { createContext } = app;
  app.createContext = function (...args) {
    const ctx = createContext.apply(this, args);
    safely(() => watchContext(ctx));
    return ctx;
  };
}

/** Koa announces itself nowhere, but `app.callback()` counts the app's listeners for `error`. */
export function watchKoaApps(): void {
  const watched = new WeakSet<object>();
  const { listenerCount } = EventEmitter.prototype;
  EventEmitter.prototype.listenerCount = function (this: EventEmitter & Partial<App>, ...args) {
    if (args[0] === 'error' && this?.createContext && this.middleware && !watched.has(this)) {
      watched.add(this);
      safely(() => watchApp(this as unknown as App));
    }
    return listenerCount.apply(this, args);
  };
}

export const locateInKoa = (req: Context['req']): ReturnType<Locate> => req[LOCATE]?.();
