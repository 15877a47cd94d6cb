import { statSync } from 'node:fs';
import { Server } from 'node:net';
import { resolve } from 'node:path';
import { DEFINITION, ON_ROUTER, SETTINGS } from '@routype/core/internal';
import { listRoutes, type Routes } from '@routype/core/internal/syntax';
import { type Announced, routesOfApp, warnOfMissedRouters } from './app';
import { runModule } from './compile';
import { containsRoutes, findExportedRoutes, listExports } from './exports';
import { listMounted, watchMounts } from './mounts';

/** The module may start a server, often while the real one runs. It gets a spare port on loopback. */
function redirectListen(): void {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (this: Server, ...given: unknown[]): Server {
    const onListening = given.find((each) => typeof each === 'function');
    return Reflect.apply(listen, this, [0, '127.0.0.1', onListening]);
  };
}

/** Rejects when a top-level `await` is left with nothing that could end it, or has taken too long. */
function rejectWhenStalled(seconds: number): Promise<never> {
  return new Promise((_resolve, reject) => {
    const giveUp = (why: string) => (): void =>
      reject(new Error(`a top-level await ${why}. Keep the routes in a file that does not start the service`));
    process.once('beforeExit', giveUp('never ends'));
    setTimeout(giveUp(`has not ended after ${seconds} seconds (see --timeout)`), seconds * 1000).unref();
  });
}

/** Of the routers that a module has made, the one for these routes. It knows their options, even if it is not exported. */
function findRouter(routes: Routes, made: readonly Routes[]): Routes {
  const own = listRoutes(routes);
  const hasThem = (router: Routes): boolean => {
    const its = listRoutes(router);
    return its.length === own.length && its.every((route, index) => route === own[index]);
  };
  const isIt = (router: Routes): boolean =>
    'routes' in routes ? 'routes' in router && router.routes === routes.routes : hasThem(router);
  return made.findLast(isIt) ?? routes;
}

/**
 * The routes of the exported app. An export of `routes` or of a router is more exact, so it comes first unless the
 * app is `wanted`.
 */
async function findAppRoutes(
  exported: ReadonlyMap<string, unknown>,
  wanted: string | undefined,
  announced: readonly Announced[],
  file: string,
): Promise<Routes | undefined> {
  if (wanted !== undefined) return routesOfApp(exported.get(wanted), announced);
  if (
    exported.has('routes') ||
    [...exported.values()].some((value) => containsRoutes(value) && listRoutes(value).length > 0)
  )
    return undefined;
  const apps = new Map<unknown, [name: string, routes: Routes]>();
  for (const [name, value] of exported) {
    const routes = await routesOfApp(value, announced);
    if (routes) apps.set(value, [name, routes]);
  }
  // An exported `Router` that the exported app mounts is a part of that app.
  for (const app of [...apps.keys()]) for (const { child } of listMounted(app as object)) apps.delete(child);
  const [first, ...others] = apps.values();
  if (others.length === 0) return first?.[1];
  throw new Error(
    `${file} exports several apps: ${[...apps.values()].map(([name]) => name).join(', ')}. Choose one with --export NAME`,
  );
}

export interface Loaded {
  readonly routes: Routes;
  /** Warnings about the routes' patterns that an `onWarning` has kept from the console. */
  readonly silencedWarnings: string[];
}

/** Runs a module, and returns the routes that it exports. */
export async function loadRoutes(file: string, wanted: string | undefined, seconds: number): Promise<Loaded> {
  const path = resolve(file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`there is no file ${file}`);

  redirectListen();
  watchMounts();
  const made: Announced[] = [];
  Reflect.set(globalThis, ON_ROUTER, (router: Announced) => made.push(router));
  const { warn } = console;
  let printed = '';
  console.warn = (...given: unknown[]): void => {
    printed += given.filter((each) => typeof each === 'string').join(' ');
    warn(...given);
  };

  const timeout = rejectWhenStalled(seconds);
  let module: unknown;
  try {
    module = await Promise.race([timeout, runModule(path)]);
  } catch (reason) {
    const { name, message = String(reason) } = (reason ?? {}) as Partial<Error>;
    // A pattern error needs its caret. Other messages trail off into stacks.
    throw new Error(`${file} failed to load: ${name === 'PatternError' ? message : message.split('\n')[0]}`);
  }

  const exported = listExports(module);
  const ofApp = await Promise.race([timeout, findAppRoutes(exported, wanted, made, file)]);
  if (ofApp && wanted === undefined) warnOfMissedRouters(ofApp, made);
  const routes = ofApp ?? findExportedRoutes(module, file, wanted);
  const routers = [...exported.values()].filter((value): value is Routes =>
    Boolean((value as Partial<Announced> | undefined)?.[SETTINGS]),
  );
  const warnings = listRoutes(routes).flatMap((route) => route[DEFINITION].warning ?? []);
  return {
    routes: findRouter(routes, [...routers, ...(made as unknown as Routes[])]),
    silencedWarnings: warnings.filter((warning) => !printed.includes(warning)),
  };
}
