// One face for every framework and version, so that one suite runs on them all.
import { createServer } from 'node:http';
import * as forExpress from '@routype/express';
import * as forFastify from '@routype/fastify';
import * as forKoa from '@routype/koa';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import Koa3 from 'koa';
import mount from 'koa-mount';
import Koa2 from 'koa2';
import { plain } from './cases.js';
import { listen } from './http.js';

// On each host:
// - answer(body, status) is a handler that sends body(request, ...rest) as JSON;
// - guard(check) is middleware that goes on, unless check(request) gives a status;
// - serve(routers, { prefix, native, guardAt, setUp }) starts an app. `native` lists [method, path, handler]
//   to put after the routers, and `guardAt` is a path that a guard in front of them closes with a 401.
//   `setUp(app)` adds middleware or plugins in front of them;
// - bodyOf(request) and stateOf(request) are where the body and a context's fields are;
// - withGuards(guards, handler) is what a method takes for a handler behind middleware;
// - refuse(status, ...arguments) answers from a context.
// An error becomes a 500 with its message, and the name of the route.

const failure = (error, request) => ({ error: error.message, route: request.typedRoute?.name });

const onExpress = (name, express) => ({
  name,
  kind: 'express',
  framework: express,
  ...forExpress,
  bodyOf: (req) => req.body,
  stateOf: (req) => req,
  withGuards: (guards, handler) => [...guards, handler],
  refuse: (status, _req, res) => void res.sendStatus(status),
  answer:
    (body, status) =>
    (req, res, _next, ...rest) =>
      (status ? res.status(status) : res).json(plain(body(req, ...rest))),
  guard: (check) => (req, res, next) => {
    const status = check(req);
    return status ? res.sendStatus(status) : next();
  },
  serve(routers, { prefix = '/', native = [], guardAt, setUp } = {}) {
    const app = express();
    setUp?.(app);
    if (guardAt) app.use(guardAt, (_req, res) => res.sendStatus(401));
    app.use(prefix, routers);
    for (const [method, path, handler] of native) app[method.toLowerCase()](path, handler);
    app.use((error, req, res, _next) => res.status(500).json(failure(error, req)));
    return listen(createServer(app));
  },
});

const onKoa = (name, Koa) => ({
  name,
  kind: 'koa',
  framework: Koa,
  ...forKoa,
  bodyOf: (ctx) => ctx.request.body,
  stateOf: (ctx) => ctx.state,
  withGuards: (guards, handler) => [...guards, handler],
  refuse(status, ctx) {
    ctx.status = status;
  },
  answer:
    (body, status) =>
    (ctx, _next, ...rest) => {
      if (status) ctx.status = status;
      ctx.body = plain(body(ctx, ...rest));
    },
  guard: (check) => (ctx, next) => {
    const status = check(ctx);
    if (!status) return next();
    ctx.status = status;
  },
  serve(routers, { prefix = '/', native = [], guardAt, setUp } = {}) {
    const app = new Koa();
    app.use((ctx, next) =>
      next().catch((error) => {
        ctx.status = 500;
        ctx.body = failure(error, ctx);
      }),
    );
    setUp?.(app);
    if (guardAt)
      app.use(
        mount(
          guardAt,
          this.guard(() => 401),
        ),
      );
    for (const router of [routers].flat()) app.use(mount(prefix, router));
    for (const [method, path, handler] of native) {
      app.use((ctx, next) => (ctx.method === method && ctx.path === path ? handler(ctx, next) : next()));
    }
    return listen(createServer(app.callback()));
  },
});

export async function listenFastify(app) {
  await app.ready();
  return listen(app.server);
}

const onFastify = (name, fastify, version) => ({
  name,
  kind: 'fastify',
  framework: fastify,
  ...forFastify,
  bodyOf: (request) => request.body,
  stateOf: (request) => request,
  withGuards: (preHandler, handler) => ({ preHandler, handler }),
  refuse: (status, _request, reply) => void reply.code(status).send(),
  /** An instance whose router has these settings. Fastify 5 moved them. */
  create: (router = {}, rest = {}) =>
    fastify(version < 5 ? { ...router, ...rest } : { routerOptions: router, ...rest }),
  // Core's default, where Fastify's own is 'strict'.
  typedRouter: (routes, options) => forFastify.typedRouter(routes, { trailingSlash: 'ignore', ...options }),
  answer:
    (body, status) =>
    (request, reply, ...rest) => {
      if (status) reply.code(status);
      return plain(body(request, ...rest));
    },
  guard: (check) => (request, reply, done) => {
    const status = check(request);
    if (status) reply.code(status).send();
    else done();
  },
  serve(routers, { prefix, native = [], guardAt, setUp } = {}) {
    const app = fastify();
    setUp?.(app);
    app.setErrorHandler((error, request, reply) => reply.code(500).send(failure(error, request)));
    if (guardAt)
      app.addHook(
        'onRequest',
        this.guard((request) => request.url.startsWith(guardAt) && 401),
      );
    for (const router of [routers].flat()) app.register(router, { prefix });
    for (const [method, url, handler] of native) app.route({ method, url, handler });
    return listenFastify(app);
  },
});

export const expressHosts = [onExpress('Express 4', express4), onExpress('Express 5', express5)];
export const koaHosts = [onKoa('Koa 2', Koa2), onKoa('Koa 3', Koa3)];
export const fastifyHosts = [onFastify('Fastify 4', fastify4, 4), onFastify('Fastify 5', fastify5, 5)];

/** Fastify as users get it, with a strict trailing slash. */
const strictFastify = { ...fastifyHosts[1], name: 'Fastify 5, strict', typedRouter: forFastify.typedRouter };
export const hosts = [...expressHosts, ...koaHosts, ...fastifyHosts, strictFastify];

/** A handler that sends back what the request was given. */
export const echo = (host) => host.answer(({ routeName, params, query }) => ({ name: routeName, params, query }));
