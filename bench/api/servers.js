// Each kind of server for the API of model.js, on each framework.
import { createServer } from 'node:http';
import { Item, NewItem, Page, Params, Query, RESOURCES, service, TOKEN } from './model.js';
import { bare, contracts, typedRouter } from './typed.js';

const OURS = ['routype', 'routype, compiled', 'native', 'unchecked'];

const load = async (name) => (await import(name)).default;

async function orpcHandler(adapter) {
  const { OpenAPIHandler } = await import(`@orpc/openapi/${adapter}`);
  return new OpenAPIHandler((await import('./orpc.js')).router);
}

async function observer(framework) {
  // The service's rows have a field to strip, and these servers have stripped it. So any mismatch is a wrong benchmark.
  return (await import(`@routype/${framework}`)).observe(contracts, { onMismatch: () => process.exit(1) });
}

/** A handler of the framework's own router. Resolves to `[status, body]`. */
const byHand = (status, Input, Output, run) => async (input) => {
  const parsed = Input.safeParse(input);
  return parsed.success ? [status, Output.parse(await run(parsed.data))] : [400, {}];
};
const one = byHand(200, Params, Item, ({ id }) => service.one(id));
const list = byHand(200, Query, Page, service.list);
const create = byHand(201, NewItem, Item, service.create);

export const SERVERS = {
  async express(kind) {
    const express = await load('express');
    const app = express().use((req, res, next) => (req.headers.authorization === TOKEN ? next() : res.sendStatus(401)));
    const send = (res, [status, body]) => res.status(status).json(body);
    if (kind === 'observed') app.use(await observer('express'));
    if (OURS.includes(kind)) {
      const respond = kind === 'native' && ((_req, res, status, body) => res.status(status).json(body));
      app.use(await typedRouter('express', kind, (req) => req.body, respond));
    } else if (kind === 'oRPC') {
      const handler = await orpcHandler('node');
      app.use(async (req, res, next) => (await handler.handle(req, res, { context: {} })).matched || next());
    } else if (kind === 'matcher and Zod') app.use(async (req, res) => send(res, await bare(req)));
    else {
      for (const name of RESOURCES) {
        const router = express
          .Router()
          .get('/:id', async (req, res) => send(res, await one(req.params)))
          .get('/', async (req, res) => send(res, await list(req.query)))
          .post('/', express.json(), async (req, res) => send(res, await create(req.body)));
        app.use(`/${name}`, router);
      }
    }
    return createServer(app);
  },

  async koa(kind) {
    const app = new (await load('koa'))();
    const send = (ctx, [status, body]) => {
      ctx.status = status;
      ctx.body = body;
    };
    app.use((ctx, next) => (ctx.headers.authorization === TOKEN ? next() : send(ctx, [401, {}])));
    if (kind === 'observed') app.use(await observer('koa'));
    if (OURS.includes(kind)) {
      const respond = kind === 'native' && ((ctx, _next, status, body) => send(ctx, [status, body]));
      app.use(await typedRouter('koa', kind, (ctx) => ctx.request.body, respond));
    } else if (kind === 'oRPC') {
      const handler = await orpcHandler('node');
      app.use(async (ctx, next) => {
        if ((await handler.handle(ctx.req, ctx.res, { context: {} })).matched) ctx.respond = false;
        else await next();
      });
    } else if (kind === 'matcher and Zod') app.use(async (ctx) => send(ctx, await bare(ctx.req)));
    else {
      const router = new (await load('@koa/router'))();
      const parser = (await load('@koa/bodyparser'))();
      for (const name of RESOURCES) {
        router
          .get(`/${name}/:id`, async (ctx) => send(ctx, await one(ctx.params)))
          .get(`/${name}`, async (ctx) => send(ctx, await list(ctx.query)))
          .post(`/${name}`, parser, async (ctx) => send(ctx, await create(ctx.request.body)));
      }
      app.use(router.routes());
    }
    return createServer(app.callback());
  },

  async fastify(kind) {
    const app = (await load('fastify'))();
    app.addHook('onRequest', async (request, reply) => {
      if (request.headers.authorization !== TOKEN) return reply.code(401).send();
    });
    const withStatus = (reply, status, body) => reply.code(status) && body;
    if (kind === 'observed') app.register(await observer('fastify'));
    if (OURS.includes(kind)) {
      const respond = kind === 'native' && ((_request, reply, status, body) => withStatus(reply, status, body));
      app.register(await typedRouter('fastify', kind, (request) => request.body, respond));
    } else if (kind === 'oRPC') {
      const handler = await orpcHandler('fastify');
      app.all('/*', async (request, reply) => {
        if (!(await handler.handle(request, reply, { context: {} })).matched) reply.code(404).send();
      });
    } else {
      const { serializerCompiler, validatorCompiler } = await import('fastify-type-provider-zod');
      app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
      for (const name of RESOURCES) {
        app
          .get(`/${name}/:id`, { schema: { params: Params, response: { 200: Item } } }, (request) =>
            service.one(request.params.id),
          )
          .get(`/${name}`, { schema: { querystring: Query, response: { 200: Page } } }, (request) =>
            service.list(request.query),
          )
          .post(`/${name}`, { schema: { body: NewItem, response: { 201: Item } } }, async (request, reply) =>
            withStatus(reply, 201, await service.create(request.body)),
          );
      }
    }
    return (await app.ready()).server;
  },
};
