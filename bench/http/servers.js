// Each server answers a request for a route with that route's name. The one with no routing has one answer for all.
import { createServer } from 'node:http';
import { TABLES, withColons } from '../tables.js';

const { routes } = TABLES.github();

/** As long as a route's name is on average. */
export const NO_NAME = 'none'.padEnd(routes.map(({ name }) => name).join('').length / routes.length, '.');

const load = async (name) => (await import(name)).default;

async function typed(host, answer) {
  const { route, typedRouter } = await import(`@routype/${host}`);
  return typedRouter(routes.map(({ name, method, pattern }) => route(name, pattern, { [method]: answer(name) })));
}

/** Routers that try routes in order need literals before parameters. */
function declareOn(router, answer) {
  const key = ({ pattern }) => pattern.replace(/\{[^}]+\}/g, '~');
  for (const { name, method, pattern } of routes.toSorted((a, b) => (key(a) < key(b) ? -1 : 1))) {
    router[method.toLowerCase()](withColons(pattern), answer(name));
  }
  return router;
}

export const SERVERS = {
  async express(kind) {
    const app = (await load('express'))();
    const answer = (name) => (_req, res) => res.json({ name });
    if (kind === 'own router') declareOn(app, answer);
    else app.use(kind === 'routype' ? await typed('express', answer) : answer(NO_NAME));
    return createServer(app);
  },

  async koa(kind) {
    const app = new (await load('koa'))();
    app.silent = true; // The client hangs up on its last pipelined requests, which Koa would log.
    const answer = (name) => (ctx) => {
      ctx.body = { name };
    };
    if (kind === 'own router') app.use(declareOn(new (await load('@koa/router'))(), answer).routes());
    else app.use(kind === 'routype' ? await typed('koa', answer) : answer(NO_NAME));
    return createServer(app.callback());
  },

  async fastify(kind) {
    const app = (await load('fastify'))();
    const answer = (name) => () => ({ name });
    if (kind === 'own router') declareOn(app, answer);
    else app.register(await typed('fastify', answer));
    await app.ready();
    return app.server;
  },
};
