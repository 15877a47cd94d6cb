import { DEFINITION, type DefinedRoute, hasHandlers, SETTINGS, type Settings } from '@routype/core/internal';
import { listRoutes, mountRoute, type Routes } from '@routype/core/internal/syntax';
import { listMounted } from './mounts';

/** What `typedRouter` and `observe` tell the CLI: as `middleware`, or on Fastify under a server's `prefix`. */
export interface Announced {
  readonly routes: readonly DefinedRoute[];
  readonly [SETTINGS]: Settings;
  readonly middleware?: object;
  readonly server?: object;
  readonly prefix?: string;
}

interface FastifyApp {
  readonly server: object;
  ready(): PromiseLike<unknown>;
}

const isFastify = (value: object): value is FastifyApp => 'addHook' in value && 'server' in value;

/** Each typed router and observer in an app, with its mount path. */
async function findRouters(app: unknown, announced: readonly Announced[]): Promise<[string, Announced][]> {
  if (typeof app !== 'function' && (typeof app !== 'object' || app === null)) return [];
  if (isFastify(app)) {
    await app.ready(); // Plugins are loaded only now.
    return announced.filter(({ server }) => server === app.server).map((router) => [router.prefix ?? '', router]);
  }
  return [...listMounted(app)].flatMap(({ path, child }) =>
    announced.filter(({ middleware }) => middleware === child).map((router): [string, Announced] => [path, router]),
  );
}

function mount(route: DefinedRoute, path: string): DefinedRoute {
  try {
    return mountRoute(route, path);
  } catch {
    throw new Error(
      `route "${route.name}" is mounted at ${path}, which is not a pattern. Export its router, and choose that with --export`,
    );
  }
}

/** The routes of a whole app, under their mount paths, or `undefined` if it has none. */
export async function routesOfApp(app: unknown, announced: readonly Announced[]): Promise<Routes | undefined> {
  const routers = await findRouters(app, announced);
  const all = routers.flatMap(([path, { routes }]) => routes.map((route) => mount(route, path)));
  // A contract that is observed and also handled is one route.
  const key = (route: DefinedRoute): string => `${route.name} ${route.pattern} ${route[DEFINITION].methods.toSorted()}`;
  const routes = [...new Map([...all, ...all.filter(hasHandlers)].map((route) => [key(route), route])).values()];
  const settings = (routers.find(([, router]) => router.routes.some(hasHandlers)) ?? routers[0])?.[1][SETTINGS];
  return settings && ({ routes, [SETTINGS]: { ...settings, overlaps: true } } as Routes);
}

/** A list that lacks some of an app's routes must not pass for all of them. */
export function warnOfMissedRouters(found: Routes, announced: readonly Announced[]): void {
  const names = new Set(listRoutes(found).map(({ name }) => name));
  const missed = new Set(announced.flatMap(({ routes }) => routes.find(({ name }) => !names.has(name))?.name ?? []));
  for (const name of missed) {
    console.warn(
      `routype: the router with the route "${name}" is left out, as it was not found in the app. ` +
        'It may be mounted at a RegExp, or called by other middleware. Export it, and choose it with --export.',
    );
  }
}
