import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import type { DeclaredShapes } from '../entries';
import { describeResponse, Tap, tapRequest } from './bodies';
import { record, safely } from './journal';
import { shapeOfSchema } from './json-schema';

// Fastify's own hooks, as `inject` fires no HTTP channel. They are added first, so they run before compression.

interface RouteOptions {
  readonly method: string | string[];
  readonly url?: string;
  readonly schema?: { querystring?: unknown; query?: unknown; body?: unknown; response?: Record<string, unknown> };
  readonly config?: { routypeHidden?: boolean; swaggerTransform?: unknown };
  readonly constraints?: object;
}

interface Request {
  readonly raw: IncomingMessage;
  readonly method: string;
  readonly routeOptions: RouteOptions;
  readonly typedRoute?: { route: { handlers: object } };
  [DESCRIBE]?: ReturnType<typeof tapRequest>;
}

interface Reply {
  readonly statusCode: number;
  getHeader(name: string): unknown;
}

interface App {
  readonly server: object;
  addHook(name: string, hook: (this: App, ...args: never[]) => void): void;
  getSchema(id: string): unknown;
}

const DESCRIBE = Symbol('draft');

function readSchemas(app: App, { schema }: RouteOptions): DeclaredShapes | undefined {
  if (!schema) return undefined;
  const read = (part: unknown, isResponse = false) =>
    shapeOfSchema(part, { getSchema: (id) => app.getSchema(id), isResponse });
  const responses = Object.entries(schema.response ?? {}).map(([status, part]) => [
    status.toLowerCase(),
    read(part, true),
  ]);
  return {
    query: read(schema.querystring ?? schema.query),
    body: read(schema.body),
    responses: Object.fromEntries(responses),
  };
}

/** `/tasks/` for the route `/` under a prefix is the same route as `/tasks`, and each is recorded as it was asked for. */
function templateOf(url: string, { raw }: Request): string {
  if (url === '/' || url.endsWith('*') || /:\w+\??\/?$/.test(url)) return url;
  return url.replace(/\/$/, '') + (/^[^?]*\/(\?|$)/.test(raw.url ?? '') ? '/' : '');
}

function recordExchange(request: Request, reply: Reply, payload: unknown): void {
  const { url, config, method: own } = request.routeOptions;
  const describeRequest = request[DESCRIBE];
  request[DESCRIBE] = undefined;
  const isTyped = config?.routypeHidden || Object.keys(request.typedRoute?.route.handlers ?? {}).length > 0;
  if (!url || !describeRequest || isTyped) return;
  const { statusCode: status } = reply;
  const tap = new Tap();
  tap.add(payload);
  const isStream = typeof payload === 'object' && payload !== null && !ArrayBuffer.isView(payload);
  const bytes = isStream ? 'stream' : tap.read(reply.getHeader('content-encoding')?.toString());
  const response = describeResponse(request.method, status, `${reply.getHeader('content-type') ?? ''}`, bytes);
  const method = request.method === 'HEAD' && own === 'HEAD' && gets.has(url) ? 'GET' : request.method;
  record({ method, template: templateOf(url, request), status, ...describeRequest(), response });
}

/** The URLs that have a GET, for which Fastify adds a HEAD. */
const gets = new Set<string>();

function recordRoute(app: App, options: RouteOptions): void {
  const { url = '', config, constraints = {} } = options;
  // routype's own routes, and the catch-all of @fastify/cors.
  if (config?.routypeHidden || Object.keys(constraints).some((name) => name.startsWith('typedRoute')) || url === '*')
    return;
  const methods = [options.method].flat();
  if (methods.includes('GET')) gets.add(url).add(`${url}/`);
  for (const method of methods.length > 6 ? ['ALL'] : methods)
    if (method !== 'HEAD' || !gets.has(url)) record({ method, template: url, declared: readSchemas(app, options) });
}

/** Returns the test of whether an HTTP server is Fastify's, whose requests must not be recorded twice. */
export function watchFastifyApps(): (server: unknown) => boolean {
  const servers = new WeakSet<object>();
  function watchApp(app: App): void {
    servers.add(app.server);
    app.addHook('onRoute', function (options: RouteOptions) {
      safely(() => recordRoute(this, options));
    });
    app.addHook('onRequest', (request: Request, _reply: Reply, done: () => void) => {
      safely(() => {
        request[DESCRIBE] = tapRequest(request.raw);
      });
      done();
    });
    app.addHook('onSend', (request: Request, reply: Reply, payload: unknown, done: () => void) => {
      safely(() => recordExchange(request, reply, payload));
      done();
    });
  }
  subscribe('fastify.initialization', (message) => safely(() => watchApp((message as { fastify: App }).fastify)));
  return (server) => servers.has(server as object);
}
