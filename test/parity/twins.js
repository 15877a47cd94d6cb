// One app with the same route twice: typed under /typed, and native under /native.
import { createServer } from 'node:http';
import KoaRouter from '@koa/router';
import { listenFastify } from '../support/hosts.js';
import { listen } from '../support/http.js';

/** An empty app of the host's. */
export const appOf = (host, ...settings) =>
  host.kind === 'koa' ? new host.framework() : host.kind === 'express' ? host.framework() : host.create(...settings);

export function addRouter(host, app, router, options) {
  if (host.kind === 'fastify') app.register(router, options);
  else app.use(router);
}

/** A route in the host's own router. On Fastify `handler` may be route options. */
export function addNative(host, app, method, path, handler) {
  if (host.kind === 'koa') app.use(new KoaRouter()[method.toLowerCase()](path, handler).routes());
  else app[method.toLowerCase()](path, handler);
}

export const start = (host, app) =>
  host.kind === 'fastify' ? listenFastify(app) : listen(createServer(host.kind === 'koa' ? app.callback() : app));

/** Middleware or an `onRequest` hook that runs `change` and goes on, unless that gives a status. */
export function addEarly(host, app, change) {
  if (host.kind === 'fastify') app.addHook('onRequest', host.guard(change));
  else app.use(host.guard(change));
}

/** Gives the function that asks both routes, for `[typed, native]`. `setUp(app)` runs first. */
export async function twins(host, { pattern = '', path = '', handler, setUp, settings = [] }) {
  const app = appOf(host, ...settings);
  await setUp?.(app);
  addRouter(host, app, host.typedRouter([host.route('twin', `/typed${pattern}`, { GET: handler })]));
  addNative(host, app, 'GET', `/native${path}`, handler);
  const ask = await start(host, app);
  return async (rest, options) => [await ask(`/typed${rest}`, options), await ask(`/native${rest}`, options)];
}
