import { statSync } from 'node:fs';
import { Server } from 'node:net';
import { resolve } from 'node:path';
import { createJiti } from 'jiti';
import { type Routes, routesOf } from '../routes';

/** The module may start a server, often while the real one runs. It gets a spare port on loopback. */
function keepOffItsPort(): void {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (this: Server, ...given: unknown[]): Server {
    const onListening = given.find((each) => typeof each === 'function');
    return Reflect.apply(listen, this, [0, '127.0.0.1', onListening]);
  };
}

/** Runs a JavaScript or TypeScript module, and gives the `routes` that it exports. */
export async function loadRoutes(file: string): Promise<Routes> {
  const path = resolve(file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`there is no file ${file}`);

  keepOffItsPort();
  let exported: { routes?: Routes; default?: { routes?: Routes } };
  try {
    exported = await createJiti(path, { fsCache: false, interopDefault: false }).import(path);
  } catch (reason) {
    const { name, message = String(reason) } = (reason ?? {}) as Partial<Error>;
    // A pattern error needs its caret. Other messages trail off into stacks.
    throw new Error(`${file} failed to load: ${name === 'PatternError' ? message : message.split('\n')[0]}`);
  }

  const routes = exported?.routes ?? exported?.default?.routes;
  if (!routes) throw new Error(`${file} does not export "routes". Add: export const routes = [...]`);
  try {
    routesOf(routes);
  } catch {
    throw new Error(`the "routes" that ${file} exports is not an array of routes, or a router`);
  }
  return routes;
}
