import type { IncomingMessage } from 'node:http';
import type { RouteEntry } from '../entries';
import { toRegExp } from '../templates';
import { safely, watchProperty } from './journal';
import { joinTemplates, type Locate, RouteTable } from './routes';

// A request knows the text that its mounts matched, and not their templates. So the layers are watched as they run.

type Path = string | RegExp;

interface Route {
  readonly path: Path | Path[];
  readonly methods: Record<string, boolean>;
  readonly stack: readonly unknown[];
}

/** What Express 4 and 5 have in common of a router's layer. None of it is public. */
interface Layer {
  readonly route?: Route;
  readonly handle: { stack?: Layer[] };
  /** In Express 5, from router 2.3. */
  readonly rawPath?: Path | Path[];
  /** In Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: { name: string | number }[];
  /** In Express 5, before router 2.3. */
  readonly matchers?: ((path: string) => false | { path: string; params: Record<string, unknown> })[];
  readonly slash?: boolean;
}

interface App {
  _router?: { stack: Layer[] };
  router: { stack: Layer[] };
}

type Request = IncomingMessage & { app?: App; baseUrl?: string; [STATE]?: State };

interface State {
  /** The mounts that the request has entered, each with the URL that it had matched by then. */
  readonly mounts: { baseUrl: string; template: string }[];
  /** The apps that it has entered, the outermost first. */
  readonly apps: Set<App>;
  /** `req.baseUrl` before it was last set. A router sets it just before it runs a layer that has a mount path. */
  outerUrl: string;
  table?: RouteTable;
}

const STATE = Symbol('draft');

/** A mount's template, from the RegExp that Express 4 has made of it. */
function fromRegExp(regexp: RegExp, keys: Layer['keys'] = []): Path[] {
  const names = keys.map(({ name }) => name);
  return regexp.source.split(/\|(?=\^)/).map((source) => {
    const template = source
      .replace(/^\^|\\\/\?\(\?=\\\/\|\$\)$/g, '')
      .replace(/\(\?:(\\\/)?\(\[\^\\?\/\]\+\?\)\)/g, (_all, slash = '') => `${slash}:${names.shift()}`)
      .replace(/\\([/.-])/g, '$1');
    return /^[\w/.:@~-]*$/.test(template) ? template : regexp;
  });
}

/** For versions that keep neither. A segment is a parameter if the layer also matches another there, and gives that back. */
function fromMatchers({ matchers = [] }: Layer, matched: string): Path[] {
  const match = (path: string) => matchers.map((matcher) => matcher(path)).find(Boolean) || undefined;
  const segments = matched.split('/');
  const templates = segments.map((segment, index) => {
    const { params = {} } = match(segments.with(index, 'routype').join('/')) ?? {};
    const name = Object.keys(params).find((key) => params[key] === 'routype');
    return name ? `:${name}` : segment.toLowerCase();
  });
  const isExplained = Object.keys(match(matched)?.params ?? {}).every((name) => templates.includes(`:${name}`));
  return [isExplained ? templates.join('/') : /a mount with a pattern/];
}

/** `matched` is the text that a request has matched there. Without it, an old router's mount is not known. */
function listMountPaths(layer: Layer, matched?: string): Path[] {
  if (layer.rawPath !== undefined) return [layer.rawPath].flat(Infinity) as Path[];
  if (layer.regexp) return fromRegExp(layer.regexp, layer.keys);
  return layer.slash ? [''] : matched ? fromMatchers(layer, matched) : [];
}

function listRoutes(mount: string, { path, methods }: Route): RouteEntry[] {
  const own = Object.keys(methods).map((method) => method.toUpperCase());
  const named = own.length > 20 ? ['ALL'] : own.map((method) => method.replace('_ALL', 'ALL'));
  const paths = [path].flat(Infinity) as Path[];
  return paths.flatMap((each) => named.map((method) => ({ method, template: joinTemplates(mount, each) })));
}

