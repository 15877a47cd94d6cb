// Each server checks a POST's parameter and body, checks its response, and sends that: by contract, or by hand.
import { createServer } from 'node:http';
import { contract } from '@routype/core';
import { z } from 'zod';

const Line = z.object({ sku: z.string(), quantity: z.int().min(1), note: z.string().optional() });
const Order = z.object({ customer: z.object({ name: z.string(), email: z.email() }), lines: z.array(Line) });
const Saved = Order.extend({ shop: z.int() });
const Params = z.object({ shop: z.coerce.number().int() });

const orders = contract('orders', '/shops/<shop:int>/orders', { POST: { body: Order, responses: { 201: Saved } } });
const PATH = '/shops/:shop/orders';
const LIMIT = 2_000_000;

/** An order of about this many bytes. */
export const orderOf = (bytes) => ({
  customer: { name: 'Ada', email: 'ada@example.com' },
  lines: Array.from({ length: Math.round((bytes - 64) / 58) }, (_, n) => ({
    sku: `sku-${100_000 + n}`,
    quantity: 1 + (n % 9),
    note: 'Leave at door',
  })),
});

const save = async (shop, order) => ({ ...order, shop, margin: 0.4 });

async function byHand(params, body) {
  const [shop, order] = [Params.safeParse(params), Order.safeParse(body)];
  return shop.success && order.success ? [201, Saved.parse(await save(shop.data.shop, order.data))] : [400, {}];
}

const load = async (name) => (await import(name)).default;

async function typed(host, bodyOf) {
  const { handle, typedRouter } = await import(`@routype/${host}`);
  const POST = async (request) => ({ status: 201, body: await save(request.params.shop, bodyOf(request)) });
  return typedRouter([handle(orders, { POST })], { bodyLimit: LIMIT });
}

export const SERVERS = {
  async express(kind) {
    const express = await load('express');
    if (kind === 'routype') return createServer(express().use(await typed('express', (req) => req.body)));
    const app = express().post(PATH, express.json({ limit: LIMIT }), async (req, res) => {
      const [status, body] = await byHand(req.params, req.body);
      res.status(status).json(body);
    });
    return createServer(app);
  },

  async koa(kind) {
    const app = new (await load('koa'))();
    app.silent = true; // The client hangs up on its last pipelined requests, which Koa would log.
    if (kind === 'routype') return createServer(app.use(await typed('koa', (ctx) => ctx.request.body)).callback());
    const router = new (await load('@koa/router'))().post(
      PATH,
      (await load('@koa/bodyparser'))({ jsonLimit: LIMIT }),
      async (ctx) => {
        [ctx.status, ctx.body] = await byHand(ctx.params, ctx.request.body);
      },
    );
    return createServer(app.use(router.routes()).callback());
  },

  async fastify(kind) {
    const app = (await load('fastify'))({ bodyLimit: LIMIT });
    if (kind === 'routype') app.register(await typed('fastify', (request) => request.body));
    else {
      app.post(PATH, async (request, reply) => {
        const [status, body] = await byHand(request.params, request.body);
        reply.code(status);
        return body;
      });
    }
    return (await app.ready()).server;
  },
};