function addRoutes(table: RouteTable, stack: readonly Layer[], mount: string, depth = 0): void {
  for (const layer of stack) {
    if (layer.route) for (const route of listRoutes(mount, layer.route)) table.add(route);
    else if (layer.handle.stack && depth < 20)
      for (const path of listMountPaths(layer))
        addRoutes(table, layer.handle.stack, joinTemplates(mount, path), depth + 1);
  }
}

/** Of several paths, the one that a request has matched. */
const pick = <Item>(items: readonly Item[], templateOf: (item: Item) => string, path: string): Item | undefined =>
  items.length < 2 ? items[0] : (items.find((item) => toRegExp(templateOf(item))?.test(path)) ?? items[0]);

const mountOf = ({ mounts }: State, baseUrl = ''): string =>
  mounts.findLast((mount) => mount.baseUrl === baseUrl)?.template ?? (baseUrl && joinTemplates(/an unknown mount/));

function enter(layer: Layer, req: Request): void {
  const { baseUrl = '', [STATE]: state } = req;
  const own = baseUrl.slice(state?.outerUrl.length);
  if (!state || layer.route || !own || !baseUrl.startsWith(state.outerUrl)) return;
  const templates = listMountPaths(layer, own).map((path) => joinTemplates(mountOf(state, state.outerUrl), path));
  state.mounts.push({ baseUrl, template: pick(templates, String, baseUrl) ?? joinTemplates(/an unknown mount/) });
  state.outerUrl = baseUrl;
}

const patched = new WeakSet<object>();

function patchLayers(prototype: Record<string, (...args: unknown[]) => unknown>): void {
  if (patched.has(prototype)) return;
  patched.add(prototype);
  const name = 'handleRequest' in prototype ? 'handleRequest' : 'handle_request';
  const original = prototype[name];
  prototype[name] = function (this: Layer, ...args: unknown[]): unknown {
    safely(() => enter(this, args[0] as Request));
    return original?.apply(this, args);
  };
}

const stackOf = (app: App): Layer[] => (app._router ?? app.router).stack;

const tables = new WeakMap<App, RouteTable>();

/** For each app, where it has been listed, and with how many layers. */
const listed = new WeakMap<App, Set<string>>();

/** A mounted app is hidden in a closure, so its routes are listed when a request first enters it. */
function learn(req: Request, state: State): void {
  const { app } = req;
  const stack = app && stackOf(app);
  if (!app || !stack?.[0]) return;
  patchLayers(Object.getPrototypeOf(stack[0]));
  state.table ??= tables.get(app) ?? new RouteTable();
  if (state.apps.has(app)) return;
  const mount = state.apps.size === 0 ? '' : mountOf(state, req.baseUrl);
  if (state.apps.add(app).size === 1) tables.set(app, state.table);
  const places = listed.get(app) ?? new Set();
  if (places.has(`${stack.length} ${mount}`)) return;
  listed.set(app, places.add(`${stack.length} ${mount}`));
  addRoutes(state.table, stack, mount);
  state.table.retry();
}

/** Watches a request in case it is for Express. After a throw `req.baseUrl` is lost, so the route is noted as it is set. */
export function watchExpress(req: Request, path: string): Locate {
  const state: State = { mounts: [], apps: new Set(), outerUrl: '' };
  let route: RouteEntry | undefined;
  let isTyped = false;
  Object.defineProperty(req, STATE, { value: state });
  let baseUrl = '';
  watchProperty(req, 'baseUrl', (given) => {
    [state.outerUrl, baseUrl] = [baseUrl, String(given ?? '')];
    learn(req, state);
  });
  watchProperty(req, 'route', (given) => {
    learn(req, state);
    const routes = listRoutes(mountOf(state, req.baseUrl), given as Route);
    const own = routes.filter(({ method }) => method === req.method || (method === 'GET' && req.method === 'HEAD'));
    route = pick(own.length > 0 ? own : routes, ({ template }) => template, path);
    // routype's own routes set `req.route` too, with no stack.
    isTyped = (given as Route).stack.length === 0;
  });
  return () => {
    safely(() => learn(req, state));
    return state.table && !isTyped ? { table: state.table, route } : undefined;
  };
}
